import { FjvError } from "../../engine/error";
import { emptyBudgetForm, YEAR_COUNTS, type BudgetForm } from "./budget-input";

/** `{"format":1,"year":"2027","rise":"4",…}`: a `BudgetForm` and its format. */
export const BUDGET_SETTING = "fjv.budgetval";
const FORMAT = 1;

export const storeBudgetForm = (form: BudgetForm): string => JSON.stringify({ format: FORMAT, ...form });

function isForm(value: Record<string, unknown>): value is Record<string, unknown> & BudgetForm {
  const hasFields = Object.entries(emptyBudgetForm(0)).every(
    ([key, usual]) => value[key] !== null && typeof value[key] === typeof usual,
  );
  return (
    hasFields &&
    Object.hasOwn(YEAR_COUNTS, String(value.years)) &&
    (value.basis === "exkl" || value.basis === "inkl") &&
    Object.values(value.networkRises as object).every((rise) => typeof rise === "string")
  );
}

function parsed(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}

/** What cannot be read is refused, so that it is not written over. */
export function restoreBudgetForm(stored: string | undefined): BudgetForm | undefined {
  if (!stored) return undefined;
  const { format, ...form } = parsed(stored);
  if (format === FORMAT && isForm(form)) return form;
  throw new FjvError(
    "Arbetsbokens sparade budgetår och prisökningar går inte att läsa med den här versionen av FJV. Fyll i dem igen.",
  );
}
