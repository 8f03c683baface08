import { says, type Header } from "../vocabulary/header";
import { qualifiedAs, type Field } from "./field";

const NOT_HEAT_USED = {
  part: "never",
  daily: "never",
  register: "never",
  brief: "never",
  unknownUnit: "never",
  percent: "never",
  peak: "never",
  network: "never",
} as const;

/** What a header names instead of the use. The weather may be named as what it is corrected by. */
function notUse(header: Header): string | undefined {
  const isCorrection =
    says(header, "corrected", "measured") &&
    (!!header.unit ||
      says(header, "use", "heat", "districtHeat") ||
      !says(header, "weather") ||
      header.key.includes("korr"));
  if (says(header, "peakOrBase")) return "gäller bara en del av värmen";
  if (says(header, "area") && !header.unit) return "är en yta";
  return says(header, "temperature", "weather") && !isCorrection && !header.unit
    ? "är väder eller temperatur"
    : undefined;
}

export const USE: Field = {
  name: "förbrukning",
  label: "Förbrukning",
  names: [
    "forbrukning",
    "energi",
    "anvandning",
    "energianvandning",
    "energiforbrukning",
    "varmeforbrukning",
    "varmeanvandning",
    "consumption",
    "energy",
  ],
  namesWithUnit: ["", "varme", "fjarrvarme"],
  fallbacks: [
    ...["varme", "fjarrvarme", "kvantitet", "varde", "mangd", "use", "value"],
    ...["fjarrvarmeforbrukning", "fjarrvarmeanvandning", "manadsforbrukning", "periodforbrukning", "forbr"],
    ...["varmeenergi", "varmemangd", "energimangd", "varmeleverans", "energileverans"],
    ...["usage", "heat", "energyuse", "energyconsumption", "heatconsumption", "heatenergy", "energyheat"],
  ],
  dimensions: ["energy"],
  excludes: notUse,
  qualified: {
    ...NOT_HEAT_USED,
    yearly: "never",
    rolling: "never",
    measured: "same",
    monthly: "same",
    estimated: "remark",
    forecast: "remark",
  },
};

const CORRECTS_OTHER = /graddagar|index|faktor|flode|volym|effekt|kostnad|belopp|datum|temp|kvot|m2|^av$/;

/** `Normalårskorr.` or `Korrigerad förbrukning`, but not the degree days under `Normalår`. */
export const isCorrectedUse = ({ qualifiers, name, bareName, key, unit }: Header): boolean =>
  qualifiers.includes("corrected") &&
  !name.endsWith("korrigering") &&
  (bareName === ""
    ? !!unit || /korr|corr|juster|^nak/.test(key)
    : [...(USE.names ?? []), ...(USE.fallbacks ?? [])].includes(bareName) ||
      /^(na|gd|ei|weather|degreedays?)$/.test(bareName) ||
      (key.includes("korrigera") && !CORRECTS_OTHER.test(bareName)));

/** `Normalårsvärde` or `Normalårskorrigering`, which may be the corrected use or something else. */
export const mayBeCorrectedUse = ({ key }: Header): boolean =>
  /normal|korr(?!ekt)/.test(key) && !/(^|o|ej)korrigera/.test(key) && !CORRECTS_OTHER.test(key);

/** The measured use, or else the use corrected to a normal year. */
export const USE_OR_CORRECTED: Field = {
  ...qualifiedAs(USE, { corrected: "second" }),
  matches: isCorrectedUse,
};

export const YEARLY_USE: Field = {
  name: "årsförbrukning",
  label: "Årsförbrukning",
  names: [
    "arsforbrukning",
    "arsforbrukningar",
    "arsenergi",
    "arsanvandning",
    "forbrukningar",
    "forbrukningperar",
    "energiar",
  ],
  namesWithUnit: ["ar", "perar"],
  fallbacks: [
    ...["arsforbr", "arligforbrukning", "arligenergi", "arligenergianvandning", "arsenergianvandning"],
    ...[
      "energiperar",
      "arsenergiar",
      "arsleverans",
      "annualconsumption",
      "yearlyconsumption",
      "annualenergy",
    ],
  ],
  dimensions: ["energy"],
  excludes: notUse,
  qualified: {
    ...NOT_HEAT_USED,
    monthly: "never",
    measured: "same",
    mean: "remark",
    corrected: "second",
    estimated: "second",
    forecast: "remark",
    previous: "remark",
  },
};

