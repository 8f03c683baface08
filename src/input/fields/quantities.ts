import { named } from "../vocabulary/field-names";
import { says } from "../vocabulary/header";
import * as words from "../vocabulary/quantity-words";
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

export const USE: Field = {
  ...named("förbrukning"),
  label: "Förbrukning",
  isDescribedBy: words.describesUse,
  doubtedBy: ["agreed", "change", "reference"],
  dimensions: ["energy"],
  excludes: words.namedInsteadOfUse,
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

/** The measured use, or else the use corrected to a normal year. */
export const USE_OR_CORRECTED: Field = {
  ...qualifiedAs(USE, { corrected: "second" }),
  matches: words.isCorrectedUse,
};

export const YEARLY_USE: Field = {
  ...named("årsförbrukning"),
  label: "Årsförbrukning",
  doubtedBy: ["agreed", "change", "reference"],
  dimensions: ["energy"],
  excludes: words.namedInsteadOfYearsUse,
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
  ...named("effekt"),
  label: "Effekt",
  isDescribedBy: words.describesCapacity,
  prefers: (header) => says(header, "billed"),
  isDefinite: words.isDefiniteCapacity,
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

/** The effekt under a scenario's new prices. */
export const NEW_CAPACITY: Field = {
  name: "ny effekt",
  label: "Ny effekt",
  matches: words.namesNewCapacity,
  dimensions: ["power"],
  qualified: { forecast: "same", daily: "same" },
};

export const FLOW: Field = {
  ...named("flöde"),
  label: "Flöde",
  isDescribedBy: words.describesFlow,
  dimensions: ["volume"],
  qualified: { ...USE.qualified, part: "ask", yearly: "same", rolling: "same" },
};

export const UNIT: Field = { ...named("enhet"), label: "Enhet" };

/** Use to add or take off, which no table has a place for. */
export const USE_CORRECTION: Field = {
  name: "korrigering",
  label: "Korrigering",
  matches: words.namesUseCorrection,
  dimensions: ["energy"],
};

export const DEGREE_DAYS: Field = {
  name: "graddagar",
  label: "Graddagar",
  matches: words.namesActualWeather,
  symbol: "",
  excludes: words.namedInsteadOfWeather,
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
  matches: words.namesNormalWeather,
  symbol: "",
  excludes: words.namedInsteadOfWeather,
  qualified: { ratio: "never", corrected: "same", mean: "same", monthly: "same", estimated: "same" },
};
