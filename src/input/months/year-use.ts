import { ALL_MONTHS, monthOfYearOf, type Month } from "../../engine/calendar";
import { monthlyUse, spreadUse, type YearFlow, type YearUse } from "../../engine/billing/year-use";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { monthLabel, monthName } from "../../engine/swedish";
import { isAbsent, isSingle, rangeOf, requireValue, singleCell, vectorOf } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { readQuantity, type NumberContext, type Quantity } from "../values/numbers";
import type { ColumnSpec } from "../table/header-row";
import { isBlank, quote } from "../values/text";
import { ENERGY_COLUMN, FLOW_COLUMN } from "../table/columns";
import { hasYear, nameOfMonth, readMonthTable, type MonthRow } from "./month-table";
import { refuseLikelyMWh, refuseTooFewHours } from "../values/slips";

export interface YearSettings {
  readonly winterShare?: Exact;
  readonly allowZeros: boolean;
}

/** Twelve cells from January, with the columns that they stand in. */
export interface TwelveCells {
  readonly cells: readonly Cell[];
  readonly columns?: readonly (NumberContext | undefined)[];
  readonly firstMonth?: Month;
}

const USE_NAMES = ALL_MONTHS.map((month) => `Förbrukning för ${monthName(month)}`);

const zeroUse = (name: string): FjvError =>
  new FjvError(`${name} är 0 för hela året. Fyll i kWh, eller ange val "nollor=ja" om 0 stämmer.`);

export function readYearlyTotal(
  cell: Cell,
  name: string,
  capacity: Exact | undefined,
  allowZeros: boolean,
  column?: NumberContext,
): Exact {
  const total = readQuantity(requireValue(cell, name, "Ange årets kWh."), name, "energy", column);
  if (cell === 0 && !allowZeros) throw zeroUse(name);
  if (cell !== 0) refuseLikelyMWh(total, name);
  refuseTooFewHours(total, capacity, name);
  return total.value;
}

export function readTwelveMonths(
  { cells, columns, firstMonth }: TwelveCells,
  capacity: Exact | undefined,
  allowZeros: boolean,
): YearUse {
  const read = USE_NAMES.map((name, month): Quantity =>
    readQuantity(cells[month], name, "energy", columns?.[month]),
  );
  const use = monthlyUse(
    read.map(({ value }) => value),
    firstMonth,
  );
  if (use.total.isZero() && !allowZeros) throw zeroUse("Förbrukning");
  const december = use.months[11] as Exact;
  if (december.plus(december).equals(use.total) && use.months.every((value) => !value.isZero())) {
    throw new FjvError(
      "Förbrukning för december är lika med de andra månadernas summa. Markera tolv månader, utan summaraden.",
    );
  }
  const total = { value: use.total, hasUnit: read.some(({ hasUnit }) => hasUnit) };
  // With no effekt to judge by, heat in most months of a year that sums so low gives MWh away.
  if (!capacity && use.months.filter((value) => value.isZero()).length < 6)
    refuseLikelyMWh(total, "Årets förbrukning");
  refuseTooFewHours(total, capacity, "Årets förbrukning");
  return use;
}

/** Twelve consecutive months. Incomplete months before and after them do not count. */
function twelveOfTable(rows: readonly MonthRow<"value">[], name: string): TwelveCells {
  const sorted = rows.toSorted((a, b) => a.month - b.month);
  const isKnown = ({ isIncomplete, values }: MonthRow<"value">): boolean =>
    !isIncomplete && !isBlank(values.value.cell);
  const year =
    sorted.length > 12 ? sorted.slice(sorted.findIndex(isKnown), sorted.findLastIndex(isKnown) + 1) : sorted;
  const first = year[0]?.month ?? 0;
  const gap = year.findIndex((row, index) => row.month !== first + index || row.isIncomplete);
  if (gap >= 0 && year.length <= 12) {
    throw new FjvError(
      `${name} saknar ett komplett värde för ${nameOfMonth(first + gap)}. Ett år kräver tolv hela månader i följd.`,
    );
  }
  if (year.length !== 12) {
    const span =
      year.length > 0 ? `, ${nameOfMonth(first)} till ${nameOfMonth(year.at(-1)?.month ?? first)}` : "";
    throw new FjvError(
      `${name} har ${year.length} månader${span}. Ett år kräver exakt tolv månader i följd.`,
    );
  }
  const values = year
    .toSorted((a, b) => monthOfYearOf(a.month) - monthOfYearOf(b.month))
    .map((row) => row.values.value);
  return {
    cells: values.map(({ cell }) => cell),
    columns: values.map(({ column }) => column),
    firstMonth: hasYear(first) ? first : undefined,
  };
}

function twelveOf(argument: Argument, name: string, column: ColumnSpec, unit: string): TwelveCells {
  const cells = vectorOf(argument);
  if (cells?.length === 12) return { cells };
  const range = rangeOf(argument);
  if (
    cells ||
    !range.some((row) => row.some((cell) => typeof cell === "string" && !isBlank(cell)) || row.length === 2)
  ) {
    throw new FjvError(
      `${name} har ${range.length * (range[0]?.length ?? 0)} celler. Ange ett tal, tolv månader från januari eller en tabell med Månad och ${unit}. Många kunder räknas med FJV.PORTFOLJ.`,
    );
  }
  return twelveOfTable(
    readMonthTable(range, { name, columns: { value: column }, wanted: `Månad och ${unit}` }),
    name,
  );
}

/** One number, twelve cells, or a table of month and kWh. */
export function readYearUse(
  argument: Argument,
  capacity: Exact | undefined,
  settings: YearSettings,
): YearUse {
  const { winterShare, allowZeros } = settings;
  if (isSingle(argument)) {
    return spreadUse(
      readYearlyTotal(singleCell(argument, ""), "Förbrukning", capacity, allowZeros),
      winterShare,
    );
  }
  const use = readTwelveMonths(twelveOf(argument, "Förbrukning", ENERGY_COLUMN, "kWh"), capacity, allowZeros);
  if (!winterShare) return use;
  throw new FjvError(
    "Val vinterandel fördelar ett årsvärde, men förbrukningen är redan angiven per månad. Ta bort valet.",
  );
}

export function readFlow(cell: Cell, column?: NumberContext): Exact | undefined {
  if (typeof cell === "boolean" || (typeof cell === "string" && /^(in|ex)kl/i.test(cell))) {
    throw new FjvError(
      `Flöde ${quote(cell)} ser ut att vara moms, som är ett senare argument. Lämna flöde tomt, med ett semikolon till.`,
    );
  }
  return isBlank(cell) ? undefined : readQuantity(cell, "Flöde", "volume", column).value;
}

/** Empty months are left for the list to judge, since it may price flow in some months only. */
export function readYearFlow(argument: Argument, use: YearUse): YearFlow | undefined {
  if (isAbsent(argument)) return undefined;
  if (isSingle(argument)) return readFlow(singleCell(argument, ""));
  const { cells, columns, firstMonth } = twelveOf(argument, "Flöde", FLOW_COLUMN, "m³");
  if (firstMonth && use.firstMonth && firstMonth !== use.firstMonth) {
    throw new FjvError(
      `Flöde börjar ${monthLabel(firstMonth)} men förbrukningen ${monthLabel(use.firstMonth)}. Ange samma tolv månader.`,
    );
  }
  return cells.map((cell, month) =>
    isBlank(cell)
      ? undefined
      : readQuantity(cell, `Flöde för ${monthName(month)}`, "volume", columns?.[month]).value,
  );
}
