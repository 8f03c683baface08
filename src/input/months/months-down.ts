import {
  civilDate,
  isWholeMonth,
  monthContaining,
  type Day,
  type Month,
  type Period,
} from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { assumption } from "../../engine/note";
import { remembering } from "../../engine/remembering";
import { daysLabel } from "../../engine/swedish";
import { qualifiedAs, type Field } from "../fields/field";
import { STATUS } from "../fields/identities";
import { UNIT, USE_CORRECTION } from "../fields/quantities";
import { DURATION, FROM, READING_DAY, TIME } from "../fields/time";
import { accountReader } from "../table/accounts";
import type { Table } from "../table/find-table";
import { hasPeriod, PERIOD_FIELDS, periodColumns, periodReader, type PeriodKey } from "../table/periods";
import { matchField } from "../table/match-field";
import { cellReader } from "../table/row-unit";
import { cellAt, ROWS_TO_SAMPLE, type Column, type Grid, type Row } from "../table/table";
import type { Has, TableSpec } from "../table/table-spec";
import type { Cell } from "../values/cell";
import { readLastDay, readMonth } from "../values/dates";
import { parseMoment } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { quote, textOf } from "../values/text";
import { saysIncomplete } from "../vocabulary/status";
import type { MonthTable, MonthTableSpec } from "./month-entries";
import { otherRefusal } from "../table/missing-field";
import { judge } from "../vocabulary/judge";
import { countsDays, endsUse, mayEndContract, namesPartsOfYear } from "../vocabulary/period-words";

/** The fields that date a row of use. */
export const DATE_FIELDS = { ...PERIOD_FIELDS, time: TIME, readingDay: READING_DAY } as const;
export type DateKey = keyof typeof DATE_FIELDS;

const SINGLE_DATES = ["time", "from", "readingDay", "to"] as const;
/** A reading from this day on closes its own month. */
const LATE_IN_MONTH = 25;
/** In days: two years. */
const LONGEST_USE = 731;

/** A single date serves only where nothing gives a period, and then the first kind found. */
export function needlessDates(has: Has<DateKey>, isChosen: Has<DateKey>): DateKey[] {
  const hasEnds = has("from") && has("to");
  const chosen = hasEnds ? undefined : SINGLE_DATES.find(isChosen);
  const kept = chosen ?? (hasPeriod(has) ? undefined : SINGLE_DATES.find(has));
  const singles = SINGLE_DATES.filter(
    (key) => key !== kept && !(hasEnds && (key === "from" || key === "to")),
  );
  const stated = (["month", "period"] as const).filter(
    (key) => !isChosen(key) && (!!chosen || isChosen("month") || isChosen("period")),
  );
  return [...singles, ...stated];
}

/** `Slutdatum` ends a contract and not a row's use, if it is mostly open or years after the start. */
export function withoutContractEnd(key: string, [end]: readonly Column[], grid: Grid): [] | undefined {
  if (key !== "to" || !end || !mayEndContract(end)) return undefined;
  const start = grid.openColumns.find((column) => matchField(column, FROM));
  const lengths = grid.body.slice(0, ROWS_TO_SAMPLE).flatMap((cells) => {
    const [first, last] = [start, end].map((column) => column && parseMoment(cells[column.index]));
    if (typeof first !== "object" || last === "ambiguous") return [];
    return (last?.day ?? Infinity) - first.day;
  });
  return lengths.filter((days) => days > LONGEST_USE).length * 2 > lengths.length ? [] : undefined;
}

/** Use dated by the reading that ends it belongs to the time before. */
function monthEndedBy(day: Day, cell: Cell): Month {
  const { dayOfMonth } = civilDate(day);
  if (dayOfMonth === 1 || dayOfMonth >= LATE_IN_MONTH) return monthContaining(day - 1);
  throw new FjvError(
    `Avläsningen ${quote(cell)} ligger inte vid ett månadsskifte. Gör månadsvärden med FJV.MANADSVARDEN.`,
  );
}

