import { attempt, FjvError } from "../../engine/error";
import { isWeatherTable } from "../../input/temperatures/temperature-column";
import { rangeOf } from "../../input/values/argument";
import { explainInvoices } from "../../functions/audit/reading";
import { explainMeter, explainTemperatures } from "../../functions/meter/explain";
import { explainHistory, explainRevisedCustomers, explainWeather } from "../../functions/reading/explain";
import type { Explain } from "../../input/table/reading";
import { joinOptions } from "./corrections";

export const TABLE_KINDS = ["customers", "invoices", "meters", "weather"] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export interface KindOfTable {
  readonly title: string;
  /** For the sheet that an imported file gets. */
  readonly sheetName: string;
  /** Permanent, since formulas use it. */
  readonly definedName: string;
  /** What the table should hold. */
  readonly hint: string;
  readonly explain: Explain;
  /** Two rows may be for the same customer and time, as an invoice and its credit note are. */
  readonly allowsRepeats?: true;
}

export { explainMonths } from "../../functions/reading/explain";

export const explainEveryMeter: Explain = (table, val) =>
  explainMeter(table, joinOptions(typeof val === "string" && val, "anläggning=alla"));

/** Months are read as a history, which may have names and corrected use. All else is read as meter data. */
const explainMeterValues: Explain = (table, val) => {
  const history = attempt(() => explainHistory(table, val));
  if (history instanceof FjvError) return explainEveryMeter(table, val);
  const meter = history.refusal && explainEveryMeter(table, val);
  return meter && meter.columns.length > 0 ? meter : history;
};

export const KINDS: Readonly<Record<TableKind, KindOfTable>> = {
  customers: {
    title: "Kunder eller fastigheter",
    sheetName: "Kunder",
    definedName: "FJV_Kunder",
    hint: "En rad för varje anläggning, med namn, årsförbrukning och effekt, och gärna prislista.",
    explain: explainRevisedCustomers,
  },
  invoices: {
    title: "Fakturor",
    sheetName: "Fakturor",
    definedName: "FJV_Fakturor",
    hint: "En rad för varje faktura eller fakturarad, med kund, period, förbrukning och belopp.",
    explain: explainInvoices,
    allowsRepeats: true,
  },
  meters: {
    title: "Mätvärden",
    sheetName: "Mätvärden",
    definedName: "FJV_Matvarden",
    hint: "Förbrukning eller mätarställningar per månad, dygn eller timme, för en eller flera anläggningar.",
    explain: explainMeterValues,
  },
  weather: {
    title: "Väder",
    sheetName: "Väder",
    definedName: "FJV_Vader",
    hint: "Månad, graddagar och normalår, eller dygnens medeltemperatur från SMHI.",
    explain: (table, val) =>
      (isWeatherTable(rangeOf(table)) ? explainTemperatures : explainWeather)(table, val),
  },
};
