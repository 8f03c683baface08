import { named } from "./field-names";
import { says, type Header } from "./header";
import type { Concept } from "./parts";
import { isQualifier } from "./phrases";

/** What a header says about use, effekt, flow and weather, where a list of names is not enough. */

const allNames = ({
  names = [],
  fallbacks = [],
}: {
  names?: readonly string[];
  fallbacks?: readonly string[];
}): string[] => [...names, ...fallbacks];
const USE_NAMES = allNames(named("förbrukning"));
const CAPACITY_NAMES = allNames(named("effekt"));
const INDEX_NAMES = allNames(named("graddagar"));

const HEAT: readonly Concept[] = ["use", "heat", "districtHeat"];
const FILLING: readonly Concept[] = [
  "plain",
  "neutral",
  "total",
  "quantity",
  "billed",
  "heat",
  "districtHeat",
];

const hasOnly = ({ parts }: Header, topics: readonly Concept[]): boolean =>
  parts.every(({ concept }) => concept && (isQualifier(concept) || topics.includes(concept)));

/** `Summa avläst värme` or `Mätare 5501 (kWh)`, but not `Värmemätare` or `Förbrukningsår`. */
export function describesUse(header: Header): boolean {
  const topics: Concept[] = [...FILLING, "use", "hotWater", "time", "thing", "address", "reading", "id"];
  const last = header.parts.findLast(
    ({ concept }) => concept !== "neutral" && !isQualifier(concept),
  )?.concept;
  const endsInUse = !!last && [...HEAT, "total", "plain", "hotWater"].includes(last);
  return (
    hasOnly(header, topics) &&
    (header.unit
      ? says(header, ...HEAT, "thing", "address", "total", "quantity")
      : says(header, ...HEAT) && endsInUse)
  );
}

const NO_NAME_FOR_USE: readonly Concept[] = [
  "power",
  "volume",
  "weather",
  "supplyDate",
  "phone",
  "coding",
  "area",
  "count",
  "built",
  "booking",
];

/** Where only its unit makes a column the use, as in `Kapacitet (kWh)`, words about anything else put it in doubt. */
export const doubtsBesideUnit = (header: Header): readonly Concept[] =>
  header.unit?.dimension !== "energy" || says(header, ...HEAT, "thing", "address", "corrected")
    ? []
    : NO_NAME_FOR_USE;

const QUALIFIES_CAPACITY = /anslut|normal|fram|bas|grans|limit|niva|klass|grupp|typ/;

/** `Effekt fjärrvärme` or `Effekt enligt avtal`, but not `Ansluten effekt`. */
export const describesCapacity = (header: Header): boolean =>
  says(header, "power") &&
  hasOnly(header, [...FILLING, "power", "thing", "agreed"]) &&
  header.parts.every(({ concept, text }) =>
    concept === "thing" ? text.startsWith("avtal") : !QUALIFIES_CAPACITY.test(text),
  );

/** `Flöde fjärrvärme (m³)` */
export const describesFlow = (header: Header): boolean =>
  header.unit?.dimension === "volume" &&
  says(header, "volume", "districtHeat", "heat") &&
  hasOnly(header, [...FILLING, "volume", "use"]) &&
  !header.text.includes("/");

/** What a header names instead of the use. The weather may be named as what the use is corrected by. */
export function namedInsteadOfUse(header: Header): string | undefined {
  if (says(header, "peakOrBase")) return "gäller bara en del av värmen";
  if (header.unit) return undefined;
  if (says(header, "area")) return "är en yta";
  const isCorrected =
    says(header, "corrected") && (says(header, ...HEAT) || /korr|corr|juster|normali/.test(header.key));
  return says(header, "temperature", "weather") && !isCorrected ? "är väder eller temperatur" : undefined;
}

/** A year's use may be a mean of years, but not of days. */
export const namedInsteadOfYearsUse = (header: Header): string | undefined =>
  /(dygns|tim|vecko|manads)(medel|snitt)/.test(header.key)
    ? "är ett medel för kortare tid än ett år"
    : namedInsteadOfUse(header);

