import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { CLOCK, isIdHeader, METER_TIME } from "../fields/meter";
import { FROM, MONTH, PERIOD, READING_DAY, TO, YEAR } from "../fields/time";
import type { Header } from "../table/header";
import { tableRefusal } from "../table/refusals";
import type { Column } from "../table/table";
import type { Cell } from "../values/cell";
import { parseMoment, type Moment } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { quote, textOf } from "../values/text";
import type { Dating } from "./periods";
import { bestRanked, isTimeHeader, sampleCells, type SeriesTable } from "./series-table";
import { parseClock, parseYear, splitEnds } from "./time-text";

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

const marksStart = ({ key, words }: Header): boolean =>
  /start|^fran|from|^fom|begin|borjan/.test(key) ||
  /(datum|period)fom$/.test(key) ||
  words.some((word) => /^(fran|fra|foreg\w*|previous)$/.test(word));
const marksEnd = (header: Header): boolean =>
  !marksStart(header) && /slut|^til(?!lfalle)|till$|^to|tom$|to$|^end|end(ing)?$|until/.test(header.key);
const marksReading = ({ key }: Header): boolean =>
  /avlas|^avl(dat|dag)|reading|^read|readdate|dateread/.test(key);
const namesMonths = (header: Header | undefined): boolean => /man|month/.test(header?.key ?? "");

const namesQuarters = ({ key }: Header): boolean => /^(kvartal|quarter)$/.test(key);

/** When the row was made, not when the heat was used. */
const BOOKKEEPING = [
  ...["regist", "skapad", "uppdat", "andrad", "export", "faktura", "forfall", "betal", "bokf", "inflytt"],
  ...["created", "updated", "modified", "invoice", "duedate", "drifttid", "veckodag", "weekday", "byggar"],
];
const isBookkeeping = ({ key }: Header): boolean =>
  BOOKKEEPING.some((part) => key.includes(part)) && !/period|manad/.test(key);

/** Windows calls Swedish time `(UTC+01:00) … Stockholm` in summer too. */
function zoneOffset({ text }: { text: string }): number | undefined {
  const [zone, hours = "0"] = /(?:utc|gmt) ?([+-]\d\d?)?/i.exec(text) ?? [];
  return zone && !/stockholm|amsterdam/i.test(text) ? Number(hours) * SECONDS_PER_HOUR : undefined;
}

/** Only plain UTC is taken from above the table, since `UTC+2` there is as often the zone on the day of export. */
const zoneInTitle = ({ titleRows }: SeriesTable): 0 | undefined =>
  titleRows.some((row) =>
    /(zone?|tider (anges )?i|times (are )?in)\W+utc\W*$/i.test(
      row.map(textOf).join(" ").replace(/ 0\b/g, ""),
    ),
  )
    ? 0
    : undefined;

const momentIn = (cell: Cell): ReturnType<typeof parseMoment> => parseMoment(splitEnds(cell)[0]);
const momentsIn = (table: SeriesTable, column: Column): Moment[] =>
  sampleCells(table, column)
    .map(momentIn)
    .filter((moment) => typeof moment === "object");

/** The day that SMHI says a value stands for counts first; then the finest time, and then a stated zone. */
function dateRank(table: SeriesTable, column: Column, prefersMonths: boolean): number {
  if (column.key.startsWith("representativ")) return 100;
  const moments = momentsIn(table, column);
  const has = (precision: string): boolean => moments.some((moment) => moment.precision === precision);
  const fineness = has("time") ? 30 : has("month") ? (prefersMonths ? 40 : 10) : 20;
  return fineness + (marksStart(column) ? 2 : 0) + (zoneOffset(column) === undefined ? 0 : 1);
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
  const zoneIn = (column: Column): number | undefined =>
    zoneOffset(column) ?? momentsIn(table, column)[0]?.offset;
  const closes = (start: Column, end: Column): boolean => {
    const [starts, ends] = [times(start), times(end)];
    const chained = ends.filter((at) => starts.includes(at) || starts.includes(at + SECONDS_PER_DAY));
    const isLater =
      starts.length > 1 && ends.length === starts.length && ends.every((at, row) => at > (starts[row] ?? at));
    // The same hour in two time zones chains too, but then one of them names its zone.
    return isLater && chained.length * 2 >= ends.length && zoneIn(start) === zoneIn(end);
  };
  return dates.filter(
    (end) => !end.key.startsWith("representativ") && dates.some((start) => closes(start, end)),
  );
}

/** Dates such as 01/02/2025, in a column that does not prove their order. */
export const hasAmbiguousDates = (table: SeriesTable): boolean =>
  table.openColumns.some(
    (column) =>
      (isTimeHeader(column) || !table.freeColumns.includes(column)) &&
      sampleCells(table, column).some((cell) => momentIn(cell) === "ambiguous") &&
      !column.dateOrder?.(),
  );

