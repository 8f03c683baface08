import { attempt, FjvError } from "../../engine/error";
import { readYear } from "../../functions/shared/year-terms";
import type { Column } from "../../input/table/table";
import {
  BASES,
  KEPT_ASSUMPTIONS,
  NO_ASSUMPTIONS,
  readAssumptions,
  type AssumptionForm,
  type Assumptions,
} from "../buildings/assumptions";
import { lackingIn, type Buildings } from "../buildings/buildings";
import { groupColumn } from "../buildings/subtotals";
import { comingYear } from "../shared/today";
import { typedCell } from "../shared/typed-cell";
import type { TableSource } from "../sheets/sources";
import type { KeptFields } from "../workbook/kept-form";

export const YEAR_COUNTS: Readonly<Record<string, string>> = {
  1: "Ett år",
  2: "Två år",
  3: "Tre år",
  4: "Fyra år",
  5: "Fem år",
};

export interface BudgetForm extends AssumptionForm {
  readonly year: string;
  readonly years: string;
  /** A column's header. */
  readonly groupBy: string;
  readonly showsLastYear: boolean;
}

export const emptyBudgetForm = (year: number): BudgetForm => ({
  ...NO_ASSUMPTIONS,
  year: String(year),
  years: "1",
  groupBy: "",
  showsLastYear: true,
});

export const BUDGET_FIELDS: KeptFields<BudgetForm> = {
  setting: "fjv.budgetval",
  empty: emptyBudgetForm(comingYear()),
  stored: [...KEPT_ASSUMPTIONS, "year", "years", "groupBy", "showsLastYear"],
  choices: { basis: BASES, years: YEAR_COUNTS },
};

export interface BudgetInput {
  readonly buildings: Buildings;
  readonly invoices?: TableSource;
  readonly year: number;
  /** With the budget year. */
  readonly years: number;
  readonly assumptions: Assumptions;
  readonly groupBy?: Column;
}

/** The job's input, or what is still to be filled in or corrected. */
export function budgetInput(
  form: BudgetForm,
  buildings: Buildings | undefined,
  invoices?: TableSource,
): BudgetInput | string {
  const lacking = lackingIn(buildings, "budgeten");
  if (!buildings || lacking) return lacking ?? "";
  const input = attempt(() => {
    const year = readYear(typedCell(form.year), "Budgetår");
    return {
      buildings,
      invoices: form.showsLastYear ? invoices : undefined,
      year,
      years: Number(form.years),
      assumptions: readAssumptions(form, buildings.all, year),
      groupBy: groupColumn(buildings, form.groupBy),
    };
  });
  return input instanceof FjvError ? input.reason : input;
}