export const CAPACITY: Field = {
  name: "effekt",
  label: "Effekt",
  names: [
    ...["effekt", "effektvarde", "distributionstal", "distrtal", "distributionstald", "d", "dtal", "evarde"],
    ...["debiteringseffekt", "debiteradeffekt", "debiterbareffekt", "debiteringsgrundandeeffekt"],
    ...["abonneradeffekt", "abonnemangseffekt", "avtaladeffekt", "avtalseffekt"],
  ],
  namesWithUnit: ["", "abonnemang", "abonnerad", "avtalad", "debiterad"],
  prefers: (header) => says(header, "billed"),
  certain: /^(distr|debiter|avtal|abonn|evarde)/,
  fallbacks: [
    ...["debeffekt", "abeffekt", "dygnseffekt", "effekttal", "etal", "kapacitet"],
    ...["billedcapacity", "contractedcapacity", "subscribedpower", "capacity"],
  ],
  dimensions: ["power"],
  qualified: {
    part: "remark",
    daily: "same",
    monthly: "same",
    corrected: "remark",
    estimated: "remark",
    forecast: "remark",
    unknownUnit: "never",
    percent: "never",
  },
};

const SAYS_NEW = /^(ny|nya|nytt|efter|new)$/;
const CAPACITY_NAMES = [...(CAPACITY.names ?? []), ...(CAPACITY.fallbacks ?? [])];

/** `Ny effekt`, `Nytt distributionstal` or `Effekt efter`: the effekt under a scenario's new prices. */
export const NEW_CAPACITY: Field = {
  name: "ny effekt",
  label: "Ny effekt",
  matches: ({ words, unit }) => {
    const name = words
      .filter((word) => !SAYS_NEW.test(word) && !/^([km]wh?|dygn|\d{4})$/.test(word))
      .join("");
    return words.some((word) => SAYS_NEW.test(word)) && (CAPACITY_NAMES.includes(name) || (!name && !!unit));
  },
  dimensions: ["power"],
  qualified: { forecast: "same", daily: "same" },
};

export const FLOW: Field = {
  name: "flöde",
  label: "Flöde",
  names: ["flode", "flodear", "arsflode", "flow"],
  namesWithUnit: ["", "volym", "volume"],
  fallbacks: ["volym", "flodesvolym", "flodesmangd", "fjarrvarmeflode"],
  fallbacksWithUnit: [
    "forbrukning",
    "anvandning",
    "arsforbrukning",
    "fjarrvarme",
    "varme",
    "consumption",
    "vattenflode",
    "vattenvolym",
    "vattenmangd",
    "fjarrvarmevatten",
  ],
  dimensions: ["volume"],
  qualified: { ...USE.qualified, part: "ask", yearly: "same", rolling: "same" },
};

export const UNIT: Field = {
  name: "enhet",
  label: "Enhet",
  names: ["enhet", "unit"],
  fallbacks: [
    "energienhet",
    "enhetenergi",
    "forbrukningsenhet",
    "mattenhet",
    "matenhet",
    "enh",
    "sort",
    "uom",
    "unitofmeasure",
  ],
};

/** Use to add or take off, which no table has a place for. */
export const USE_CORRECTION: Field = {
  name: "korrigering",
  label: "Korrigering",
  matches: ({ name, unit }) =>
    /^(korrigering|korrektion|justering|rattelse|avdrag|tillagg)/.test(name) &&
    (unit?.dimension === "energy" || /^(korrigering|korrektion|rattelse)$|forbrukning|energi/.test(name)),
  dimensions: ["energy"],
};

const INDEX_NAMES = ["graddagar", "energiindex", "index", "gd", "degreedays"];
const NOT_AN_INDEX = /%|procent|andel|avvik|diff|kvot|faktor|korriger|\/ ?normal|(av|mot) normal/i;

/** Degree days may state their base, as in `Graddagar (17 °C)`. */
const notWeatherIndex = (header: Header): string | undefined =>
  says(header, "temperature") && !/graddag|degreeday|index/.test(header.key)
    ? "är temperaturer, inte graddagar"
    : undefined;

export const DEGREE_DAYS: Field = {
  name: "graddagar",
  label: "Graddagar",
  matches: ({ name, key }) =>
    !key.includes("normal") &&
    (INDEX_NAMES.includes(name) || /^(faktisk|verklig|aktuell|utfall|uppmatt|actual)/.test(name)),
  symbol: "",
  excludes: notWeatherIndex,
  qualified: {
    ratio: "never",
    measured: "same",
    monthly: "same",
    estimated: "same",
    forecast: "remark",
    mean: "remark",
  },
};

export const NORMAL_DEGREE_DAYS: Field = {
  name: "normal",
  label: "Normal",
  matches: ({ key, text }) => key.includes("normal") && !NOT_AN_INDEX.test(text) && text.length < 40,
  symbol: "",
  excludes: notWeatherIndex,
  qualified: { ratio: "never", corrected: "same", mean: "same", monthly: "same", estimated: "same" },
};
