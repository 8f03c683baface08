import type { Supply } from "../../engine/billing/supply";
import { civilDate, dayOf, type Day } from "../../engine/calendar";
import { attempt, refusal } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { isoDate } from "../../engine/swedish";
import { SUPPLY_END, SUPPLY_START } from "../fields/supply";
import type { Column, Columns, Grid } from "../table/table";
import type { Cell } from "../values/cell";
import { readFirstDay, readLastDay } from "../values/dates";
import { parseMoment } from "../values/moment";
import { isBlankOrZero, quote, textOf } from "../values/text";
import { namesLeaving, saysOpen, vaguenessOfLimit } from "../vocabulary/supply";

/** The fields of a customer's start and end, to spread among a table's own. */
export const SUPPLY_FIELDS = { start: SUPPLY_START, end: SUPPLY_END } as const;
export type SupplyKey = keyof typeof SUPPLY_FIELDS;

const FIRST_SERIAL = dayOf(1950, 0, 1);
const FIRST_USUAL_SERIAL = dayOf(2000, 0, 1);
/** Systems write an empty date as 1900-01-01 or 1753-01-01, and an open end as 9999-12-31 or 2999-12-31. */
const LAST_EMPTY_DAY = dayOf(1901, 0, 1);
const OPEN_SERIALS = [dayOf(2999, 11, 31), dayOf(9999, 0, 1), dayOf(9999, 11, 31) + 1] as const;
const OPEN_DATE = /^(0000|[29]999)(\D|\d{4}$|\d\d$|$)|\D[29]999( |$)/;

function isNoLimit(cell: Cell): boolean {
  if (isBlankOrZero(cell) || cell === 1 || cell === false) return true;
  const [far, first, end] = OPEN_SERIALS;
  if (typeof cell === "number" && (Math.floor(cell) === far || (cell >= first && cell < end))) return true;
  return OPEN_DATE.test(textOf(cell)) || saysOpen(cell);
}

function readLimit(cell: Cell, column: Column, isEnd: boolean): Day | undefined {
  if (isNoLimit(cell)) return undefined;
  const serial = /^\d{5}$/.test(textOf(cell)) ? Number(textOf(cell)) : cell;
  if (typeof serial === "number" && serial >= FIRST_SERIAL && serial < FIRST_USUAL_SERIAL)
    return Math.floor(serial);
  if (parseMoment(cell) === undefined) {
    throw refusal(
      `${column.text} ${quote(cell)} går inte att läsa som ett datum. Skriv som "2027-06-30", eller töm cellen om ingen gräns finns.`,
      { field: (isEnd ? SUPPLY_END : SUPPLY_START).name, column: column.index + 1 },
    );
  }
  const day = (isEnd ? readLastDay : readFirstDay)(cell, column.text, column);
  return day > LAST_EMPTY_DAY ? day : undefined;
}

const distinctCells = (body: Grid["body"], { index }: Column): Set<Cell> =>
  new Set(body.map((cells) => cells[index] ?? null));

/** For a table's `choose`: of the columns that name a start or an end, the plainest that holds dates. */
export function chooseSupplyColumn(candidates: readonly Column[], { body }: Grid): Column[] {
  const holds = (column: Column): "dates" | "no limits" | "other" => {
    let hasOther = false;
    for (const cell of distinctCells(body, column)) {
      const limit = attempt(() => readLimit(cell, column, false));
      if (typeof limit === "number" || parseMoment(cell) === "ambiguous") return "dates";
      hasOther ||= limit !== undefined;
    }
    return hasOther ? "other" : "no limits";
  };
  const ranked = candidates.toSorted((a, b) => vaguenessOfLimit(a) - vaguenessOfLimit(b));
  const held = ranked.map(holds);
  const found = ranked[held.indexOf("dates")] ?? ranked[held.indexOf("no limits")];
  return found ? [found] : [];
}

/** The days as they are written. */
export interface WrittenSupply extends Supply {
  readonly mayGoOn: boolean;
}

/** Reads a start and an end cell; nothing where neither sets a limit. Refuses what is no date. */
export function supplyReader({
  columns: { start, end },
  chosen,
}: { readonly columns: Columns<SupplyKey> } & Pick<Grid, "chosen">): (
  startCell: Cell,
  endCell: Cell,
) => WrittenSupply | undefined {
  const limitsUnder = (column: Column | undefined, isEnd: boolean): ((cell: Cell) => Day | undefined) =>
    remembering((cell: Cell) => column && readLimit(cell, column, isEnd));
  const [firstIn, lastIn] = [limitsUnder(start, false), limitsUnder(end, true)];
  const mayGoOn = !!end && !namesLeaving(end) && !chosen.has(SUPPLY_END.name);
  return (startCell, endCell) => {
    const [first, last] = [firstIn(startCell), lastIn(endCell)];
    if (first === undefined && last === undefined) return undefined;
    if (first === undefined || last === undefined || first <= last) return { first, last, mayGoOn };
    throw refusal(
      `${end?.text} ${isoDate(last)} ligger före ${start?.text} ${isoDate(first)}. Rätta datumen, eller töm det som inte gäller.`,
      { problem: "unlikely", field: SUPPLY_END.name },
    );
  };
}

/** An end on a 1st, or on the day that the site's next customer starts, means the day before. */
export function withLastDay(supply: WrittenSupply, isNextStart: (day: Day) => boolean = () => false): Supply {
  const { last } = supply;
  if (last === undefined || !(civilDate(last).dayOfMonth === 1 || isNextStart(last))) return supply;
  return { ...supply, last: last - 1 };
}