/** `Kvantitet` or `Värde`, which only a unit makes into a use. */
export const namesNoQuantity = ({ name }: Header): boolean =>
  ["kvantitet", "varde", "mangd", "value"].includes(name);

/** Beside hot water in the same unit, `Värme` is only the rooms' heating. */
export const leavesOutHotWater = (heat: Header, others: readonly Header[]): boolean =>
  heat.name === "varme" &&
  others.some(
    (other) =>
      says(other, "hotWater") && !says(other, "portion") && other.bareName === "" && other.unit === heat.unit,
  );

export const isPlainlyUse = ({ name }: Header): boolean => name === "forbrukning";
/** Beside `Förbrukning`, a bare `Energi` is what the energy cost. */
export const mayBeEnergyCost = ({ name, unit }: Header): boolean => name === "energi" && !unit;

const correctsOther = (header: Header): boolean =>
  says(header, "volume", "power", "money", "ratio", "area") ||
  /graddagar|index|faktor|datum|temp|kvot|^av$/.test(header.bareName);

/** `Normalårskorr.` or `Korrigerad förbrukning`, but not the degree days under `Normalår`. */
export function isCorrectedUse(header: Header): boolean {
  const { name, bareName, key, unit } = header;
  if (!says(header, "corrected") || name.endsWith("korrigering")) return false;
  if (bareName === "") return !!unit || /korr|corr|juster|^nak/.test(key);
  return (
    USE_NAMES.includes(bareName) ||
    /^(na|gd|ei|weather|degreedays?)$/.test(bareName) ||
    (key.includes("korrigera") && !correctsOther(header))
  );
}

/** `Normalårsvärde` or `Normalårskorrigering`, which may be the corrected use or something else. */
export const mayBeCorrectedUse = (header: Header): boolean =>
  /normal|korr(?!ekt)/.test(header.key) && !/(^|o|ej)korrigera/.test(header.key) && !correctsOther(header);

/** Use to add or take off. */
export const namesUseCorrection = ({ name, unit }: Header): boolean =>
  /^(korrigering|korrektion|justering|rattelse|avdrag|tillagg)/.test(name) &&
  (unit?.dimension === "energy" || /^(korrigering|korrektion|rattelse)$|forbrukning|energi/.test(name));

export const namesUseToDate = ({ key }: Header): boolean =>
  /^(forbrukning|energi)?hittillsiar([kmg]wh)?$/.test(key);

/** So definite that a remark after it raises no question, as in `Distributionstal (medel)`. */
export const isDefiniteCapacity = ({ name }: Header): boolean =>
  /^(distr|debiter|avtal|abonn|evarde)/.test(name);

const SAYS_NEW = ["ny", "nya", "nytt", "efter", "new"];

/** `Ny effekt`, `Nytt distributionstal` or `Effekt efter` */
export function namesNewCapacity({ words, unit }: Header): boolean {
  const name = words
    .filter((word) => !SAYS_NEW.includes(word) && !/^([km]wh?|dygn|\d{4})$/.test(word))
    .join("");
  return (
    words.some((word) => SAYS_NEW.includes(word)) && (CAPACITY_NAMES.includes(name) || (!name && !!unit))
  );
}

export const namesYearsFlow = (header: Header): boolean =>
  says(header, "yearly", "rolling") || /^ars|ar$/.test(header.name);

export const namesActualWeather = (header: Header): boolean =>
  !header.key.includes("normal") &&
  (INDEX_NAMES.includes(header.name) ||
    /^(graddagar|gd|energiindex|hdd)?(faktisk|verklig|aktuell|utfall|uppmatt|actual)/.test(header.name));

export const namesNormalWeather = (header: Header): boolean =>
  header.key.includes("normal") &&
  header.text.length < 40 &&
  !says(header, "percent", "adjustment", "difference") &&
  !/diff|korriger|\/ ?normal|(av|mot) normal/i.test(header.text);

/** Degree days may state their base, as in `Graddagar (17 °C)`. */
export const namedInsteadOfWeather = (header: Header): string | undefined =>
  says(header, "temperature") && !/graddag|degreeday|index/.test(header.key)
    ? "är temperaturer, inte graddagar"
    : undefined;
