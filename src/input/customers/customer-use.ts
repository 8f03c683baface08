import { spreadUse, type YearUse } from "../../engine/billing/year-use";
import { monthOf, type Month } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { counted, formatNumber } from "../../engine/swedish";
import { isBrokenYear } from "../months/months-across";
import { readTwelveMonths } from "../months/twelve-months";
import { readYearlyTotal, type YearSettings } from "../months/year-use";
import { cellReader, type TableCell } from "../table/row-unit";
import { cellAt, type Column, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { readNumberWithSuffix, readQuantity } from "../values/numbers";
import { FOR_ALL_IN_MWH } from "../values/slips";
import { isBlankOrZero, quote, textOf } from "../values/text";
import type { CustomerColumns } from "./customer-table";
import type { Findings, YearOfRows } from "./findings";
import { USE, USE_OR_CORRECTED } from "../fields/quantities";
import { contentsCheck, DAYS_A_YEAR } from "../table/contents";
import { says } from "../vocabulary/header";
import { judge } from "../vocabulary/judge";

/** Twelve months, each rounded to a whole kWh, can miss their year by this much. */
const ROUNDING_SLACK = Exact.of(12);
const ONE_PERCENT = Exact.ratio(1, 100);
const MOST_DECIMALS = 9;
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

/** A total beside other months than a year's twelve is no year if it is their sum. */
function refuseSumOfMonths({ across, total }: CustomerColumns, row: Row, stated: Exact): void {
  let sum = Exact.ZERO;
  for (const column of across) {
    const read = attempt(() => readQuantity(cellAt(row, column), "", "energy", column).value);
    if (!(read instanceof FjvError)) sum = sum.plus(read);
  }
  if (sum.isZero() || stated.minus(sum).abs().isAbove(sum.times(ONE_PERCENT))) return;
  throw refusal(
    `${quote(total?.text)} är summan av ${counted(across.length, "månad", "månader")}, och det är inte ett år. Ange tolv månader i följd, eller ett helt års förbrukning.`,
    { problem: "unlikely" },
  );
}

/** What a figure's last digit is worth in kWh: 100 for `12,3 MWh`. */
function lastDigitOf({ cell, column }: TableCell, kWh: Exact): Exact {
  const { value } = readNumberWithSuffix(cell, "", column);
  const decimals = String(value.toNumber()).split(".")[1]?.length ?? 0;
  return value.isZero()
    ? Exact.ZERO
    : kWh.over(value).over(Exact.of(10 ** Math.min(decimals, MOST_DECIMALS)));
}

/** A stated total may miss its months by its own rounding, and by theirs up to one per cent. */
function refuseOtherTotal(total: TableCell, months: () => TableCell[], use: YearUse): void {
  const stated = readQuantity(total.cell, "Årsförbrukning", "energy", total.column).value;
  const gap = stated.minus(use.total).abs();
  if (!gap.isAbove(ROUNDING_SLACK)) return;
  const digits = months().flatMap((month, at) =>
    month.cell ? lastDigitOf(month, use.months[at] as Exact) : [],
  );
  const ofMonths = digits.reduce((a, b) => Exact.min(a, b), use.total).times(Exact.of(6));
  const slack = lastDigitOf(total, stated)
    .over(Exact.of(2))
    .plus(Exact.min(ofMonths, stated.times(ONE_PERCENT)));
  if (!gap.isAbove(slack)) return;
  throw new FjvError(
    `Årsförbrukning ${formatNumber(stated)} kWh skiljer sig från månadernas summa, ${formatNumber(use.total)} kWh. Rätta eller töm den ena.`,
  );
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
  const asMonth = total && !table.chosen.has(USE.name) ? judge(total, USE_OR_CORRECTED) : undefined;
  const notMonthly =
    asMonth?.is === "other" && says(total as Column, "yearly", "rolling") ? asMonth : undefined;
  const mixesUnits = !!table.columns.unit;
  const monthReaders = months?.map((column) => cellReader(table, column, "energy")) ?? [];
  const monthIndexes = months?.map(({ index }) => index);
  const firstMonthIn = firstMonthReader(table);
  const check = contentsCheck(table, total ?? months?.[0]);

  const fromRows = ({ rows, firstMonth }: YearOfRows, read: (row: Row) => TableCell, kW?: Exact): YearUse => {
    if (notMonthly)
      throw new FjvError(
        `${quote(total?.text)} ${notMonthly.meaning}, men raderna är månader. Ange varje månads egen förbrukning.`,
      );
    const values = rows.map(read);
    const twelve = { cells: values.map(({ cell }) => cell), columns: values.map(({ column }) => column) };
    return readTwelveMonths({ ...twelve, firstMonth }, kW, allowZeros);
  };
  const fromOwnRow = (row: Row, kW?: Exact): YearUse => {
    const stated = totalIn?.(row) ?? NO_CELL;
    const cells = monthIndexes && cellsAt(row, monthIndexes);
    if (!cells || (total && cells.every(isBlankOrZero))) {
      const kWh = readYearlyTotal(
        stated.cell,
        "Årsförbrukning",
        kW,
        allowZeros,
        stated.column,
        FOR_ALL_IN_MWH,
      );
      if (!cells && table.across.length > 0) refuseSumOfMonths(table, row, kWh);
      return spreadUse(kWh, winterShare);
    }
    const columns = mixesUnits ? monthReaders.map((read) => read(row).column) : months;
    const use = readTwelveMonths({ cells, columns, firstMonth: firstMonthIn(row) }, kW, allowZeros);
    if (!isBlankOrZero(stated.cell))
      refuseOtherTotal(stated, () => monthReaders.map((read) => read(row)), use);
    check.year(use.months, row.number);
    return use;
  };
  return (row, kW) => {
    const fault = findings.faults.get(row);
    if (fault) throw fault;
    const year = totalIn && findings.years.get(row);
    const use = year ? fromRows(year, totalIn, kW) : fromOwnRow(row, kW);
    if (year) check.year(use.months, row.number);
    check.hours(use.total, kW, DAYS_A_YEAR, row.number);
    return use;
  };
}
