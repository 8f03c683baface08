import type { Cell, Range } from "../../input/values/cell";
import { isBlank } from "../../input/values/text";
import { bodyOf, cellArea, columnOf } from "./address";
import { planCell } from "./builder";
import { putHeader } from "./figure-table";
import { putRounding, showsWhole } from "./footing";
import { builtIn, expression, formulaOf, keepingBlanks, type Term } from "./formula";
import { cellWithoutAdvice, withoutAdvice, withoutErrors } from "./in-words";
import type { LiveSheet } from "./live-sheet";
import { HEADER, NOT_CALCULATED, TEXT } from "./looks";
import type { Area, Look, PlanCell } from "./plan";
import type { TableSource } from "./sources";

/** A value for each row of a result, and where a live sheet has them. */
export interface WorkedColumn {
  readonly values: readonly Cell[];
  readonly area: Area;
}

/** A column as the page shows it. */
export interface ShownColumn {
  readonly header: PlanCell;
  readonly column: WorkedColumn;
  readonly look: Look;
  /** For the row Summa, which stands first since the table may grow. */
  readonly total?: PlanCell;
}

const TOP_ROW = 2;
const GAP_WIDTH = 24;
const NOWHERE = cellArea(0, 0);

/**
 * The functions' own results, which stand to the right of the printed page. The page picks its figures from them,
 * with the user's names and headers. A sheet of values has no workings.
 */
export class Workings {
  private nextColumn: number;
  private count: Term;
  private readonly inputs: (() => void)[] = [];

  /** `rows` is the number of rows that `source` has below its header. */
  constructor(
    private readonly sheet: LiveSheet,
    pageColumns: number,
    private readonly table?: {
      readonly heading: string;
      readonly source: TableSource;
      readonly headerRow: number;
      readonly rows: number;
    },
  ) {
    this.nextColumn = pageColumns + 1;
    if (sheet.isLive) sheet.setWidth(pageColumns, GAP_WIDTH);
    if (!table) return;
    const { heading, source, rows } = table;
    const counted = expression`${builtIn("ROWS", sheet.refer(heading, source))}-${source.rows.length - rows}`;
    this.count = this.cell("Underlag: rader", counted);
  }

  /** A figure that several formulas use. */
  cell(heading: string, formula: Term): Area {
    return this.aside(heading, () => this.sheet.put([[formulaOf(formula)]]));
  }

  /** The value of an input cell that `addInputs` writes later, so that the answer can stand above it. */
  input(heading: string, write: () => Term): Area {
    const cell = this.aside(heading, () => this.sheet.put([[null]]));
    this.inputs.push(() => {
      const { sheet } = this;
      const formula = formulaOf(write());
      const { row, column } = sheet;
      sheet.moveTo(cell.row, cell.column);
      if (sheet.isLive) sheet.put([[formula]]);
      sheet.moveTo(row, column);
    });
    return cell;
  }

  addInputs(): void {
    this.sheet.heading("Indata");
    for (const write of this.inputs) write();
  }

  /** A function's table, by column. */
  result(heading: string, call: Term, values: Range, looks: readonly Look[], spare = 0): WorkedColumn[] {
    return this.columnsOf(values, heading, () => this.sheet.spill(withoutErrors(call), values, looks, spare));
  }

  /** As `result`, for a table with a row for each of the user's. */
  resultByRow(heading: string, call: Term, values: Range, looks: readonly Look[]): WorkedColumn[] {
    const source = this.table?.source as TableSource;
    return this.columnsOf(values, heading, () =>
      this.sheet.spillFor(source, withoutErrors(call), values, looks),
    );
  }

  /** One of the user's own columns, from 0. */
  own(index: number): WorkedColumn {
    const { source, headerRow, rows } = this.table as NonNullable<Workings["table"]>;
    const area = this.aside("", () =>
      bodyOf(this.sheet.ownColumns(source, headerRow, rows, [index])[0] as Area),
    );
    this.sheet.outOfDateWhen(
      builtIn("ISERROR", cellArea(area.row - 1, area.column)),
      "en kolumn som det visar har bytt rubrik eller tagits bort",
    );
    const cells = source.rows.slice(source.rows.length - rows).map((row) => row[index] ?? "");
    return { area, values: cells.map((cell) => (isBlank(cell) ? "" : cell)) };
  }