function logTimes({ log, freeColumns }: SeriesTable, time: TimeColumns): void {
  for (const column of freeColumns.filter(isTimeHeader))
    log.skip(
      column,
      isBookkeeping(column) ? "Säger inte när värmen användes." : "Tiden läses ur en annan kolumn.",
    );
  const dateField = { start: FROM, end: TO, reading: READING_DAY, none: METER_TIME }[time.side ?? "none"];
  if (time.date) log.use(time.date, time.namesMonths ? MONTH : time.clock ? METER_TIME : dateField);
  if (time.end) log.use(time.end, TO);
  if (time.year) log.use(time.year, YEAR);
  if (time.month) log.use(time.month, MONTH);
  if (time.day) log.use(time.day, METER_TIME, "Dagen i månaden.");
  if (time.clock) log.use(time.clock, CLOCK);
  if (time.statedMonth) log.use(time.statedMonth, MONTH, "Kontrolleras mot Från och Till.");
}

/** `holdsUse` is false where a row is a moment, as a register's reading is, and not a period. */
export function findTimeColumns(table: SeriesTable, holdsUse: boolean): TimeColumns {
  const mostly = (column: Column | undefined, test: (cell: Cell) => unknown): column is Column => {
    const sample = column ? sampleCells(table, column) : [];
    return sample.length > 0 && sample.filter(test).length * 2 >= sample.length;
  };
  const chosen = ({ name }: { name: string }): Column | undefined => table.chosen.get(name);
  const isClock = (cell: Cell): boolean => parseClock(cell) !== undefined;
  const isMonthName = (cell: Cell): boolean => monthNamedOrNumbered(textOf(cell)) !== undefined;
  const named = table.freeColumns.filter((column) => isTimeHeader(column) && !isBookkeeping(column));
  const part = (header: RegExp, test: (cell: Cell) => unknown): Column | undefined =>
    named.find((column) => header.test(column.key) && mostly(column, test));

  const given = [FROM, METER_TIME, READING_DAY, PERIOD, MONTH].flatMap((field) => chosen(field) ?? []);
  const givenClock = chosen(CLOCK) ?? [chosen(METER_TIME)].find((column) => mostly(column, isClock));
  const givenMonth = given.find((column) => column !== givenClock && mostly(column, isMonthName));
  const givenDate = given.find((column) => column !== givenMonth && column !== givenClock);
  const year = chosen(YEAR) ?? part(/ar$|artal|year/, parseYear);
  const month = givenMonth ?? part(/man|month|period/, isMonthName);
  const day = part(/dag|dygn|day|datum/, (cell) => /^\d\d?$/.test(textOf(cell)));
  const clocks = named.filter(
    (column) =>
      ![year, month, day].includes(column) &&
      !/vecka|week|dag|day|man|month|antal|kvartal|quarter/.test(column.key) &&
      mostly(column, isClock),
  );

  let dates = givenMonth ? [] : named.filter((column) => mostly(column, momentIn));
  if (dates.length === 0 && !month && !givenDate) {
    // Under an unknown header only text is taken for dates, since an amount can look like a serial.
    const isDateText = (cell: Cell): boolean => typeof cell === "string" && !!momentIn(cell);
    dates = table.freeColumns.filter(
      (column) => !isIdHeader(column) && !column.unit && mostly(column, isDateText),
    );
    // A column of unreadable dates is still the date column, so that the error can name its first row.
    if (dates.length === 0) dates = named.filter((column) => column !== year).slice(0, 1);
  }
  const isGivenEnd = !!givenDate && givenDate === chosen(METER_TIME) && marksEnd(givenDate);
  const ends = dates.some(marksEnd) ? dates.filter(marksEnd) : findUnmarkedEnd(table, givenDate ? [] : dates);
  const end = chosen(TO) ?? (isGivenEnd ? givenDate : chooseDate(table, ends, false));
  const starts = dates.filter((column) => !ends.includes(column));
  const hasBothEnds = !!end && starts.some(marksStart);
  const start = givenDate && !isGivenEnd ? givenDate : chooseDate(table, starts, holdsUse && !hasBothEnds);
  const date = start ?? end;
  if (!date && !month) {
    const reason = 'ingen kolumn har datum eller månad. Peka ut den med val "kolumn tid=" och dess rubrik.';
    throw tableRefusal(table, reason, undefined, { problem: "missing", field: METER_TIME.name });
  }
  const moments = date ? momentsIn(table, date) : [];
  const isTimed = moments.some(({ seconds }) => seconds > 0);
  const clock =
    givenClock ?? (isTimed ? undefined : (clocks.find((column) => !marksEnd(column)) ?? clocks[0]));
  const hasEnd =
    !!start && !clock && moments.some(({ precision }) => precision !== "month" || marksStart(start));
  const isMonth = (column: Column): boolean =>
    namesMonths(column) && !marksStart(column) && !marksEnd(column);
  const time: TimeColumns = {
    ...(date
      ? {
          date,
          year: namesQuarters(date) ? year : undefined,
          end: hasEnd || (start && chosen(TO)) ? end : undefined,
        }
      : { year, month }),
    day,
    clock,
    statedMonth: hasEnd && end ? starts.find((column) => column !== start && isMonth(column)) : undefined,
    offset: (clock && zoneOffset(clock)) ?? (date && zoneOffset(date)) ?? zoneInTitle(table),
    isGrid: !!table.across,
    namesMonths: !!date && (date === chosen(MONTH) || isMonth(date)),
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
  return marksReading(timed) && !namesMonths(timed) && !timed.key.includes("period") ? "reading" : undefined;
}
