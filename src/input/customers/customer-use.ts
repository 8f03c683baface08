import { spreadUse, type YearUse } from "../../engine/billing/year-use";
import { monthOf, type Month } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { formatNumber } from "../../engine/swedish";
import { isBrokenYear } from "../months/months-across";
import { readTwelveMonths } from "../months/twelve-months";
import { readYearlyTotal, type YearSettings } from "../months/year-use";
import { cellReader } from "../table/row-unit";
import { cellAt, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { readQuantity } from "../values/numbers";
import { FOR_ALL_IN_MWH } from "../values/slips";
import { isBlankOrZero, textOf } from "../values/text";
import type { CustomerColumns } from "./customer-table";
import type { Findings } from "./findings";

/** Twelve months, each rounded to a whole kWh, can miss their year by this much. */
const ROUNDING_SLACK = Exact.of(12);
const NO_CELL = { cell: null, column: undefined };

/** A column År dates the months across, unless they start in another month than January. */
function firstMonthReader({
  firstMonth,
  months = [],
  columns,
}: CustomerColumns): (row: Row) => Month | undefined {
  if (firstMonth !== undefined || !columns.year || isBrokenYear(months)) return () => firstMonth;
  const january = remembering((cell: Cell) =>
    /^20\d\d$/.test(textOf(cell)) ? monthOf(Number(textOf(cell)), 0) : undefined,
  );
  return (row) => january(cellAt(row, columns.year));
}

/** A loop, since `map` here costs a large table a twentieth of its time. */
function cellsAt({ cells }: Row, indexes: readonly number[]): Cell[] {
  const picked = new Array<Cell>(indexes.length);
  for (let at = 0; at < indexes.length; at++) picked[at] = cells[indexes[at] as number] ?? null;
  return picked;
}

/** Each customer's year. `kW` is what the slips compare it with. */
export function yearReader(
  table: CustomerColumns,
  findings: Findings,
  options: YearSettings,
): (row: Row, kW?: Exact) => YearUse {
  const { allowZeros, winterShare } = options;
  const { total, months } = table;
  const isMonthly = findings.years.size > 0 && !table.statesYear;
  const totalIn = total && cellReader(table, total, "energy", isMonthly);
  const mixesUnits = !!table.columns.unit;
  const monthReaders = months?.map((column) => cellReader(table, column, "energy")) ?? [];
  const monthIndexes = months?.map(({ index }) => index);
  const firstMonthIn = firstMonthReader(table);
  return (row, kW) => {
    const fault = findings.faults.get(row);
    if (fault) throw fault;
    const year = findings.years.get(row);
    if (year && totalIn) {
      const values = year.rows.map(totalIn);
      const twelve = { cells: values.map(({ cell }) => cell), columns: values.map(({ column }) => column) };
      return readTwelveMonths({ ...twelve, firstMonth: year.firstMonth }, kW, allowZeros);
    }
    const { cell, column } = totalIn?.(row) ?? NO_CELL;
    const cells = monthIndexes && cellsAt(row, monthIndexes);
    if (!cells || (total && cells.every(isBlankOrZero)))
      return spreadUse(
        readYearlyTotal(cell, "Årsförbrukning", kW, allowZeros, column, FOR_ALL_IN_MWH),
        winterShare,
      );
    const columns = mixesUnits ? monthReaders.map((read) => read(row).column) : months;
    const use = readTwelveMonths({ cells, columns, firstMonth: firstMonthIn(row) }, kW, allowZeros);
    const stated = isBlankOrZero(cell)
      ? undefined
      : readQuantity(cell, "Årsförbrukning", "energy", column).value;
    if (!stated?.minus(use.total).abs().isAbove(ROUNDING_SLACK)) return use;
    throw new FjvError(
      `Årsförbrukning ${formatNumber(stated)} kWh skiljer sig från månadernas summa, ${formatNumber(use.total)} kWh. Rätta eller töm den ena.`,
    );
  };
}
