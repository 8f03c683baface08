import { monthNamed } from "../values/month-names";
import { parseMoment } from "../values/moment";
import { parseHeader, says, type Header } from "./header";
import { listed } from "./parts";

/**
 * How a meter table's columns are found. Portals and loggers string their headers together (`total_energy_heat_kwh`),
 * so these go by parts of a header. Whether a column that is found may be read is for `judge` to say.
 */

const hasPart = (parts: string): ((header: Header) => boolean) => {
  const list = listed(parts);
  return ({ key }) => list.some((part) => key.includes(part));
};

const ID_ENDING = /^s?(identifi\w+|identitet|id|nr|no|nummer|number|namn|name)?$/;
const idNamed = (stems: string): ((header: Pick<Header, "key">) => boolean) => {
  const list = listed(stems);
  return ({ key }) => list.some((stem) => key.startsWith(stem) && ID_ENDING.test(key.slice(stem.length)));
};

export const namesMeterId = idNamed("matare matar meter device sensor givare entity serie serial");
export const namesSiteId = idNamed(
  "anlaggning anl matpunkt leveranspunkt objekt fastighet byggnad facility site building installation meteringpoint gsrn ean id",
);
export const namesCustomerId = idNamed("kund customer adress address");
/** Above a table, beside the id of the one meter that it holds. */
export const captionsId = idNamed("anlaggning anl matpunkt matare meter site");

export const namesUnit = ({ key }: Header): boolean => /((?<!lag)enhet|unit|units|^uom|^sort)$/.test(key);
export const captionsUnit = ({ key }: Header): boolean =>
  /(enhet|units?|uom|^sort|^energi|^energy)$|^(unitof|enhetfor)/.test(key);
export const namesStatus = ({ key }: Header): boolean => /status$|kvalitet|quality/.test(key);
export const namesDayCount = ({ key }: Header): boolean =>
  /^(antaldagar|antaldygn|dagar|days|billingdays)$/.test(key);

/** Use in the row's period, as opposed to `Energi`, which may be a register too. */
export const namesUse = hasPart("forbruk anvand consum usage leverans levererad uttag");
export const namesEnergy = hasPart("energ varme heat");
export const namesAmount = hasPart("varde kvantitet mangd value quantity amount");
export const namesPower = hasPart("effekt power");
export const namesContractedPower = hasPart("abonn avtal debit distribution");
export const namesVolume = hasPart("volym volume flode flow");
export const namesMean = hasPart("medel snitt mean average avg");

/** Money, a temperature, a status, a kind or a rate: about the row's energy, but not an amount of it. */
export const namesOtherMeasure = (header: Header): boolean =>
  says(header, "money", "temperature", "quality") ||
  (!header.unit && (!!header.vatBasis || says(header, "weather", "area", "adjustment", "count", "built"))) ||
  /(typ|type|slag|(?<!lag)enhet|unit)$/.test(header.key) ||
  /\/ ?(h|s|tim|min|[km]wh)|m[3³]_?h\b/i.test(header.text);

