import { ALL_MONTHS } from "../../engine/calendar";
import { capitalised, monthName } from "../../engine/swedish";
import type { Header } from "../table/header";
import type { Field } from "./field";
import { USE } from "./quantities";

/** The use's own period comes first: beside it, a plain Period is often that of the invoice. */
const PERIODS = [
  "leveransperiod",
  "forbrukningsperiod",
  "period",
  "fakturaperiod",
  "debiteringsperiod",
  "avlasningsperiod",
];
const BEFORE_AN_END = [
  "",
  "datum",
  ...PERIODS,
  "matperiod",
  "leverans",
  "avlasning",
  "forbrukning",
  "avser",
  "debiterad",
];
const AFTER_AN_END = ["datum", "date", "tid", "tidpunkt", "dag"];

/** `Från`, `Datum från`, `Fråndatum`, `Period från`, … */
const endNames = (...words: string[]): string[] =>
  words.flatMap((word) => [
    ...BEFORE_AN_END.map((before) => before + word),
    ...AFTER_AN_END.map((after) => word + after),
  ]);

export const YEAR: Field = {
  name: "år",
  label: "År",
  names: ["ar", "year", "artal"],
  fallbacks: [
    ...["forbrukningsar", "leveransar", "kalenderar", "rakenskapsar", "verksamhetsar", "budgetar"],
    ...["fakturaar", "debiteringsar", "avserar", "matar", "fiscalyear"],
  ],
};

export const MONTH: Field = {
  name: "månad",
  label: "Månad",
  fallbacks: [
    ...["leveransmanad", "forbrukningsmanad", "manad", "month", "armanad"],
    ...["manadar", "yearmonth", "manar", "arman", "man", "manadsnr", "manadnr"],
  ],
};

/** A month, a quarter, a span or a year in one cell. */
export const PERIOD: Field = {
  name: "period",
  label: "Period",
  fallbacks: [...PERIODS, "avserperiod", "tidsperiod", "billingperiod", "kvartal", "quarter", "halvar"],
};

export const FROM: Field = {
  name: "från",
  label: "Från",
  fallbacks: endNames("fran", "from", "fom", "franochmed", "start"),
};

export const TO: Field = {
  name: "till",
  label: "Till",
  fallbacks: endNames("till", "tom", "to", "tillochmed", "slut", "stopp", "end"),
};

/** A day or a time. In a table of months, any date in the month. */
export const TIME: Field = {
  name: "tid",
  label: "Tid",
  fallbacks: ["datum", "date", "tidpunkt", "dag", "dygn", "tid", "timestamp"],
};

/** The reading that ends a row's use. */
export const READING_DAY: Field = {
  name: "avläsningsdatum",
  label: "Avläsningsdatum",
  fallbacks: ["avlasningsdatum", "avlasningsdag", "avlasningstidpunkt", "avlastdatum", "readingdate"],
};

/** `Avl.datum` or `Datum (t.o.m.)`: its days end the use, whatever field it is read as. */
export const endsUse = ({ key }: Header): boolean => /avl|read|(tom|slut)$/.test(key);

/** How much of a year a row covers. */
export const DURATION: Field = {
  name: "antal månader",
  label: "Antal månader",
  fallbacks: ["antalmanader", "antalman", "antaldagar", "antaldygn", "manader", "dagar", "months", "days"],
};

/** A figure of every month, in a table with the months across. */
export const monthsField = ({ name, label, dimensions, symbol }: Field): Field => ({
  name,
  label,
  dimensions,
  symbol,
  matches: ({ month }) => month !== undefined,
  qualified: {
    part: "same",
    measured: "same",
    monthly: "same",
    corrected: "second",
    estimated: "second",
    forecast: "second",
    register: "never",
    rolling: "never",
  },
});

/** The use of each month. */
export const MONTH_USES: readonly Field[] = ALL_MONTHS.map((month) => ({
  ...monthsField(USE),
  name: monthName(month),
  label: capitalised(monthName(month)),
  matches: (header) => header.month === month,
}));
