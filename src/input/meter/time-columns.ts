import { SECONDS_PER_DAY } from "../../engine/swedish-time";
import { CLOCK, isIdHeader, METER_TIME } from "../fields/meter";
import { FROM, MONTH, PERIOD, READING_DAY, TO, YEAR } from "../fields/time";
import { tableRefusal } from "../table/refusals";
import type { Column } from "../table/table";
import type { Cell } from "../values/cell";
import { parseMoment, type Moment } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { quote, textOf } from "../values/text";
import {
  isBookkeeping,
  marksEnd,
  marksReading,
  marksStart,
  namesDays,
  namesLongerThanHours,
  namesMonths,
  namesQuarters,
  namesRepresentedDay,
  namesYears,
  onlyRestatesTime,
  namesPeriods,
} from "../vocabulary/time-words";
import type { Dating } from "./periods";
import { bestRanked, isTimeHeader, sampleCells, type SeriesTable } from "./series-table";
import { parseClock, parseYear, splitEnds } from "./time-text";
import { zoneIn, zoneInTitle } from "./time-zone";

/** The columns that tell when a row applies: a date, or a year and a month, and whatever goes with them. */
export interface TimeColumns extends Dating {
  readonly date?: Column;
  readonly end?: Column;
  readonly year?: Column;
  readonly month?: Column;
  readonly day?: Column;
  readonly clock?: Column;
  /** A month beside a start and an end, which must agree with them. */
  readonly statedMonth?: Column;
}

export const TIME_FIELDS = [METER_TIME, FROM, TO, READING_DAY, MONTH, YEAR, CLOCK, PERIOD];

const momentIn = (cell: Cell): ReturnType<typeof parseMoment> => parseMoment(splitEnds(cell)[0]);
const momentsIn = (table: SeriesTable, column: Column): Moment[] =>
  sampleCells(table, column)
    .map(momentIn)
    .filter((moment) => typeof moment === "object");

/** The day that SMHI says a value stands for counts first; then the finest time, and then a stated zone. */
function dateRank(table: SeriesTable, column: Column, prefersMonths: boolean): number {
  if (namesRepresentedDay(column)) return 100;
  const moments = momentsIn(table, column);
  const has = (precision: string): boolean => moments.some((moment) => moment.precision === precision);
  const fineness = has("time") ? 30 : has("month") ? (prefersMonths ? 40 : 10) : 20;
  return fineness + (marksStart(column) ? 2 : 0) + (zoneIn(column.text) ? 1 : 0);
}

const countDistinct = (table: SeriesTable, column: Column): number =>
  new Set(sampleCells(table, column)).size;

function chooseDate(table: SeriesTable, dates: readonly Column[], mayBeMonths: boolean): Column | undefined {
  // One date for the whole export dates no row.
  const varying = dates.filter((column) => countDistinct(table, column) > 1);
  const among = varying.length > 0 ? varying : dates;
  // With a row a month, the month says what the use belongs to, and a date only when it was read.
  const prefersMonths =
    mayBeMonths && new Set(among.map((column) => countDistinct(table, column))).size === 1;
  const found = bestRanked(among, (column) => dateRank(table, column, prefersMonths));
  const [date, twin] = found;
  if (!date || !twin || table.rows.every(({ cells }) => cells[date.index] === cells[twin.index])) return date;
  const reason = `två kolumner har tid, ${quote(date.text)} och ${quote(twin.text)}. Ange val "kolumn från=" och "kolumn till=" om de är periodens ändar, annars "kolumn tid=" för den som gäller.`;
  throw tableRefusal(table, reason, twin, { problem: "ambiguous", field: METER_TIME.name });
}

/** Of two columns of dates, the one that ends each row where the next row starts, or the day before. */
function findUnmarkedEnd(table: SeriesTable, dates: readonly Column[]): Column[] {
  const times = (column: Column): number[] =>
    momentsIn(table, column).flatMap(({ day, seconds, precision }) =>
      precision === "month" ? [] : day * SECONDS_PER_DAY + seconds,
    );
  const zoneOf = (column: Column): string =>
    JSON.stringify(zoneIn(column.text) ?? { offset: momentsIn(table, column)[0]?.offset });
  const closes = (start: Column, end: Column): boolean => {
    const [starts, ends] = [times(start), times(end)];
    const chained = ends.filter((at) => starts.includes(at) || starts.includes(at + SECONDS_PER_DAY));
    const isLater =
      starts.length > 1 && ends.length === starts.length && ends.every((at, row) => at > (starts[row] ?? at));
    // The same hour in two time zones chains too, but then one of them names its zone.
    return isLater && chained.length * 2 >= ends.length && zoneOf(start) === zoneOf(end);
  };
  return dates.filter((end) => !namesRepresentedDay(end) && dates.some((start) => closes(start, end)));
}

