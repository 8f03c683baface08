import {
  civilDate,
  lastDayOf,
  lengthOf,
  monthContaining,
  wholeMonth,
  type Day,
  type Month,
  type Period,
} from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { daysLabel } from "../../engine/swedish";
import { SECONDS_PER_DAY, swedishOffset } from "../../engine/swedish-time";
import { requireValue, vectorOf } from "./argument";
import type { Argument, Cell } from "./cell";
import { parseMoment, type DateOrder, type Moment } from "./moment";
import { splitSpan } from "./spans";
import { quote } from "./text";

/** What the rest of a table says about one of its dates. */
export interface DateContext {
  readonly dateOrder?: () => DateOrder | undefined;
}

const LONGEST_PERIOD_DAYS = 3660;
const DAY_EXAMPLE = '"2026-01-31"';
const MONTH_EXAMPLE = '"2026-01"';

export function readMoment(
  cell: Cell | undefined,
  name: string,
  example: string,
  context?: DateContext,
): Moment {
  const given = requireValue(cell, name, `Skriv till exempel ${example}.`);
  const unaided = parseMoment(given);
  const moment = unaided === "ambiguous" ? parseMoment(given, context?.dateOrder?.()) : unaided;
  if (typeof moment === "object") return moment;
  if (unaided === "ambiguous") {
    throw new FjvError(
      `${name} ${quote(cell)} kan läsas med dag eller månad först${/^\W*\d\d-\d+-\d\d\b/.test(String(given)) ? ", eller med året först" : ""}. Skriv som ${DAY_EXAMPLE}.`,
    );
  }
  throw new FjvError(
    typeof given === "number"
      ? `${name} ${quote(cell)} är inget datum mellan år 2000 och 2100. Skriv ${example}, med citattecken i en formel.`
      : `${name} ${quote(cell)} går inte att läsa som ett datum. Skriv till exempel ${example}.`,
  );
}

function swedishDayOf({ day, seconds, offset }: Moment): Day {
  if (offset === undefined) return day;
  const utc = day * SECONDS_PER_DAY + seconds - offset;
  return Math.floor((utc + swedishOffset(utc)) / SECONDS_PER_DAY);
}

export function readDay(cell: Cell | undefined, name: string, context?: DateContext): Day {
  const moment = readMoment(cell, name, DAY_EXAMPLE, context);
  if (moment.precision !== "month") return swedishDayOf(moment);
  throw new FjvError(`${name} ${quote(cell)} är en hel månad. Ange en dag, till exempel ${DAY_EXAMPLE}.`);
}

/** A month, or any date in it. */
export function readMonth(cell: Cell | undefined, name: string, context?: DateContext): Month {
  return monthContaining(swedishDayOf(readMoment(cell, name, MONTH_EXAMPLE, context)));
}

/** A day, or the first day of a month. */
export function readFirstDay(cell: Cell | undefined, name: string, context?: DateContext): Day {
  return swedishDayOf(readMoment(cell, name, DAY_EXAMPLE, context));
}

/** A day, or the last day of a month. */
export function readLastDay(cell: Cell | undefined, name: string, context?: DateContext): Day {
  const moment = readMoment(cell, name, DAY_EXAMPLE, context);
  return moment.precision === "month" ? lastDayOf(monthContaining(moment.day)) : swedishDayOf(moment);
}

function periodBetween(first: Day, last: Day): Period {
  const period = { first, last };
  if (last < first)
    throw new FjvError(`Perioden ${daysLabel(period)} slutar innan den börjar. Ange första dagen först.`);
  if (lengthOf(period) <= LONGEST_PERIOD_DAYS) return period;
  throw new FjvError(`Perioden ${daysLabel(period)} är längre än tio år. Kontrollera årtalen.`);
}

/** A period's ends as they are written. */
export interface WrittenPeriod extends Period {
  /** The end is a day, and not a month or a quarter. */
  readonly endsOnDay: boolean;
  readonly endsAtMidnight: boolean;
}

export function readEnds(
  [from, to]: readonly (Cell | undefined)[],
  [fromName, toName]: readonly [string, string],
  [fromContext, toContext]: readonly (DateContext | undefined)[] = [],
): WrittenPeriod {
  const first = readFirstDay(from, fromName, fromContext);
  const end = readMoment(to, toName, DAY_EXAMPLE, toContext);
  const last = end.precision === "month" ? lastDayOf(monthContaining(end.day)) : swedishDayOf(end);
  return {
    ...periodBetween(first, last),
    endsOnDay: end.precision !== "month",
    endsAtMidnight: end.precision === "time" && swedishDayOf({ ...end, ...secondBefore(end) }) < last,
  };
}

const secondBefore = ({ day, seconds }: Moment): Pick<Moment, "day" | "seconds"> =>
  seconds > 0 ? { day, seconds: seconds - 1 } : { day: day - 1, seconds: SECONDS_PER_DAY - 1 };

/** A month, a quarter, a span of months, or two days in one text. */
export function readWrittenPeriod(
  cell: Cell | undefined,
  name: string,
  context?: DateContext,
): WrittenPeriod {
  const ends = typeof cell === "string" ? splitSpan(cell) : undefined;
  if (ends) return readEnds(ends, [name, name], [context, context]);
  return { ...wholeMonth(readMonth(cell, name, context)), endsOnDay: false, endsAtMidnight: false };
}

const isFirstOfMonth = (day: Day): boolean => civilDate(day).dayOfMonth === 1;

/** A period from a 1st to a later 1st ends the day before. */
export const withoutNextFirst = ({ first, last }: Period): Period => ({
  first,
  last: last > first && isFirstOfMonth(first) && isFirstOfMonth(last) ? last - 1 : last,
});

const asArgument = (period: WrittenPeriod): Period =>
  period.endsAtMidnight ? withoutNextFirst(period) : { first: period.first, last: period.last };

export const readPeriodCell = (cell: Cell | undefined, name: string, context?: DateContext): Period =>
  asArgument(readWrittenPeriod(cell, name, context));

export function readPeriod(argument: Argument): Period {
  const cells = vectorOf(argument) ?? [];
  if (cells.length === 1) return readPeriodCell(cells[0], "Period");
  if (cells.length === 2) return asArgument(readEnds(cells, ["Periodens första dag", "Periodens sista dag"]));
  throw new FjvError(
    "Period ska vara en månad eller två celler med första och sista dag. Många fakturor räknas med FJV.FAKTURAKONTROLL.",
  );
}
