import type { Header } from "../table/header";
import type { Qualifier } from "../table/qualifiers";
import type { Field } from "./field";
import { CUSTOMER, SITE, STATUS } from "./identities";
import { FLOW, UNIT, USE } from "./quantities";
import { TIME } from "./time";

/** Portals and loggers string their headers together (`total_energy_heat_kwh`), so these fields go by words within a header. */

const hasPart = (key: string, parts: readonly string[]): boolean => parts.some((part) => key.includes(part));
const endsIn = (word: string, ends: readonly string[]): boolean => ends.some((end) => word.endsWith(end));
const isOneOf = (field: Field, { name }: Header): boolean =>
  !!(field.names?.includes(name) || field.fallbacks?.includes(name));
const list = (words: string): string[] => words.split(" ");

const TIME_ENDINGS = list(
  "datum dato tid tidpunkt dag dygn period perioden manad timme stampel klockslag tillfalle kvartal date time timestamp day month hour quarter intervall",
);
const TIME_WORDS = list("fran fra from fom start till til to tom slut end kl ar artal year man");
const QUANTITY_ENDINGS = list(
  "forbrukning anvandning energi varde temperatur consumption usage energy antal",
);

function namesTime({ words, key, unit }: Header): boolean {
  if (unit) return false;
  if (/datum|date$|time$|tidpunkt|^(fom|tom|from)$/.test(key)) return true;
  const isTime = (word: string): boolean =>
    TIME_WORDS.includes(word) || endsIn(word.replace(/(utc|start|slut|end)$/, ""), TIME_ENDINGS);
  return words.some(isTime) && !words.some((word) => endsIn(word, QUANTITY_ENDINGS));
}

const ID_ENDING = /^s?(identifi\w+|identitet|id|nr|no|nummer|number|namn|name)?$/;
const idNamed =
  (stems: string) =>
  ({ key }: Header): boolean =>
    list(stems).some((stem) => key.startsWith(stem) && ID_ENDING.test(key.slice(stem.length)));

const USE_PARTS = list("forbruk anvand consum usage leveran levererad uttag");
const REGISTER_PARTS = list(
  "stallning cumul kumul ackum matarstand rakneverk raknar counter register reading avlasning",
);
const ENERGY_PARTS = list("energ varme heat");
const AMOUNT_PARTS = list("varde kvantitet mangd value quantity amount");
const VOLUME_PARTS = list("volym volume flode flow vatten water");
const OTHER_MEASURES = list(
  "temp kostnad cost pris price belopp avgift m2 m3xc m3c m3h qw avkylning status kvalitet procent index kallvatten varmvatten",
);
const WITH_HOT_WATER = /(och|inkl)varmvatten/;
const POWER_PARTS = list("effekt power");
const RATE = /\/ ?(h|s|tim|min|[km]wh)/i;
const SINCE_READING = /(sedan|since|mellan|between).*(avlas|reading|foreg|senast|sist|forra|last|previous)/;
const PER_PERIOD = /differens|skillnad|delta|diff/;
const SINCE_START = /(sedan|since).*(start|borjan|arsskift|install)|hittills|ytd/;

export const isSinceReading = ({ key }: Header): boolean => SINCE_READING.test(key);
export const namesUse = ({ key }: Header): boolean => hasPart(key, USE_PARTS);

function namesRegister(header: Header): boolean {
  const { key } = header;
  if (isSinceReading(header) || PER_PERIOD.test(key)) return false;
  const isRead = /avlast(?!forb)|^matarst([km]wh)?$/.test(key) || header.words.includes("ack");
  return isRead || SINCE_START.test(key) || hasPart(key.replace("registered", ""), REGISTER_PARTS);
}

export const METER_TIME: Field = { ...TIME, matches: namesTime };
export const CLOCK: Field = { name: "klockslag", label: "Klockslag", names: ["klockslag", "timme"] };
export const METER: Field = {
  name: "mätare",
  label: "Mätare",
  matches: idNamed("matare matar meter device sensor givare entity serie serial"),
};
const namesSite = idNamed(
  "anlaggning anl matpunkt leveranspunkt objekt fastighet byggnad facility site building installation meteringpoint gsrn ean id",
);
export const METER_SITE: Field = {
  ...SITE,
  matches: (header) => namesSite(header) || (isOneOf(SITE, header) && !METER.matches?.(header)),
};
export const METER_CUSTOMER: Field = { ...CUSTOMER, matches: idNamed("kund customer adress address") };
export const METER_UNIT: Field = {
  ...UNIT,
  matches: ({ key }) => /(enhet|unit|units|^uom|^sort)$/.test(key),
};
export const QUALITY: Field = { ...STATUS, matches: ({ key }) => /status$|kvalitet|quality/.test(key) };
export const REGISTER: Field = {
  name: "mätarställning",
  label: "Mätarställning",
  names: ["matarstallning", "stallning"],
  matches: namesRegister,
  dimensions: ["energy"],
};
export const MEAN_POWER: Field = { name: "medeleffekt", label: "Medeleffekt", dimensions: ["power"] };
/** What a meter's figures must be multiplied by. */
export const METER_FACTOR: Field = {
  name: "mätarkonstant",
  label: "Mätarkonstant",
  matches: ({ key }) => /^(matar|meter)?(konstant|faktor|factor|multiplikator|multiplier)$/.test(key),
};

