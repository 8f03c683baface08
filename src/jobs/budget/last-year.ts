import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { closeAll } from "../../functions/forecast/calculation";
import { attemptSteps, type Steps } from "../../input/steps";
import type { Range } from "../../input/values/cell";
import { assumptionOptions, earlierPriceYears } from "../buildings/assumptions";
import { listsArgument } from "../buildings/buildings";
import { forecastCells, SKIP_UNKNOWN } from "../buildings/forecast-cells";
import { sumOf } from "../buildings/subtotals";
import { joinOptions } from "../workbook/corrections";
import { optionsWith } from "../workbook/join-corrections";
import type { BudgetInput } from "./budget-input";

/** The year before the budget: what was invoiced, and for the months without an invoice what PROGNOS expects. */
export interface LastYear {
  /** As PROGNOS returns it. */
  readonly table: Range;
  /** The `val` that the two tables and that year's lists need. */
  readonly options: string;
  /** By the number of the building's row. */
  readonly amounts: ReadonlyMap<number, Exact>;
  readonly total: Exact;
  readonly billed: Exact;
  readonly unpriced: number;
}

function* compare({ buildings, invoices, year, assumptions }: BudgetInput): Steps<LastYear | undefined> {
  if (!invoices) return undefined;
  const options = joinOptions(
    ...earlierPriceYears(assumptions, buildings.all, year - 1),
    optionsWith(SKIP_UNKNOWN, { customers: buildings.source, invoices }),
  );
  const closes = yield* closeAll(
    {
      customers: buildings.source.rows,
      outcome: invoices.rows,
      year: year - 1,
      priceList: listsArgument(buildings),
      options: joinOptions(assumptionOptions(assumptions), options),
    },
    assumptions.basis,
  );
  const amounts = new Map<number, Exact>();
  let billed = Exact.ZERO;
  for (const { row, close } of closes.rows) {
    if (close instanceof FjvError || !close.billed || !close.accrued) continue;
    amounts.set(row.number, close.billed.plus(close.accrued).plus(close.forecast).minus(close.outcome));
    billed = billed.plus(close.billed);
  }
  if (billed.isZero()) return undefined;
  const total = sumOf([...amounts.values()], (amount) => amount);
  return {
    table: forecastCells(closes),
    options,
    amounts,
    total,
    billed,
    unpriced: closes.rows.length - amounts.size,
  };
}

/** Nothing where the invoices have no amounts for that year. A fault in them does not stop the budget. */
export const lastYearOf = (input: BudgetInput): Steps<LastYear | FjvError | undefined> =>
  attemptSteps(compare(input));
