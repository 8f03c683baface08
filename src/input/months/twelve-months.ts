import { monthlyUse, type YearUse } from "../../engine/billing/year-use";
import { ALL_MONTHS, monthOfYearOf, type Month } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { monthName } from "../../engine/swedish";
import type { Cell } from "../values/cell";
import { isPlainQuantity, readQuantity, type NumberContext } from "../values/numbers";
import { FOR_ALL_IN_MWH, refuseLikelyThousands, refuseLikelyMWh, refuseTooFewHours } from "../values/slips";
import { isBlank } from "../values/text";
import { nameOfMonth, type MonthEntry } from "./month-entries";
import { checkRising } from "./rising";

/** Twelve cells from January, with the columns that they stand in. */
export interface TwelveCells {
  readonly cells: readonly Cell[];
  readonly columns?: readonly (NumberContext | undefined)[];
  readonly firstMonth?: Month;
}

const USE_NAMES = ALL_MONTHS.map((month) => `Förbrukning för ${monthName(month)}`);

export const zeroUse = (name: string): FjvError =>
  new FjvError(`${name} är 0 för hela året. Fyll i kWh, eller ange val "nollor=ja" om 0 stämmer.`);

/** `capacity` is in kW. */
export function readTwelveMonths(
  { cells, columns, firstMonth }: TwelveCells,
  capacity: Exact | undefined,
  allowZeros: boolean,
): YearUse {
  const months = new Array<Exact>(12);
  let hasUnit = false;
  let zeros = 0;
  for (let month = 0; month < 12; month++) {
    const cell = cells[month];
    const column = columns?.[month];
    if (isPlainQuantity(cell, "energy", column)) {
      months[month] = Exact.of(cell);
      hasUnit ||= !!column?.unit;
      continue;
    }
    const read = readQuantity(cell, USE_NAMES[month] as string, "energy", column);
    months[month] = read.value;
    hasUnit ||= read.hasUnit;
    if (read.value.isZero()) zeros++;
  }
  const use = monthlyUse(months, firstMonth);
  if (zeros === 12 && !allowZeros) throw zeroUse("Förbrukning");
  const december = months[11] as Exact;
  if (zeros === 0 && december.plus(december).equals(use.total)) {
    throw new FjvError(
      "Förbrukning för december är lika med de andra månadernas summa. Markera tolv månader, utan summaraden.",
    );
  }
  refuseLikelyThousands(use.total, cells);
  if (hasUnit) return use;
  const start = monthOfYearOf(firstMonth ?? 0);
  checkRising(start === 0 ? months : [...months.slice(start), ...months.slice(0, start)], false);
  const total = { value: use.total, hasUnit };
  // With no effekt to judge by, heat in most months of a year that sums so low gives MWh away.
  if (!capacity && zeros < 6) refuseLikelyMWh(total, "Årets förbrukning", FOR_ALL_IN_MWH);
  refuseTooFewHours(total, capacity, "Årets förbrukning", FOR_ALL_IN_MWH);
  return use;
}

/** Twelve consecutive months, from January. Incomplete months before and after them do not count. */
export function pickYear(
  entries: readonly MonthEntry[],
  name: string,
): { months: MonthEntry[]; first: Month } {
  const sorted = entries.toSorted((a, b) => a.month - b.month);
  const isKnown = ({ isIncomplete, value }: MonthEntry): boolean => !isIncomplete && !isBlank(value.cell);
  const year =
    sorted.length > 12 ? sorted.slice(sorted.findIndex(isKnown), sorted.findLastIndex(isKnown) + 1) : sorted;
  const first = year[0]?.month ?? 0;
  const gap = year.findIndex((entry, index) => entry.month !== first + index || entry.isIncomplete);
  if (gap >= 0 && year.length <= 12) {
    throw new FjvError(
      `${name} saknar ett komplett värde för ${nameOfMonth(first + gap)}. Ett år kräver tolv hela månader i följd.`,
    );
  }
  if (year.length !== 12) {
    const span =
      year.length > 0 ? `, ${nameOfMonth(first)} till ${nameOfMonth(year.at(-1)?.month ?? first)}` : "";
    const count = year.length === 1 ? "1 månad" : `${year.length} månader`;
    throw new FjvError(`${name} har ${count}${span}. Ett år kräver exakt tolv månader i följd.`);
  }
  return { months: year.sort((a, b) => monthOfYearOf(a.month) - monthOfYearOf(b.month)), first };
}