export const DAY_COUNT: Field = {
  name: "antal dagar",
  label: "Antal dagar",
  matches: ({ key }) => list("antaldagar antaldygn dagar days billingdays").includes(key),
};
export const SUPPLY: Field = {
  name: "energislag",
  label: "Energislag",
  matches: ({ key }) =>
    list("energislag energiprodukt energityp media mediatyp medium nyttighet produkt utility").includes(key),
};

export const names = (header: Header, field: Field): boolean => !!field.matches?.(header);
export const isIdHeader = (header: Header): boolean =>
  [METER_SITE, METER, METER_CUSTOMER].some((field) => names(header, field));

const isMeasure = (header: Header): boolean =>
  !namesTime(header) &&
  !isIdHeader(header) &&
  (!header.vatBasis || !!header.unit) &&
  !hasPart(header.key.replace(WITH_HOT_WATER, ""), OTHER_MEASURES) &&
  !/(typ|enhet|unit)$/.test(header.key) &&
  !RATE.test(header.text);

/** Not the heat as it was measured, but close enough to be read where nothing else is. */
const SECOND_HAND = list(
  "korr justerad corrected normal prognos forecast budget medel snitt average uppskatt estim prelim",
);
/** Something else than the rows' heat, which is read only if the user names it. */
const OTHER_ENERGY = list(
  "arsforb arsenergi arsanv annual yearly spets natets rullande avvik jamfor foregaende forra previous fjol lastyear",
);
const OTHER_QUALIFIERS: readonly Qualifier[] = ["previous", "peak", "otherSupply", "percent"];

export const isSecondHand = ({ key, qualifiers }: Header): boolean =>
  !qualifiers.includes("measured") &&
  (qualifiers.includes("estimated") || hasPart(key.replace(/okorr|ojust|uncorrected/, ""), SECOND_HAND));

export const isOtherEnergy = (header: Header): boolean =>
  !isSinceReading(header) &&
  (hasPart(header.key, OTHER_ENERGY) ||
    /hittills|ytd/.test(header.key) ||
    OTHER_QUALIFIERS.some((kind) => header.qualifiers.includes(kind) && !/\d ?min/i.test(header.text)));

export const ENERGY_RANKS = { none: 0, other: 1, secondHand: 2, anyAmount: 3, sure: 4 } as const;

/** How surely a column holds the heat that was used. */
export function energyRank(header: Header): number {
  const { unit, key } = header;
  const isOtherUnit = unit
    ? unit.dimension !== "energy"
    : hasPart(key.replace(WITH_HOT_WATER, ""), VOLUME_PARTS);
  if (!isMeasure(header) || isOtherUnit || hasPart(key, POWER_PARTS)) return ENERGY_RANKS.none;
  const isSure = !!unit || hasPart(key, ENERGY_PARTS) || namesUse(header) || namesRegister(header);
  if (!isSure && !hasPart(key, AMOUNT_PARTS)) return ENERGY_RANKS.none;
  if (isOtherEnergy(header)) return ENERGY_RANKS.other;
  if (isSecondHand(header)) return ENERGY_RANKS.secondHand;
  return isSure ? ENERGY_RANKS.sure : ENERGY_RANKS.anyAmount;
}

export function volumeRank(header: Header): number {
  const { unit, key } = header;
  if (!isMeasure(header) || isSecondHand(header) || isOtherEnergy(header)) return 0;
  if (unit) return unit.dimension === "volume" ? 2 : 0;
  return hasPart(key, VOLUME_PARTS) && !hasPart(key, [...ENERGY_PARTS, ...POWER_PARTS]) ? 1 : 0;
}

export const namesMean = ({ key }: Header): boolean => hasPart(key, list("medel snitt mean average avg"));
const NOT_DRAWN = list("max topp peak hogst lagst abonn avtal debit install distribution");

/** Power that was drawn, not a peak or what the contract allows. */
export function powerRank(header: Header): number {
  if (header.unit?.dimension !== "power" || isOtherEnergy(header) || hasPart(header.key, NOT_DRAWN)) return 0;
  return namesMean(header) ? 2 : 1;
}

export const METER_USE: Field = { ...USE, matches: (header) => energyRank(header) > 0 };
export const METER_VOLUME: Field = { ...FLOW, matches: (header) => volumeRank(header) > 0 };

export const TEMPERATURE: Field = {
  name: "temperatur",
  label: "Temperatur",
  names: ["temperatur", "lufttemperatur", "utetemperatur", "utomhustemperatur", "dygnsmedel"],
  symbol: "°C",
};

/** The fields that only meter and temperature tables have. */
export const METER_FIELDS: readonly Field[] = [CLOCK, METER, REGISTER, MEAN_POWER, TEMPERATURE];