  /** Values that no formula can work out. They stay with their place in the table, and not with their row. */
  fixed(header: string, values: readonly Cell[], like: WorkedColumn): WorkedColumn {
    const area = this.aside("", () => {
      this.sheet.put([[header]], HEADER);
      return { ...this.sheet.put(values.map((cell) => [cell === "" ? null : cell])), rows: like.area.rows };
    });
    return { area, values };
  }

  /** A column that is worked out from others, row by row. */
  derive(
    header: string,
    from: readonly WorkedColumn[],
    formula: (...columns: Term[]) => Term,
    values: readonly Cell[],
  ): WorkedColumn {
    const area = this.aside("", () => {
      this.sheet.put([[header]], HEADER);
      const first = this.sheet.put([[formulaOf(formula(...from.map((column) => this.inUse(column))))]]);
      return { ...first, rows: from[0]?.area.rows ?? 1 };
    });
    return { area, values };
  }

  /** A result's comments as the page shows them. */
  comments(column: WorkedColumn): WorkedColumn {
    return this.derive(
      "Kommentar",
      [column],
      (text) => withoutAdvice(expression`${text}&""`),
      column.values.map(cellWithoutAdvice),
    );
  }

  /**
   * Columns side by side at the cursor. With `room`, more follows below and only that many new rows fit.
   * Returns the rows below the header and the sums.
   */
  show(columns: readonly ShownColumn[], room?: number): Area {
    const { sheet } = this;
    const header = putHeader(
      sheet,
      columns.map((each) => [each.header, each.look]),
    );
    if (room === undefined) sheet.repeatedRow = header.row;
    if (columns.some(({ total }) => total !== undefined)) {
      const totals = sheet.put([columns.map(({ total = null }, at) => (at === 0 ? "Summa" : total))], {
        bold: true,
      });
      columns.forEach(({ look }, at) => sheet.format(columnOf(totals, at), look));
      const added = columns.map(({ column: { area: cells, values }, look, total }) =>
        total !== undefined && showsWhole(look) ? { cells, values } : undefined,
      );
      putRounding(sheet, added.slice(1));
    }
    const { row, column: left } = sheet;
    const { values = [], area = NOWHERE } = columns[0]?.column ?? {};
    const rows = sheet.isLive ? Math.min(area.rows, values.length + (room ?? Infinity)) : values.length;
    const isCut = sheet.isLive && rows < area.rows;
    if (isCut)
      sheet.outOfDateWhen(
        expression`${this.count}>${rows}`,
        "tabellen har fått fler rader än bladet har plats för",
      );
    columns.forEach(({ column, look }, at) => {
      sheet.moveTo(row, left + at);
      const cells = this.inUse(column, isCut ? builtIn("MIN", this.count, rows) : this.count);
      const body = sheet.put(
        sheet.isLive ? [[formulaOf(keepingBlanks(cells))]] : column.values.map((cell) => [cell]),
      );
      sheet.format({ ...body, rows }, { ...look, top: true });
      const runsOn = look.wrap || (at === columns.length - 1 && look === TEXT);
      if (!runsOn) for (const cell of column.values) sheet.fit(left + at, cell, look);
    });
    sheet.moveTo(row + rows, left);
    return { ...header, row, rows };
  }

  /** The cells that the user's table reaches to, since a formula on the room below them would print as rows. */
  private inUse({ area }: WorkedColumn, count = this.count): Term {
    return expression`${cellArea(area.row, area.column)}:${builtIn("INDEX", area, count)}`;
  }

  private columnsOf([header = [], ...body]: Range, heading: string, write: () => Area): WorkedColumn[] {
    const table = bodyOf(this.aside(heading, write));
    return header.map((_, at) => ({
      area: columnOf(table, at),
      values: body.map((row) => planCell(row[at] ?? "") as Cell),
    }));
  }

  private aside(heading: string, write: () => Area): Area {
    const { sheet } = this;
    if (!sheet.isLive) return NOWHERE;
    const { row, column } = sheet;
    sheet.moveTo(TOP_ROW, this.nextColumn);
    sheet.put([[heading || null]], { bold: true });
    const area = write();
    sheet.fit(area.column, heading, TEXT);
    this.nextColumn = area.column + area.columns;
    sheet.moveTo(row, column);
    return area;
  }
}

/** True where the whole function has failed. `area` starts in the result's first column, below its header. */
export const hasFailed = ({ area }: Pick<WorkedColumn, "area">): Term =>
  expression`${cellArea(area.row - 1, area.column)}=${NOT_CALCULATED}`;
