import type { Supply } from "../../engine/billing/supply";
import { addMonths, type Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { groupRows, idKey } from "../table/accounts";
import { cellAt, type Column, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { isBlankOrZero, quote } from "../values/text";
import { namesLeaving } from "../vocabulary/supply";
import type { CustomerColumns } from "./customer-table";
import type { Findings } from "./findings";
import { figureIn } from "./row-figures";
import { supplyReader, withLastDay, type WrittenSupply } from "./supply-dates";

/** Readings are seldom taken on the very day, so a year between two may be this much longer or shorter. */
export const DAYS_OF_SLACK = 7;
/** A register in MWh beside a use in kWh, or the other way round. */
const REGISTER_UNITS = [1, 1000, 0.001];
const ROUNDING = 1e-3;

/** What a row's pair of `Från` and `Till` are: the period of its use, its meter's readings, or its customer's dates. */
export type PairMeaning = "period" | "readings" | "supply";

function areReadings(table: CustomerColumns, row: Row, from: Column, to: Column): boolean {
  const use = figureIn(row, table.total, "energy");
  const rise = figureIn(row, to, "energy") - figureIn(row, from, "energy");
  return use > 0 && REGISTER_UNITS.some((unit) => Math.abs(rise * unit - use) < ROUNDING);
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

/** A customer's own dates, if it has any. Refuses those that cannot be read. */
export function customerSupplyReader(
  table: CustomerColumns,
  findings: Findings,
): (row: Row) => Supply | undefined {
  const { start, end, from, to, site } = table.columns;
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
