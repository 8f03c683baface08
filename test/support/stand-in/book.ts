// The state of the stand-in workbook, which tests seed and inspect.
import { enclosing, overlap } from "../../../src/hosts/shared/areas";
import type { Area } from "../../../src/jobs/sheets/plan";
import { placeOf, type Value } from "../driver";

export interface StoredCell {
  value: Value;
  formula?: string;
  isError?: boolean;
  spilledFrom?: Area;
}

/** Properties that were set, under office.js's names: `{ "format.font.bold": true }`. */
export type Properties = Record<string, unknown>;

export const A1: Area = { row: 0, column: 0, rows: 1, columns: 1 };

export class Sheet {
  selection = A1;
  readonly properties: Properties = {};
  readonly formats: { area: Area; properties: Properties }[] = [];
  readonly highlights: { address: string; properties: Properties }[] = [];
  readonly dropDowns: { address: string; choices: string[]; refusesOthers: boolean }[] = [];
  readonly merged: string[] = [];
  /** A function that runs while a conditional format is created can give #CALC!. */
  gotHighlightAfterFormula = false;
  readonly charts: {
    type: string;
    data: string;
    seriesBy: string;
    position?: string;
    properties: Properties;
  }[] = [];
  private readonly cells = new Map<string, StoredCell>();

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  cell(row: number, column: number): StoredCell {
    return this.cells.get(`${row},${column}`) ?? { value: "" };
  }

  isFilled(row: number, column: number) {
    return this.cells.has(`${row},${column}`);
  }

  cellsIn({ row, column, rows, columns }: Area) {
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => this.cell(row + down, column + across)),
    );
  }

  put({ row, column }: Area, rows: StoredCell[][]) {
    rows.forEach((cells, down) =>
      cells.forEach((cell, across) => {
        const key = `${row + down},${column + across}`;
        if (cell.value === "" && !cell.formula && !cell.spilledFrom) this.cells.delete(key);
        else this.cells.set(key, cell);
      }),
    );
  }

  insertRows({ row, rows }: Area) {
    const moved = [...this.cells].map(([key, cell]) => {
      const [down, across] = key.split(",").map(Number);
      return [`${down >= row ? down + rows : down},${across}`, cell] as const;
    });
    this.cells.clear();
    for (const [key, cell] of moved) this.cells.set(key, cell);
  }

  hasFormulas() {
    return [...this.cells.values()].some(({ formula }) => formula);
  }

  used(): Area | undefined {
    const areas = [...this.cells.keys()].map((key) => {
      const [row, column] = key.split(",").map(Number);
      return { ...A1, row, column };
    });
    return areas.length > 0 ? areas.reduce(enclosing) : undefined;
  }

  fromA1() {
    return enclosing(A1, this.used() ?? A1);
  }

  /** All that was set on ranges that cover the cell. */
  formatAt(address: string): Properties {
    const covering = this.formats.filter(({ area }) => overlap(area, placeOf(address, this.name)));
    return Object.assign({}, ...covering.map(({ properties }) => properties));
  }
}

export class Book {
  readonly sheets: Sheet[] = [];
  /** The events that the add-in has asked for. */
  readonly events = new Set<string>();
  /** A test moves a table by setting `area`, and renames a sheet by setting its `name`. */
  readonly names: { name: string; sheet: Sheet; area: Area }[] = [];
  /** The formulas of the names that hold a text. */
  readonly constants = new Map<string, string>();
  active: Sheet;
  isEditingCell = false;
  isCalculating = false;
  calculationMode = "Automatic";
  fullCalculations = 0;
  /** Another workbook has the focus. */
  isInactive = false;
  isReadOnly = false;
  hasPrinter = true;
  decimalSeparator = ",";
  /** An error code for Excel to answer the next request with. */
  failNext?: string;
  private sheetsMade = 0;

  constructor(
    public settings: Record<string, string>,
    readonly problems: string[],
  ) {
    this.active = this.add("Blad1");
  }

  add(name: string) {
    const sheet = new Sheet(`{sheet-${++this.sheetsMade}}`, name);
    this.sheets.push(sheet);
    return sheet;
  }

  /** Formulas are not rewritten, but names follow. */
  insertRows(sheet: Sheet, inserted: Area) {
    sheet.insertRows(inserted);
    for (const item of this.names.filter((each) => each.sheet === sheet)) {
      const { row, rows } = item.area;
      if (inserted.row <= row) item.area = { ...item.area, row: row + inserted.rows };
      else if (inserted.row < row + rows) item.area = { ...item.area, rows: rows + inserted.rows };
    }
  }

  find(nameOrId: string) {
    return this.sheets.find(
      ({ id, name }) => id === nameOrId || name.toLowerCase() === nameOrId.toLowerCase(),
    );
  }

  sheet(name: string) {
    const sheet = this.find(name);
    if (!sheet) throw new Error(`There is no sheet "${name}" among ${this.sheets.map((each) => each.name)}.`);
    return sheet;
  }
}