function logTimes({ log, freeColumns }: SeriesTable, time: TimeColumns): void {
  for (const column of freeColumns.filter(onlyRestatesTime))
    log.skip(column, "Tiden läses ur en annan kolumn.");
  for (const column of freeColumns.filter((free) => isTimeHeader(free) && isBookkeeping(free)))
    log.skip(column, "Säger inte när värmen användes.");
  const dateField = { start: FROM, end: TO, reading: READING_DAY, none: METER_TIME }[time.side ?? "none"];
  if (time.date) log.use(time.date, time.namesMonths ? MONTH : time.clock ? METER_TIME : dateField);
  if (time.end) log.use(time.end, TO);
  if (time.year) log.use(time.year, YEAR);
  if (time.month) log.use(time.month, MONTH);
  if (time.day) log.use(time.day, METER_TIME, "Dagen i månaden.");
  if (time.clock) log.use(time.clock, CLOCK);
  if (time.statedMonth) log.use(time.statedMonth, MONTH, "Kontrolleras mot Från och Till.");
}

/** True if at least half of the column's first cells pass the test. */
function mostly(table: SeriesTable, column: Column | undefined, test: (cell: Cell) => unknown): boolean {
  const sample = column ? sampleCells(table, column) : [];
  return sample.length > 0 && sample.filter(test).length * 2 >= sample.length;
}

const isClock = (cell: Cell): boolean => parseClock(cell) !== undefined;
const isMonthName = (cell: Cell): boolean => monthNamedOrNumbered(textOf(cell)) !== undefined;
const isMonthColumn = (column: Column): boolean =>
  namesMonths(column) && !marksStart(column) && !marksEnd(column);

/** The time columns that `val` names, told apart by what their cells hold. */
interface GivenColumns {
  readonly clock?: Column;
  readonly month?: Column;
  readonly date?: Column;
}

function findGiven(table: SeriesTable): GivenColumns {
  const { chosen } = table;
  const given = [FROM, METER_TIME, READING_DAY, PERIOD, MONTH].flatMap(({ name }) => chosen.get(name) ?? []);
  const time = chosen.get(METER_TIME.name);
  const clock = chosen.get(CLOCK.name) ?? (mostly(table, time, isClock) ? time : undefined);
  const month = given.find((column) => column !== clock && mostly(table, column, isMonthName));
  return { clock, month, date: given.find((column) => column !== month && column !== clock) };
}

/** Columns that hold a part of a date. */
interface DateParts {
  readonly year?: Column;
  readonly month?: Column;
  readonly day?: Column;
  readonly clocks: readonly Column[];
}

function findParts(table: SeriesTable, named: readonly Column[], given: GivenColumns): DateParts {
  const part = (isNamed: (column: Column) => boolean, test: (cell: Cell) => unknown): Column | undefined =>
    named.find((column) => isNamed(column) && mostly(table, column, test));
  const year = table.chosen.get(YEAR.name) ?? part(namesYears, parseYear);
  const month = given.month ?? part(namesPeriods, isMonthName);
  const day = part(namesDays, (cell) => /^\d\d?$/.test(textOf(cell)));
  const clocks = named.filter(
    (column) =>
      ![year, month, day].includes(column) && !namesLongerThanHours(column) && mostly(table, column, isClock),
  );
  return { year, month, day, clocks };
}

