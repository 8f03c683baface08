import { yearTotal } from "../../engine/billing/year-cost";
import { ALL_MONTHS, monthOf } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { monthLabel } from "../../engine/swedish";
import type { VatBasis } from "../../engine/vat";
import type { Cell } from "../../input/values/cell";
import { moneyHeaders } from "../shared/cells";
import type { CustomerBudget } from "./calculation";

/** One building's row of BUDGET with `per=`. */
export interface BuildingYear {
  readonly energy: Exact;
  /** From January, in öre that add up to `total`. */
  readonly months: readonly Exact[];
  /** As PORTFOLJ gives it. */
  readonly total: Exact;
}

/** Each month is the rounded cost so far less the month before's, so that any run from January foots. */
export function buildingYear({ cost, months }: CustomerBudget, basis: VatBasis): BuildingYear {
  let soFar = Exact.ZERO;
  return {
    energy: Exact.sum(months.map(({ energy }) => energy)),
    months: months.map(({ total }) => {
      const before = soFar.round(2);
      soFar = soFar.plus(total);
      return soFar.round(2).minus(before);
    }),
    total: yearTotal(cost, basis),
  };
}

export const byBuildingHeader = (label: string, year: number, basis: VatBasis): string[] => [
  label,
  "kWh",
  ...ALL_MONTHS.map((month) => monthLabel(monthOf(year, month))),
  ...moneyHeaders(basis, "Summa"),
  "Kommentar",
];

export function byBuildingRow(name: Cell, budget: CustomerBudget | FjvError, basis: VatBasis): Cell[] {
  if (budget instanceof FjvError)
    return [name, ...Array<Cell>(ALL_MONTHS.length + 2).fill(budget), budget.reason];
  const { energy, months, total } = buildingYear(budget, basis);
  return [name, ...[energy, ...months, total].map((figure) => figure.toNumber()), budget.comment];
}