/** Each row's month, in year 0 where it has only a name; or its period, if that is not one whole month. */
export function monthReader(
  table: Table<DateKey>,
  accountOf: (row: Row) => string,
): (row: Row) => Month | Period {
  const { year, month, period, from, to, time, readingDay } = {
    ...table.columns,
    period: undefined,
    ...periodColumns(table),
  };
  if (!hasPeriod((key: PeriodKey) => !!table.columns[key])) {
    const column = time ?? from ?? readingDay ?? to;
    const hasRegisters = table.openColumns.some(({ qualifiers }) => qualifiers.includes("register"));
    const isEnd = column !== from && (column !== time || hasRegisters || (!!time && endsUse(time)));
    if (isEnd)
      table.log.note(
        assumption(`Förbrukningen hör till månaden fram till datumet under ${quote(column?.text)}.`),
      );
    const read = remembering((cell: Cell) =>
      isEnd ? monthEndedBy(readLastDay(cell, "Datum", column), cell) : readMonth(cell, "Månad", column),
    );
    const dated = year && column && periodReader({ ...table, columns: { year, month: column } });
    const named = remembering((cell: Cell) => monthNamedOrNumbered(textOf(cell)));
    return (row) => {
      const monthOfYear = named(cellAt(row, column));
      if (monthOfYear === undefined) return read(cellAt(row, column));
      return dated ? monthContaining(dated(row).first) : monthOfYear;
    };
  }
  const periodIn = periodReader(table, accountOf);
  const isUndated = !year && !(from && to) && !(!month && period && namesPartsOfYear(period));
  const named = remembering((cell: Cell) => (isUndated ? monthNamedOrNumbered(textOf(cell)) : undefined));
  const whole = remembering((first: Day) =>
    remembering((last: Day) => (isWholeMonth({ first, last }) ? monthContaining(first) : { first, last })),
  );
  const dated = (row: Row): Month | Period => {
    const { first, last } = periodIn(row);
    return whole(first)(last);
  };
  return (row) => {
    const monthOfYear = named(cellAt(row, month ?? period));
    if (monthOfYear === undefined) return dated(row);
    // Beside a month's name, Period may give the year, or only a season.
    const stated = month && period && attempt(() => dated(row));
    return typeof stated === "number" ? stated : monthOfYear;
  };
}

const notOneMonth = (period: Period): FjvError =>
  refusal(
    `Perioden ${daysLabel(period)} är inte en hel månad. Ange en rad per månad, med Från och Till på dess första och sista dag.`,
    { problem: "unlikely", field: "månad" },
  );

export function downSpec(spec: MonthTableSpec): TableSpec<string> {
  const { name, wanted, value, second, optional, groups, examines } = spec;
  return {
    name,
    wanted,
    optional,
    examines,
    fields: {
      value,
      ...(second && { second }),
      ...DATE_FIELDS,
      status: STATUS,
      duration: DURATION,
      unit: UNIT,
      ...groups,
    },
    lacks: (has) => {
      if (!has("value")) return "value";
      if (second && !has("second")) return "second";
      return hasPeriod(has) || SINGLE_DATES.some(has) ? undefined : "month";
    },
    ignores: needlessDates,
    choose: (key, candidates, grid) =>
      key === "value" ? spec.choose?.(candidates) : withoutContractEnd(key, candidates, grid),
    refuses: () => (value.dimensions?.includes("energy") ? [USE_CORRECTION] : []),
  };
}

/** A year's flow is welcome in a table of customers, but is not a month's. */
function refuseYearly(grid: Grid, column: Column, field: Field): void {
  const verdict = judge(column, qualifiedAs(field, { yearly: "never", rolling: "never" }));
  if (verdict.is === "other" && !grid.chosen.has(field.name))
    throw otherRefusal(grid, field, column, verdict);
}

/** A row for each month. */
export function monthsDown(table: Table<string>, spec: MonthTableSpec): MonthTable {
  const { columns } = table;
  const valueColumn = columns.value as Column;
  const accountOf = accountReader(columns);
  const monthIn = monthReader(table, (row) => `${accountOf(row)}\n${textOf(cellAt(row, columns.place))}`);
  const readerFor = (column: Column, field: Field): ReturnType<typeof cellReader> =>
    cellReader(table, column, field.dimensions?.[0], true);
  if (spec.value.dimensions?.[0] === "volume") refuseYearly(table, valueColumn, spec.value);
  const valueIn = readerFor(valueColumn, spec.value);
  const isIncomplete = remembering(saysIncomplete);
  const days = columns.duration && countsDays(columns.duration) ? columns.duration : undefined;
  const isShort = (count: Cell): boolean => typeof count === "number" && count > 0 && count < LATE_IN_MONTH;
  return {
    table,
    valueColumn,
    collect: (row, entries) => {
      const month = monthIn(row);
      if (typeof month === "number")
        entries.push({
          row,
          month,
          isIncomplete: isIncomplete(cellAt(row, columns.status)) || isShort(cellAt(row, days)),
          value: valueIn(row),
        });
      else if (!spec.skipsPartMonths) throw notOneMonth(month);
    },
    figure: (field) => {
      const column = field === spec.second ? columns.second : table.optionalColumn(field);
      if (column && field.dimensions?.[0] === "volume") refuseYearly(table, column, field);
      const read = column && readerFor(column, field);
      return read && ((entry) => read(entry.row));
    },
  };
}
