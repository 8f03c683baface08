import type { Cell, Range } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import { bodyOf, cellArea, columnOf, rowOf } from "./address";
import { Columns } from "./columns";
import { lookFor, WIDEST_FITTED, widthNeeded, wrappedHeight } from "./fit";
import { formulaOf, inEachRow, type Term } from "./formula";
import {
  HEADER,
  HEADING,
  INPUT,
  INPUT_HINT,
  NOT_CALCULATED,
  REMARK,
  RIGHT,
  TEXT,
  TITLE,
  VALUES_HINT,
} from "./looks";
import type { Area, Block, ChartPlan, DropDown, Format, Highlight, Look, PlanCell, SheetPlan } from "./plan";

type Rows = readonly (readonly (Cell | PlanCell)[])[];
type Looks = readonly (Look | undefined)[];

/** Fitting more rows to their text would take a host many seconds. */
const MOST_WRAPPED_ROWS = 2000;

/** The reason stands in the row's last column, so an error needs only a mark. */
export const planCell = (cell: Cell | PlanCell): PlanCell =>
  cell instanceof FjvError ? NOT_CALCULATED : cell instanceof Error ? cell.message : cell;

/** Lays out a sheet from the top down. A sheet that is not live gets each result's value in place of its formula. */
export class SheetBuilder {
  row = 0;
  column = 0;
  /** The header of the page's last table, which may run on for many pages. */
  repeatedRow?: number;
  readonly highlights: Highlight[] = [];
  readonly charts: ChartPlan[] = [];
  private readonly columns: Columns;
  /** All that is written or spilled into. */
  private readonly taken: Area[] = [];
  private readonly paragraphs: { cell: Area; text: string; look: Look }[] = [];
  private readonly blocks: Block[] = [];
  private readonly dropDowns: DropDown[] = [];
  private readonly formats: Format[] = [];

  constructor(
    private readonly name: string,
    columnWidths: readonly number[],
    readonly isLive = true,
  ) {
    this.columns = new Columns(columnWidths);
  }

  moveTo(row: number, column: number): void {
    [this.row, this.column] = [row, column];
  }

  format(area: Area, look: Look): void {
    const fitted = look.wrap && area.rows > MOST_WRAPPED_ROWS ? { ...look, wrap: false } : look;
    if (Object.keys(look).length > 0) this.formats.push({ area, look: fitted });
  }

  /** Puts rows at the cursor and moves it below them. */
  put(rows: Rows, look: Look = {}): Area {
    const { row, column } = this;
    const area = {
      row,
      column,
      rows: rows.length,
      columns: rows.reduce((widest, cells) => Math.max(widest, cells.length), 1),
    };
    this.blocks.push({ row, column, cells: rows.map((cells) => cells.map(planCell)) });
    this.taken.push(area);
    this.format(area, look);
    this.row += rows.length;
    return area;
  }

  /** The line below it says whether the sheet is live, and when it is out of date. */
  title(text: string, remark = this.isLive ? INPUT_HINT : VALUES_HINT): void {
    this.put([[text]], TITLE);
    this.remark(remark);
  }

  /** A cell's formula on a live sheet, and else its value. */
  cell(formula: Term, value: Cell): PlanCell {
    return this.isLive ? formulaOf(formula) : planCell(value);
  }

  /** The number of columns that hold something, from A. */
  get width(): number {
    return this.taken.reduce((end, { column, columns }) => Math.max(end, column + columns), 1);
  }

  remark(text: string): void {
    this.paragraph(text, REMARK);
  }

  /** Gives a remark other words, or a formula that chooses them. */
  rewriteRemark({ row, column }: Area, rewrite: (text: string) => PlanCell): void {
    const at = (other: { row: number; column: number }): boolean =>
      other.row === row && other.column === column;
    const remark = this.paragraphs.find(({ cell }) => at(cell));
    if (!remark) throw new Error("A sheet must begin with its title.");
    const content = rewrite(remark.text);
    this.blocks[this.blocks.findIndex(at)] = { row, column, cells: [[content]] };
    if (typeof content === "string") remark.text = content;
  }

  setWidth(column: number, pixels: number): void {
    this.columns.widen(column, pixels);
    this.columns.widths[column] = pixels;
  }

  /** Widens a column for a value that a formula will give. */
  fit(column: number, value: Cell, look: Look): void {
    this.columns.widen(column, widthNeeded(planCell(value), look));
  }

  /** After an empty row. */
  heading(text: string): void {
    this.row++;
    this.put([[text]], HEADING);
  }

  /** A label with a value beside it, formatted by what it is unless `look` says how. Returns the value's cell. */
  pair(label: string, given: Cell | PlanCell, look: Look = RIGHT): Area {
    const value = planCell(given);
    const cell = columnOf(this.put([[label, value]]), 1);
    const { numberFormat } = lookFor(label, [value]);
    const isLong = widthNeeded(value) > WIDEST_FITTED;
    const shown = { ...(numberFormat && { numberFormat }), ...look, ...(isLong && TEXT) };
    this.format(cell, shown);
    this.columns.fitRow(this.column, [label, value ?? 0], [TEXT, shown]);
    return cell;
  }