/** In `Förbrukning (status)` the bracket is only a remark, which `judge` weighs. */
export const isUseWithRemark = ({ text, unit }: Header): boolean => {
  const [, name = ""] = /^([^([]+)[([][^/]*$/.exec(text) ?? [];
  return !unit && namesUse(parseHeader(name)) && !namesOtherMeasure(parseHeader(name));
};

export const isSinceReading = ({ key }: Header): boolean =>
  /(sedan|since|mellan|between).*(avlas|reading|foreg|senast|sist|forra|last|previous)/.test(key);
export const isSinceStart = ({ key }: Header): boolean =>
  /(sedan|since).*(start|borjan|arsskift|install)|hittills|ytd/.test(key);

export function namesRegister(header: Header): boolean {
  const { key } = header;
  if (isSinceReading(header) || /skillnad|delta|diff/.test(key)) return false;
  const isRead =
    /(?<!fjarr)avlast(?!forb)|^matarst([km]wh)?$|raknar|counter|register(?!ed)|reading|avlasning/.test(key);
  return isRead || isSinceStart(header) || says(header, "register");
}

/** `Avläst värme` is a register only if its values rise as one. */
export const mayBeReadUse = (header: Header): boolean =>
  says(header, "measured") && says(header, "heat", "districtHeat", "use") && !says(header, "register");

/** A logger's `total consumption` is as often the meter's running total. */
export const mayBeRunningTotal = ({ key }: Header): boolean =>
  /total.*(consum|usage)|(consum|usage).*total/.test(key);

/** Which end of its period a register was read at, if its header says. */
export function endReadAt({ key }: Header): "start" | "end" | undefined {
  if (/ingaende|borjan|start|opening/.test(key) && !/sedan|since/.test(key)) return "start";
  return /utgaende|slut|ackum|kumul|cumul|closing|end$|hittills|ytd|sedan|since/.test(key)
    ? "end"
    : undefined;
}

export const namesNormal = ({ key }: Header): boolean => key.includes("normal");
export const namesDailyFigure = (header: Header): boolean =>
  says(header, "daily") || /dygns(medel|snitt)/.test(header.key);

export const namesWeeklyFigure = (header: Header): boolean =>
  says(header, "brief") && /vecka|week/.test(header.key);

/** `Värmemätare` or `Leveransadress`: its last word says that it names something. */
export const endsInName = ({ parts, unit }: Header): boolean =>
  !unit && ["thing", "id", "reference", "address"].includes(parts.at(-1)?.concept ?? "");

/** `Elmätare` or `Vatten 2`, as opposed to a meter named after its house. */
export const namesKindOfMeter = (label: Header): boolean =>
  label.unknownWords.length === 0 && (!says(label, "thing", "address") || /matare|meter/.test(label.key));

/** `per hus` above bare numbers, or `Hus` right above or beside them, says that they number meters. */
export function numbersMeters(label: Header, isNextToNumbers: boolean): boolean {
  const isThing = (at: number): boolean => label.parts[at]?.concept === "thing";
  if (label.parts.some(({ text }, at) => text === "per" && isThing(at + 1)))
    return !/tim|hour/.test(label.key);
  return isNextToNumbers && isThing(label.parts.length - 1);
}

/** What `Eken 1` and `UC2` have before their number. Not `V1` or `M1`, since weeks and months are numbered so. */
export const numberedStem = ({ name }: Header): string | undefined =>
  /^(?!(?:[vdwqkhm]|kv|vecka|week)\d)(\D+)\d+$/.exec(name)?.[1];

/** `Förbrukning jan–mar` only says which rows the table has. */
export const namesItsRows = ({ words, text }: Header): boolean =>
  /\d{4}-?\d\d/.test(text) ||
  words.some((word) => monthNamed(word) !== undefined || /^(kvartal|[qk]v?[1-4]$)/.test(word));

/** A meter's own number, and not a date or a year. */
export const isMeterNumber = ({ name }: Header): boolean =>
  /^\d{4,}$/.test(name) && parseMoment(name) === undefined;

/** `Hus 1`, `Mätare B` or `735999000000000017`, above that meter's values. */
export const namesOneMeter = (header: Header): boolean =>
  isMeterNumber(header) ||
  (says(header, "thing", "address") &&
    /^(\d+[a-z]?|[a-z])$/.test(header.words.at(-1) ?? "") &&
    header.concepts.every((concept) => ["thing", "address", "neutral"].includes(concept)));

export const namesPreviousYear = (header: Header): boolean =>
  says(header, "previous") &&
  !isSinceReading(header) &&
  /\b(ar|aret|ars|year)\b|fjol|(fg|foreg\w*)ar/.test(header.words.join(" "));

/** `Hus Eken` or `Storgatan`, and nothing about a quantity. */
export const namesPlace = (header: Header): boolean =>
  says(header, "thing", "address") &&
  header.concepts.every((concept) => ["thing", "address", "neutral", "id"].includes(concept));

/** The label of a cross table's row that sums or averages the others. */
export const startsSummary = ({ key }: Header): boolean => /^(summa|total|medel|snitt|genomsnitt)/.test(key);

export const isDefaultSheetName = ({ key }: Header): boolean =>
  /^(blad|sheet|ark|tabell|table)\d*$|kopia|copy|original/.test(key);

/** It may number the rows and not the meters. */
export const isBareId = ({ key }: Header): boolean => key === "id";
export const namesSerial = ({ key }: Header): boolean => key.startsWith("seri");
