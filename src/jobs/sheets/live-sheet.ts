import type { Range } from "../../input/values/cell";
import { isBlank, textOf } from "../../input/values/text";
import { bodyOf, columnOf } from "./address";
import { planCell, SheetBuilder } from "./builder";
import { lookFor } from "./fit";
import { builtIn, definedName, expression, formulaOf, keepingBlanks, type Term } from "./formula";
import { HEADER } from "./looks";
import type { Area, Look, Stamp } from "./plan";
import { dressPriceTable, PRICE_TABLE_WIDTHS } from "./price-table-look";
import { isTooLargeForFormulas, widthOf, type TableSource } from "./sources";

/** The rows by which a user's table may grow before the sheet's formats and sums no longer reach its end. */
export const ROOM_TO_GROW = 200;
const ROOM_IN_A_LIST = 6;
const SIDE_TABLE_ROW = 2;

/** A formula that is true when the sheet no longer shows what the workbook holds, and why in words. */
export interface Check {
  readonly when: Term;
  readonly because: string;
}

/** Stops the layout of a live sheet, which is then made as values. */
export class TooLargeForFormulas extends Error {}

export interface Surroundings {
  readonly isLive: boolean;
  /** Where copies of tables that are not in the workbook begin. */
  readonly sideColumn: number;
  readonly listStamp?: Stamp;
}

function hasHeader([first = []]: Range): boolean {
  return first.some((cell) => typeof cell === "string" && /\p{L}{3}/u.test(cell) && !/^\d/.test(cell));
}

/** True once `table` has another number of rows than `rows`, or another sum of its numbers. */
export function differsFrom(table: Term, rows: Range): Term {
  const checksum = rows.flat().reduce<number>((sum, cell) => sum + (typeof cell === "number" ? cell : 0), 0);
  // A long table's float sum is less exact. A price list is short, and may change by a hundredth of an öre.
  const margin = rows.length > 1000 ? 0.01 : 0.00005;
  return expression`OR(ROWS(${table})<>${rows.length},ABS(SUM(${table})-${checksum})>${margin})`;
}

/** A sheet whose formulas read the user's tables. It keeps track of what would make it out of date. */
export class LiveSheet extends SheetBuilder {
  readonly checks: Check[] = [];
  readonly stamps: Stamp[] = [];
  /** Written last, so that the sheet's own width is known. */
  readonly sideTables: (() => void)[] = [];
  private readonly terms = new Map<TableSource, Term>();
  private sideColumn: number;

  constructor(
    name: string,
    columnWidths: readonly number[],
    private readonly surroundings: Surroundings,
  ) {
    super(name, columnWidths, surroundings.isLive);
    this.sideColumn = surroundings.sideColumn;
  }

  /** A table as a formula's argument: where it is in the workbook, or else a copy to the right under `heading`. */
  refer(heading: string, source: TableSource | string | null | undefined): Term {
    if (typeof source !== "object" || !source) return source;
    if (!this.isLive) return undefined;
    if (isTooLargeForFormulas(source)) throw new TooLargeForFormulas();
    const term = this.terms.get(source) ?? this.termFor(heading, source);
    this.terms.set(source, term);
    return term;
  }

  /** As `refer`, for lists that are picked by date or place, so that a list added later could change the answer. */
  referToLists(lists: TableSource | string | null | undefined): Term {
    const { listStamp } = this.surroundings;
    if (listStamp) this.compare(listStamp, "arbetsboken har fått eller mist en prislista");
    return this.refer("Prislistor", lists);
  }

  outOfDateWhen(when: Term, because: string): void {
    if (this.isLive) this.checks.push({ when, because });
  }

  /** A result with a row for each row of `source`. Nothing may stand below it. The area includes the room to grow. */
  spillFor(source: TableSource, formula: Term, values: Range, looks: readonly (Look | undefined)[]): Area {
    if (!source.place) return this.spill(formula, values, looks);
    const rows = builtIn("ROWS", this.refer(source.origin, source));
    this.outOfDateWhen(
      expression`${rows}>${source.rows.length + ROOM_TO_GROW}`,
      "tabellen har fått många fler rader",
    );
    return this.spill(formula, values, looks, ROOM_TO_GROW);
  }

