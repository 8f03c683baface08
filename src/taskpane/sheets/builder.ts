import type { Cell, Range } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import { cellArea } from "./address";
import { formulaOf, type Term } from "./formula";
import { HEADER, HEADING, INPUT, INPUT_HINT, REMARK, RIGHT, TITLE, VALUES_HINT } from "./looks";
import type { Area, Block, ChartPlan, DropDown, Format, Highlight, Look, PlanCell, SheetPlan } from "./plan";

type Rows = readonly (readonly (Cell | PlanCell)[])[];

/** In pixels, with room for a wide bold font. */
const [DEFAULT_WIDTH, CHARACTER_WIDTH, PADDING] = [100, 8, 10];
const LONGEST_HEADER = 30;

/** The reason stands in the row's last column, so an error needs only a mark. */
const planCell = (cell: Cell | PlanCell): PlanCell =>
  cell instanceof FjvError ? "Ej beräknat" : cell instanceof Error ? cell.message : cell;

export const bodyOf = (table: Area): Area => ({ ...table, row: table.row + 1, rows: table.rows - 1 });
export const columnOf = (area: Area, index: number): Area => ({
  ...area,
  column: area.column + index,
  columns: 1,
});
export const rowOf = (area: Area, index: number): Area => ({ ...area, row: area.row + index, rows: 1 });

/** Lays out a sheet from the top down. A sheet that is not live gets each result's value in place of its formula. */
export class SheetBuilder {
  row = 0;
  column = 0;
  readonly highlights: Highlight[] = [];
  readonly charts: ChartPlan[] = [];
  private readonly columnWidths: number[];
  private readonly blocks: Block[] = [];
  private readonly dropDowns: DropDown[] = [];
  private readonly formats: Format[] = [];

  constructor(
    private readonly name: string,
    columnWidths: readonly number[],
    readonly isLive = true,
  ) {
    this.columnWidths = [...columnWidths];
  }

  moveTo(row: number, column: number): void {
    [this.row, this.column] = [row, column];
  }

  format(area: Area, look: Look): void {
    if (Object.keys(look).length > 0) this.formats.push({ area, look });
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
    this.format(area, look);
    this.row += rows.length;
    return area;
  }

  title(text: string, remark = this.isLive ? INPUT_HINT : VALUES_HINT): void {
    this.put([[text]], TITLE);
    this.remark(remark);
  }

  remark(text: string): void {
    this.put([[text]], REMARK);
  }

  /** After an empty row. */
  heading(text: string): void {
    this.row++;
    this.put([[text]], HEADING);
  }

  /** A label with a value beside it. Returns the value's cell. */
  pair(label: string, value: Cell | PlanCell, look: Look = RIGHT): Area {
    const cell = columnOf(this.put([[label, value]]), 1);
    this.format(cell, look);
    return cell;
  }

  input(label: string, value: Cell | PlanCell, look: Look = RIGHT): Area {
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
    return this.put([[text]], { ...look, wrap: true });
  }

  markAsInput(area: Area): void {
    if (this.isLive) this.format(area, INPUT);
  }

  result(label: string, formula: Term, value: Cell, look: Look): Area {
    const cell = this.pair(label, this.isLive ? formulaOf(formula) : value, look);
    this.format({ ...cell, column: cell.column - 1, columns: 2 }, { bold: true });
    return cell;
  }

  /** A header row and its rows, with a look for each column. */
  table(rows: Rows, looks: readonly Look[] = []): Area {
    return this.dress(this.put(rows), rows, looks);
  }

  /** A table that a formula spills. `spare` leaves room for it to grow when the inputs change. */
  spill(formula: Term, values: Range, looks: readonly Look[], spare = 0): Area {
    if (!this.isLive) return this.table(values, looks);
    const area = {
      ...this.put([[formulaOf(formula)]]),
      rows: values.length + spare,
      columns: values[0]?.length ?? 1,
    };
    this.row = area.row + area.rows;
    // A row does not grow when a formula's text does, so wrapping would hide some of it.
    return this.dress(
      area,
      values,
      looks.map((look) => (look.wrap ? {} : look)),
    );
  }

  /** Marks the rows of a table whose cell in one column holds one of `texts`. */
  highlightRows(table: Area, column: number, texts: readonly string[], look: Highlight["look"]): void {
    const area = bodyOf(table);
    const cell = formulaOf(cellArea(area.row, area.column + column))
      .formula.slice(1)
      .replace(/\$(?=\d)/, "");
    const tests = texts.map((text) => `${cell}="${text}"`);
    this.highlights.push({ area, when: { formula: `=OR(${tests.join(",")})` }, look });
  }

  plan(): SheetPlan {
    const { name, blocks, formats, highlights, charts, dropDowns, columnWidths } = this;
    return { name, blocks, formats, highlights, charts, dropDowns, columnWidths, printable: !this.isLive };
  }

  private dress(table: Area, [header = []]: Rows, looks: readonly Look[]): Area {
    const widths = this.columnWidths;
    while (widths.length < table.column + header.length) widths.push(DEFAULT_WIDTH);
    header.forEach((text, index) => {
      const needed =
        typeof text === "string" ? Math.min(text.length, LONGEST_HEADER) * CHARACTER_WIDTH + PADDING : 0;
      widths[table.column + index] = Math.max(widths[table.column + index] ?? 0, needed);
    });
    looks.forEach((look, index) => this.format(columnOf(table, index), look));
    this.format(rowOf(table, 0), HEADER);
    return table;
  }
}
