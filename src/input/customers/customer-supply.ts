import type { Supply } from "../../engine/billing/supply";
import { addMonths, type Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { groupRows, idKey } from "../table/accounts";
import { skipOption } from "../table/refusals";
import { cellAt, ROWS_TO_SAMPLE, type Column, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { isBlankOrZero, quote, textOf } from "../values/text";
import {
  leavingTest,
  namesContractTime,
  namesEnd,
  namesLeaving,
  namesStart,
  vaguenessOfLimit,
} from "../vocabulary/supply";
import type { CustomerColumns } from "./customer-table";
import type { Findings } from "./findings";
import { figureIn } from "./row-figures";
import { supplyReader, withLastDay, type WrittenSupply } from "./supply-dates";

/** Readings are seldom taken on the very day, so a year between two may be this much longer or shorter. */
export const DAYS_OF_SLACK = 7;
/** Longer than this, a period is plainly a contract's. */
const LONGEST_USE_MONTHS = 36;

/** What a row's pair of `Från` and `Till` are: the period of its use, its meter's readings, or its customer's dates. */
export type PairMeaning = "period" | "readings" | "supply";

function areReadings(table: CustomerColumns, row: Row, from: Column, to: Column): boolean {
  const use = figureIn(row, table.total, "energy");
  const rise = figureIn(row, to, "energy") - figureIn(row, from, "energy");
  // Each figure may be rounded.
  return use > 0 && Math.abs(rise - use) < 1;
}

export function pairReader(table: CustomerColumns): (row: Row) => PairMeaning {
  const { from, to, start, end } = table.columns;
  if (!from || !to) return () => "supply";
  const isSupplyPair = start?.index === from.index && end?.index === to.index;
  // Beside a year's use, `Leveransstart` and `Leveransslut` never date that use.
  const mayBePeriod = !(isSupplyPair && table.statesYear && namesLeaving(to));
  const read = supplyReader({ columns: { start: from, end: to }, chosen: table.chosen });
  const isNumber = (cell: Cell): boolean =>
    typeof cell === "number" || (typeof cell === "string" && /^[\d\s.,]+$/.test(cell) && !parseMoment(cell));
  const meaningOf = remembering((first: Cell) =>
    remembering((last: Cell): PairMeaning => {
      if (start?.index !== from.index && end?.index !== to.index) return "period";
      const days = attempt(() => read(first, last));
      if (days instanceof FjvError) return mayBePeriod && !table.statesYear ? "period" : "supply";
      const isShort = days?.first && days.last && days.last < addMonths(days.first, 12) + DAYS_OF_SLACK;
      return isShort && mayBePeriod ? "period" : "supply";
    }),
  );
  return (row) => {
    const [first, last] = [cellAt(row, from), cellAt(row, to)];
    return isNumber(first) && isNumber(last) && areReadings(table, row, from, to)
      ? "readings"
      : meaningOf(first)(last);
  };
}

/** A second column of ends, or one such as `Q2 2027`, may hold the very date that is missed. */
function doubtUnreadLimits(table: CustomerColumns): void {
  const { log, body } = table;
  const isDateLike = (cell: Cell = null): boolean =>
    parseMoment(cell) !== undefined || /\b20\d\d\b/.test(textOf(cell));
  for (const column of table.openColumns) {
    if (log.fieldOf(column) || !(namesStart(column) || namesEnd(column) || namesContractTime(column)))
      continue;
    if (
      vaguenessOfLimit(column) === 2 ||
      !body.slice(0, ROWS_TO_SAMPLE).some((cells) => isDateLike(cells[column.index]))
    )
      continue;
    log.doubt({
      table: table.name,
      column: column.index + 1,
      finding: `${quote(column.text)} läses inte som kundens start eller slut.`,
      question: "Kan kolumnen hoppas över?",
      yes: skipOption(table, column),
    });
  }
}

/** Two years between `Från` and `Till` are the customer's dates, though a plain `Förbrukning` may be for both. */
export function commentLongPeriods(table: CustomerColumns, rows: readonly Row[]): void {
  const { from, to } = table.columns;
  if (!from || !to || table.statesYear) return;
  const meaningOf = pairReader(table);
  for (const row of rows) {
    const [first, last] = [from, to].map((column) => parseMoment(cellAt(row, column), column.dateOrder?.()));
    if (typeof first !== "object" || typeof last !== "object" || meaningOf(row) !== "supply") continue;
    if (last.day <= addMonths(first.day, LONGEST_USE_MONTHS))
      row.comment ??= `Förbrukningen räknas som ett års, fast ${from.text} och ${to.text} spänner över mer.`;
  }
}

/** `Avslutad` under a status, or a yes under `Utflyttad`, gives no day to stop at. */
export function commentUndatedLeaving(table: CustomerColumns, rows: readonly Row[]): void {
  const { end } = table.columns;
  for (const column of table.openColumns) {
    const test = column.index !== end?.index && leavingTest(column);
    if (!test) continue;
    const hasLeft = remembering(test);
    for (const row of rows) {
      const cell = cellAt(row, column);
      if (!hasLeft(cell) || (end && parseMoment(cellAt(row, end)) !== undefined)) continue;
      const comment = `Det står ${quote(cell)} under ${quote(column.text)}, men kunden räknas som vanligt. Ange sista dagen under Frånträde, eller ta bort raden.`;
      row.comment = row.comment ? `${row.comment} ${comment}` : comment;
    }
  }
}

/** The dates of a row whose `Från` and `Till` are the period of its use, though they might have been its customer's. */
export function periodOfUseReader(
  table: CustomerColumns,
  findings: Findings,
): (row: Row) => Supply | undefined {
  const { start, end, from, to } = table.columns;
  if (!from || !to || start?.index !== from.index || end?.index !== to.index) return () => undefined;
  const [read, meaningOf] = [supplyReader(table), pairReader(table)];
  return (row) => {
    if (!findings.standsAlone(row) || meaningOf(row) !== "period") return undefined;
    const days = attempt(() => read(cellAt(row, from), cellAt(row, to)));
    return days instanceof FjvError ? undefined : days && withLastDay(days);
  };
}

/** A customer's own dates, if it has any. Refuses those that cannot be read. */
export function customerSupplyReader(
  table: CustomerColumns,
  findings: Findings,
): (row: Row) => Supply | undefined {
  const { start, end, from, to, site } = table.columns;
  doubtUnreadLimits(table);
  if (!start && !end) return () => undefined;
  const [read, meaningOf] = [supplyReader(table), pairReader(table)];
  const isOfPair = ({ index }: Column): boolean => index === from?.index || index === to?.index;
  const cellOf = (row: Row, column: Column | undefined): Cell => {
    if (!column || (isOfPair(column) && meaningOf(row) !== "supply")) return null;
    const rows = findings.joined.get(row);
    if (!rows) return cellAt(row, column);
    const [cell = null, other] = new Set(
      rows.map((each) => cellAt(each, column)).filter((each) => !isBlankOrZero(each)),
    );
    if (other === undefined) return cell;
    // A date for each month is that month's own.
    if (
      isOfPair(column) ||
      rows.every((each, at) => cellAt(each, column) !== cellAt(rows.at(at - 1) as Row, column))
    )
      return null;
    throw new FjvError(
      `${quote(column.text)} skiljer sig mellan kundens månader. Ange samma datum på alla rader.`,
    );
  };
  const written = (row: Row): WrittenSupply | undefined => read(cellOf(row, start), cellOf(row, end));
  const siteOf = (row: Row): string => idKey(cellAt(row, site));
  let sites: Map<string, Row[]> | undefined;
  const startsAt = remembering((key: string) => {
    sites ??= groupRows(table.rows, siteOf, false);
    const starts = new Map<Day | undefined, Row[]>();
    for (const row of sites.get(key) ?? []) {
      const supply = attempt(() => written(row));
      const first = supply instanceof FjvError ? undefined : supply?.first;
      if (!starts.get(first)?.push(row)) starts.set(first, [row]);
    }
    return starts;
  });
  return (row) => {
    const supply = written(row);
    const isNextStart = (day: Day): boolean =>
      !!start &&
      siteOf(row) !== "" &&
      !!startsAt(siteOf(row))
        .get(day)
        ?.some((other) => other !== row);
    return supply && withLastDay(supply, isNextStart);
  };
}
