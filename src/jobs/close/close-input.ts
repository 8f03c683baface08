import type { Month } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import type { Column } from "../../input/table/table";
import { readMonth } from "../../input/values/dates";
import type { AdoptedBudgets } from "../budget/adopted-budget";
import { BASES, KEPT_ASSUMPTIONS, NO_ASSUMPTIONS, type AssumptionForm } from "../buildings/assumptions";
import { lackingIn, type Buildings } from "../buildings/buildings";
import { groupColumn } from "../buildings/subtotals";
import type { TableSource } from "../sheets/sources";
import type { KeptFields } from "../workbook/kept-form";

export const OUTCOME_SOURCES = {
  invoices: "Fakturorna",
  both: "Fakturorna, och mätvärden där de saknas",
  meters: "Mätvärdena",
};

export interface CloseForm extends AssumptionForm {
  /** Empty for the latest month that has a value. */
  readonly month: string;
  /** Counts only where the workbook has both. */
  readonly source: keyof typeof OUTCOME_SOURCES;
  readonly groupBy: string;
  readonly usesAdopted: boolean;
  readonly skipsUnknown: boolean;
}

export const EMPTY_CLOSE_FORM: CloseForm = {
  ...NO_ASSUMPTIONS,
  month: "",
  source: "invoices",
  groupBy: "",
  usesAdopted: true,
  skipsUnknown: false,
};

/** The month is not kept, since the next close is for another. */
export const CLOSE_FIELDS: KeptFields<CloseForm> = {
  setting: "fjv.bokslutsval",
  empty: EMPTY_CLOSE_FORM,
  stored: [...KEPT_ASSUMPTIONS, "source", "groupBy"],
  choices: { basis: BASES, source: OUTCOME_SOURCES },
};

export interface CloseTables {
  readonly invoices?: TableSource;
  readonly meters?: TableSource;
  readonly weather?: TableSource;
}

export interface CloseInput extends CloseTables {
  readonly buildings: Buildings;
  readonly adopted: AdoptedBudgets;
  readonly month?: Month;
  /** Read when the year is known. */
  readonly form: AssumptionForm;
  readonly groupBy?: Column;
  readonly skipsUnknown: boolean;
}

/** The job's input, or what is still to be filled in or corrected. */
export function closeInput(
  form: CloseForm,
  buildings: Buildings | undefined,
  { invoices, meters, weather }: CloseTables,
  adopted: AdoptedBudgets | FjvError | undefined,
): CloseInput | string {
  const lacking = lackingIn(buildings, "bokslutet");
  if (!buildings || lacking) return lacking ?? "";
  if (!invoices && !meters) return "Hämta årets fakturor eller mätvärden, så visas bokslutet här.";
  const budgets = form.usesAdopted ? adopted : new Map<number, TableSource>();
  if (!budgets) return "Letar efter en antagen budget …";
  if (budgets instanceof FjvError) return budgets.reason;
  const month = form.month.trim() ? attempt(() => readMonth(form.month, "Till och med")) : undefined;
  if (month instanceof FjvError) return "Skriv Till och med som år och månad, till exempel 2027-03.";
  const source = invoices && meters ? form.source : "both";
  return {
    buildings,
    invoices: source === "meters" ? undefined : invoices,
    meters: source === "invoices" ? undefined : meters,
    weather,
    adopted: budgets,
    month,
    form,
    groupBy: groupColumn(buildings, form.groupBy),
    skipsUnknown: form.skipsUnknown,
  };
}