/** Columns that hold whole dates. */
function findDates(
  table: SeriesTable,
  named: readonly Column[],
  given: GivenColumns,
  parts: DateParts,
): Column[] {
  const dates = given.month ? [] : named.filter((column) => mostly(table, column, momentIn));
  if (dates.length > 0 || parts.month || given.date) return dates;
  // Under an unknown header only text is taken for dates, since an amount can look like a serial.
  const isDateText = (cell: Cell): boolean => typeof cell === "string" && !!momentIn(cell);
  const unnamed = table.freeColumns.filter(
    (column) => !isIdHeader(column) && !column.unit && mostly(table, column, isDateText),
  );
  // A column of unreadable dates is still the date column, so that the error can name its first row.
  return unnamed.length > 0 ? unnamed : named.filter((column) => column !== parts.year).slice(0, 1);
}

interface Ends {
  readonly start?: Column;
  readonly end?: Column;
  /** The dates that are not ends. */
  readonly starts: readonly Column[];
}

function findEnds(
  table: SeriesTable,
  dates: readonly Column[],
  { date }: GivenColumns,
  holdsUse: boolean,
): Ends {
  const isGivenEnd = !!date && date === table.chosen.get(METER_TIME.name) && marksEnd(date);
  const ends = dates.some(marksEnd) ? dates.filter(marksEnd) : findUnmarkedEnd(table, date ? [] : dates);
  const end = table.chosen.get(TO.name) ?? (isGivenEnd ? date : chooseDate(table, ends, false));
  const starts = dates.filter((column) => !ends.includes(column));
  const hasBothEnds = !!end && starts.some(marksStart);
  const start = date && !isGivenEnd ? date : chooseDate(table, starts, holdsUse && !hasBothEnds);
  return { start, end, starts };
}

/** A column of clock times counts only beside dates that have none. */
function findClock(table: SeriesTable, date: Column | undefined, { clocks }: DateParts): Column | undefined {
  if (date && momentsIn(table, date).some(({ seconds }) => seconds > 0)) return undefined;
  return clocks.find((column) => !marksEnd(column)) ?? clocks[0];
}

/** The end is read beside a start that is a day or a time, or that its header calls a start. */
function endOfPeriod(
  table: SeriesTable,
  { start, end, starts }: Ends,
  clock: Column | undefined,
): Pick<TimeColumns, "end" | "statedMonth"> {
  if (!start || !end) return {};
  const isPeriod =
    !clock && momentsIn(table, start).some(({ precision }) => precision !== "month" || marksStart(start));
  if (!isPeriod) return table.chosen.has(TO.name) ? { end } : {};
  return { end, statedMonth: starts.find((column) => column !== start && isMonthColumn(column)) };
}

/** `holdsUse` is false where a row is a moment, as a register's reading is, and not a period. */
export function findTimeColumns(table: SeriesTable, holdsUse: boolean): TimeColumns {
  const named = table.freeColumns.filter((column) => isTimeHeader(column) && !isBookkeeping(column));
  const given = findGiven(table);
  const parts = findParts(table, named, given);
  const ends = findEnds(table, findDates(table, named, given, parts), given, holdsUse);
  const date = ends.start ?? ends.end;
  const { year, month, day } = parts;
  if (!date && !month) {
    const reason = 'ingen kolumn har datum eller månad. Peka ut den med val "kolumn tid=" och dess rubrik.';
    throw tableRefusal(table, reason, undefined, { problem: "missing", field: METER_TIME.name });
  }
  const clock = given.clock ?? findClock(table, date, parts);
  const time: TimeColumns = {
    ...(date ? { date, year: namesQuarters(date) ? year : undefined } : { year, month }),
    ...endOfPeriod(table, ends, clock),
    day,
    clock,
    ...(zoneIn(clock?.text ?? "") ?? zoneIn(date?.text ?? "") ?? zoneInTitle(table)),
    isGrid: !!table.across,
    namesMonths: !!date && (date === table.chosen.get(MONTH.name) || isMonthColumn(date)),
    side: findSide(table, clock ?? date, date),
  };
  logTimes(table, time);
  return time;
}

function findSide({ chosen }: SeriesTable, timed?: Column, date?: Column): Dating["side"] {
  if (!timed || !date) return timed && marksEnd(timed) ? "end" : undefined;
  if (date === chosen.get(READING_DAY.name)) return "reading";
  if (date === chosen.get(FROM.name)) return "start";
  if (date === chosen.get(TO.name) || marksEnd(timed)) return "end";
  if (marksStart(timed)) return "start";
  return marksReading(timed) ? "reading" : undefined;
}
