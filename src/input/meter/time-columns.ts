import { FjvError } from "../../engine/error";
import { SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { isBlank, quote, textOf } from "../values/text";
import { yearIn, type Grid } from "./grid";
import { firstEndOf, parseClock } from "./time-text";
import {
  bestOf,
  isBookkeeping,
  isIdLabel,
  isTimeLabel,
  marksEnd,
  marksStart,
  type Label,
} from "./vocabulary";

/** The columns that tell when a row applies: a date, or a year and a month, and whatever goes with them. */
export interface TimeColumns {
  readonly date?: Label;
  readonly end?: Label;
  readonly year?: Label;
  readonly month?: Label;
  readonly day?: Label;
  readonly clock?: Label;
  /** Seconds ahead of UTC, if the header names a time zone. */
  readonly offset?: number;
  /** The only time given is the period's end. */
  readonly isEndOnly: boolean;
}

const SAMPLE_ROWS = 60;

function sampleOf(grid: Grid, { index }: Label): Cell[] {
  const cells: Cell[] = [];
  for (const row of grid.rows) {
    if (!isBlank(row.cells[index]) && cells.push(row.cells[index] ?? null) === SAMPLE_ROWS) break;
  }
  return cells;
}

function offsetIn({ text }: Label): number | undefined {
  const [zone, hours = "0"] = /(?:utc|gmt) ?([+-]\d\d?)?/i.exec(text) ?? [];
  return zone ? Number(hours) * SECONDS_PER_HOUR : undefined;
}

const momentIn = (cell: Cell): ReturnType<typeof parseMoment> => parseMoment(firstEndOf(cell));

/** The day that SMHI says a value stands for counts first; then the finest time, and then a stated zone. */
function rankOfDate(grid: Grid, label: Label): number {
  if (label.key.startsWith("representativ")) return 100;
  const moments = sampleOf(grid, label).map(momentIn);
  const has = (precision: string): boolean =>
    moments.some((m) => typeof m === "object" && m.precision === precision);
  const fineness = has("time") ? 30 : has("month") ? 10 : 20;
  return fineness + (marksStart(label) ? 2 : 0) + (offsetIn(label) === undefined ? 0 : 1);
}

function oneOf(grid: Grid, dates: readonly Label[], name: string): Label | undefined {
  const [date, twin] = bestOf(dates, (label) => rankOfDate(grid, label));
  if (!date || !twin || grid.rows.every(({ cells }) => cells[date.index] === cells[twin.index])) return date;
  throw new FjvError(
    `${name} har två kolumner med tid: ${quote(date.text)} och ${quote(twin.text)}. Ta bort den ena, eller kalla dem Från och Till.`,
  );
}

/** Dates such as 01/02/2025, in a column that does not prove their order. */
export const hasAmbiguousDates = (grid: Grid): boolean =>
  grid.labels
    .filter(isTimeLabel)
    .some(
      (label) => sampleOf(grid, label).some((cell) => momentIn(cell) === "ambiguous") && !label.dateOrder?.(),
    );

export function findTimeColumns(grid: Grid, name: string): TimeColumns {
  const mostly = (label: Label, test: (cell: Cell) => unknown): boolean => {
    const sample = sampleOf(grid, label);
    return sample.length > 0 && sample.filter(test).length * 2 >= sample.length;
  };
  const named = grid.labels.filter((label) => isTimeLabel(label) && !isBookkeeping(label));
  const part = (header: RegExp, test: (cell: Cell) => unknown): Label | undefined =>
    named.find((label) => header.test(label.key) && mostly(label, test));
  const year = part(/ar$|artal|year/, yearIn);
  const month = part(/man|month|period/, (cell) => monthNamedOrNumbered(textOf(cell)) !== undefined);
  const day = part(/dag|dygn|day|datum/, (cell) => /^\d\d?$/.test(textOf(cell)));
  const clocks = named.filter(
    (label) => ![year, month, day].includes(label) && mostly(label, (cell) => parseClock(cell) !== undefined),
  );
  const timesOfDay = clocks.filter((label) => !/vecka|week|dag|day|man|month|antal/.test(label.key));

  let dates = named.filter((label) => mostly(label, momentIn));
  if (dates.length === 0 && !month) {
    // Under an unknown header only text is taken for dates, since an amount can look like a serial.
    const isDateText = (cell: Cell): boolean => typeof cell === "string" && !!momentIn(cell);
    dates = grid.labels.filter((label) => !isIdLabel(label) && !label.unit && mostly(label, isDateText));
  }
  // A column of unreadable dates is still the date column, so that the error can name its first row.
  if (dates.length === 0 && !month) dates = named.filter((label) => label !== year).slice(0, 1);

  const start = oneOf(
    grid,
    dates.filter((label) => !marksEnd(label)),
    name,
  );
  const end = oneOf(grid, dates.filter(marksEnd), name);
  const date = start ?? end;
  const moments = date ? sampleOf(grid, date).map(momentIn) : [];
  const isTimed = moments.some((moment) => typeof moment === "object" && moment.seconds > 0);
  const clock = isTimed ? undefined : (timesOfDay.find((label) => !marksEnd(label)) ?? timesOfDay[0]);
  const timed = clock ?? date;
  return {
    ...(date ? { date, end: start && !clock ? end : undefined } : { year, month }),
    day,
    clock,
    offset: (clock && offsetIn(clock)) ?? (date && offsetIn(date)),
    isEndOnly: !!timed && marksEnd(timed),
  };
}