  input(label: string, value: Cell | PlanCell, look?: Look): Area {
    const cell = this.pair(label, value, look);
    this.markAsInput(cell);
    return cell;
  }

  /** No row for a value that is not given, and then no cell, which a formula takes as an omitted argument. */
  inputIfGiven(label: string, value: Cell | PlanCell | undefined, look?: Look): Area | undefined {
    return value === undefined || value === null || value === "" ? undefined : this.input(label, value, look);
  }

  /** An input with a drop-down. */
  choice(label: string, value: Cell | PlanCell, choices: readonly string[]): Area {
    const cell = this.input(label, value);
    this.offer(cell, choices);
    return cell;
  }

  offer(area: Area, choices: readonly string[]): void {
    if (this.isLive && choices.length > 0) this.dropDowns.push({ area, choices });
  }

  /** Running text across the page's width. */
  paragraph(text: string, look: Look = {}): Area {
    const cell = this.put([[text]], look);
    this.paragraphs.push({ cell, text, look });
    return cell;
  }

  markAsInput(area: Area): void {
    if (this.isLive) this.format(area, INPUT);
  }

  result(label: string, formula: Term, value: Cell, look: Look): Area {
    const cell = this.pair(label, this.cell(formula, value), look);
    this.columns.fitRow(cell.column, [planCell(value)], [look]);
    this.format({ ...cell, column: cell.column - 1, columns: 2 }, { bold: true });
    return cell;
  }

  /** A header row and its rows, with a look for each column. One that has none is formatted by its cells. */
  table(rows: Rows, looks: Looks = []): Area {
    return this.dress(this.put(rows), rows, looks);
  }

  /** A table that a formula spills. `spare` leaves room for it to grow when the inputs change. */
  spill(formula: Term, values: Range, looks: Looks, spare = 0): Area {
    if (!this.isLive) return this.table(values, looks);
    const area = {
      ...this.put([[formulaOf(formula)]]),
      rows: values.length + spare,
      columns: values[0]?.length ?? 1,
    };
    this.row = area.row + area.rows;
    this.taken.push(area);
    return this.dress(area, values, looks);
  }

  /** Marks the rows of a table whose cell in one column holds one of `texts`. */
  highlightRows(table: Area, column: number, texts: readonly string[], look: Highlight["look"]): void {
    const area = bodyOf(table);
    const cell = inEachRow(cellArea(area.row, area.column + column)).formula.slice(1);
    const tests = texts.map((text) => `${cell}="${text}"`);
    this.highlights.push({ area, when: { formula: `=OR(${tests.join(",")})` }, look });
  }

  plan(): SheetPlan {
    const { name, blocks, highlights, charts, dropDowns, taken, repeatedRow } = this;
    const formats: Format[] = [
      // A row that wraps or has a larger font would otherwise have its other cells at the bottom.
      ...taken.map((area) => ({ area, look: { top: true } as const })),
      ...this.formats,
      ...this.paragraphs.flatMap(({ cell, text, look }) => this.layAcross(cell, text, look)),
    ];
    const columnWidths = this.columns.widths;
    return {
      name,
      blocks,
      formats,
      highlights,
      charts,
      dropDowns,
      columnWidths,
      repeatedRow,
      printable: true,
    };
  }

  /** Done last, when the columns have their widths and all that stands beside the text is known. */
  private layAcross(cell: Area, text: string, look: Look): Format[] {
    const beside = this.taken.filter(
      ({ row, rows, column }) => column > cell.column && row <= cell.row && cell.row < row + rows,
    );
    const { columns, width } = this.columns.page(
      cell.column,
      Math.min(...beside.map(({ column }) => column)),
    );
    const mergedHeight = wrappedHeight(text, width, look);
    return mergedHeight ? [{ area: { ...cell, columns }, look: { wrap: true, mergedHeight } }] : [];
  }

  private dress(table: Area, rows: Rows, given: Looks): Area {
    const [header = [], ...body] = rows.map((cells) => cells.map(planCell));
    const looks = header.map((title, index) => {
      const cells = (): (PlanCell | undefined)[] => body.map((row) => row[index]);
      const look = given[index];
      return look && look !== RIGHT ? look : { ...lookFor(title, cells()), ...look };
    });
    header.forEach((title, index) => this.columns.widen(table.column + index, widthNeeded(title)));
    for (const cells of body) this.columns.fitRow(table.column, cells, looks);
    looks.forEach((look, index) => this.format(columnOf(table, index), look));
    this.format(rowOf(table, 0), HEADER);
    return table;
  }
}
