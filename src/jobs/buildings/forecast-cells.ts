import { labelOf, type ClosedRow, type Forecast } from "../../functions/forecast/calculation";
import { forecastHeader, forecastRow } from "../../functions/forecast/declaration";
import { linedUp } from "../../functions/shared/cells";
import { withDoubts } from "../../functions/shared/doubts";
import type { Range } from "../../input/values/cell";
import type { Look } from "../sheets/plan";
import { TEXT, WHOLE } from "../sheets/looks";

export const SKIP_UNKNOWN = "okända=hoppa över";

/** PROGNOS's columns. */
export const FORECAST = {
  budget: 1,
  budgetToDate: 2,
  outcome: 3,
  deviation: 4,
  billed: 5,
  accrued: 6,
  forecast: 7,
  comment: 8,
} as const;
export const FORECAST_LOOKS: readonly Look[] = [TEXT, ...Array<Look>(7).fill(WHOLE), TEXT];

export type Closes = Forecast & { readonly rows: readonly ClosedRow[] };

/** PROGNOS's table, from closes that are already made. */
export function forecastCells(closes: Closes): Range {
  const { customers, doubts } = closes.portfolio;
  const byRow = new Map(closes.rows.map(({ row, close }) => [row, close]));
  const table = linedUp(forecastHeader(closes.basis), customers.rows, (row) =>
    forecastRow(
      labelOf(closes, row),
      byRow.get(row) as ClosedRow["close"],
      row === closes.rows[0]?.row ? closes.remark : "",
    ),
  );
  return withDoubts(table, doubts);
}
