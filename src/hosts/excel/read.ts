import { FjvError } from "../../engine/error";
import type { Cell, Range } from "../../input/values/cell";
import type { Area } from "../../jobs/sheets/plan";
import { CANCELLED } from "../../jobs/sheets/requests";
import { hostErrorIn } from "../shared/error-codes";
import { rangeAt } from "./run";

const POLL_MS = 200;
const MOST_POLLS = 150;

const isPending = (cell: Cell): boolean => cell instanceof Error && hostErrorIn(cell.message) === "busy";

/** An error's text depends on Excel's language and can be typed as text, so only its type tells. */
function cellsOf({ values, valueTypes }: Excel.Range): Range {
  return (values as Cell[][]).map((cells, row) =>
    cells.map((cell, column) =>
      valueTypes[row]?.[column] === Excel.RangeValueType.error ? new Error(String(cell)) : cell,
    ),
  );
}

/** Waits up to half a minute for all the areas' results; cells that are still pending then come back as errors. */
export async function readCalculated(
  sheet: Excel.Worksheet,
  areas: readonly Area[],
  signal?: AbortSignal,
): Promise<Range[]> {
  const { application } = sheet.context.workbook;
  const ranges = areas.map((area) => rangeAt(sheet, area));
  for (let poll = 1; ; poll++) {
    if (signal?.aborted) throw CANCELLED;
    for (const range of ranges) range.load(["values", "valueTypes"]);
    application.load("calculationState");
    await sheet.context.sync();
    const tables = ranges.map(cellsOf);
    const isCalculating =
      application.calculationState === Excel.CalculationState.calculating || tables.flat(2).some(isPending);
    if (!isCalculating || poll === MOST_POLLS) return tables;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

export async function read(sheet: Excel.Worksheet, area: Area): Promise<Range> {
  const [cells = []] = await readCalculated(sheet, [area]);
  if (cells.some((row) => row.some(isPending)))
    throw new FjvError("Excel har inte räknat klart. Vänta tills cellerna visar sina svar och försök igen.");
  return cells;
}

export async function isEmpty(sheet: Excel.Worksheet, area: Area): Promise<boolean> {
  // A formula can give "", and a cell that is spilled into has a value but no formula.
  const range = rangeAt(sheet, area).load(["formulas", "values"]);
  await sheet.context.sync();
  return [range.formulas, range.values].flat(2).every((cell) => cell === "");
}