  /**
   * Columns of the user's own, such as names, to stand beside a result with `count` rows below its header.
   * They follow the table when it is sorted or grows. The cursor ends to their right, on the header's row.
   */
  ownColumns(source: TableSource, headerRow: number, count: number, columns: readonly number[]): Area[] {
    const table = this.refer(source.origin, source);
    const headers = source.rows[headerRow - 1] ?? [];
    const above = source.rows.length - count;
    const rows = builtIn("SEQUENCE", expression`${builtIn("ROWS", table)}-${above}`, 1, above + 1);
    return columns.map((index) => {
      const { row, column } = this;
      const header = headers[index] ?? "";
      const cells = source.rows.slice(above).map((all) => [isBlank(all[index]) ? "" : (all[index] ?? "")]);
      // MATCH takes ? * and ~ as wildcards, and finds only the first of two equal headers.
      const isFindable =
        typeof header === "string" &&
        /^[^?*~]+$/.test(header) &&
        headers.findIndex((other) => textOf(other).toLowerCase() === textOf(header).toLowerCase()) === index;
      const at = isFindable ? builtIn("MATCH", header, builtIn("INDEX", table, headerRow, 0), 0) : index + 1;
      const look = lookFor(planCell(header), cells.flat().map(planCell));
      this.put([[this.cell(expression`${builtIn("INDEX", table, headerRow, at)}&""`, textOf(header))]], look);
      const area = this.spillBelowHeader(
        keepingBlanks(builtIn("INDEX", table, rows, at)),
        [[header], ...cells],
        look,
        source.place ? ROOM_TO_GROW : 0,
      );
      this.format({ row, column, rows: 1, columns: 1 }, HEADER);
      this.moveTo(row, column + 1);
      return area;
    });
  }

  private spillBelowHeader(formula: Term, values: Range, look: Look, spare: number): Area {
    const cells = this.isLive ? [[formulaOf(formula)]] : values.slice(1);
    const body = { ...this.put(cells), rows: values.length - 1 + (this.isLive ? spare : 0) };
    this.format(body, { ...look, top: true });
    for (const [cell = ""] of values) this.fit(body.column, cell, look);
    return { ...body, row: body.row - 1, rows: body.rows + 1 };
  }

  private compare(stamp: Stamp, because: string): void {
    if (!this.isLive || this.stamps.includes(stamp)) return;
    this.stamps.push(stamp);
    this.outOfDateWhen(expression`${definedName(stamp.name)}<>${stamp.text}`, because);
  }

  /** For a table that no formula can follow, so that the sheet holds a summary of it. */
  expectUnchanged(source: TableSource): void {
    if (source.derived) return this.expectUnchanged(source.derived.from);
    if (!source.place || !this.isLive) return;
    this.outOfDateWhen(
      differsFrom(this.termFor(source.origin, source), source.rows),
      "en tabell som det sammanfattar har ändrats",
    );
  }

  private termFor(heading: string, source: TableSource): Term {
    const { derived, place, name, stamp, isOpenBelow } = source;
    if (derived?.by && !isTooLargeForFormulas(derived.from))
      return derived.by(this.refer(heading, derived.from));
    if (derived) this.expectUnchanged(derived.from);
    if (!place) return this.copyToSide(heading, source);
    const term = name ? definedName(name) : place;
    if (stamp) this.compare(stamp, "en tabell läses nu på ett annat sätt");
    const below = builtIn("OFFSET", term, builtIn("ROWS", term), 0, 1);
    if (isOpenBelow)
      this.outOfDateWhen(expression`${builtIn("COUNTA", below)}>0`, "det står nya rader under en tabell");
    return term;
  }

  /** Lists that are in the workbook are mirrored by formula, so that a corrected price reaches the sheet. */
  private copyToSide(heading: string, source: TableSource): Area {
    const { parts = [source] } = source;
    const column = this.sideColumn;
    const columns = widthOf(source.rows);
    const mirrors = parts.map((part) => part.place && this.refer(heading, part));
    const heights = parts.map(({ rows, place }) => rows.length + (place ? ROOM_IN_A_LIST : 0));
    const area = { row: SIDE_TABLE_ROW + 2, column, rows: heights.reduce((a, b) => a + b, 0), columns };
    this.sideColumn += columns + 1;
    this.sideTables.push(() => {
      this.moveTo(SIDE_TABLE_ROW, column);
      this.heading(mirrors.some(Boolean) ? `${heading} (ändras i sina egna tabeller)` : heading);
      parts.forEach(({ rows }, index) => this.writeSideTable(rows, mirrors[index]));
    });
    return area;
  }

  private writeSideTable(rows: Range, mirror: Term): void {
    const isPriceList = rows[0]?.[0] === "Post";
    if (!hasHeader(rows)) return this.markAsInput(this.put(rows, lookFor(null, rows.flat().map(planCell))));
    const table = mirror ? this.spill(keepingBlanks(mirror), rows, [], ROOM_IN_A_LIST) : this.table(rows);
    if (!isPriceList) return mirror ? undefined : this.markAsInput(bodyOf(table));
    dressPriceTable(this, table, rows);
    PRICE_TABLE_WIDTHS.forEach((pixels, index) => this.setWidth(columnOf(table, index).column, pixels));
  }
}
