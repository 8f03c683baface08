/** A rectangle of cells; `row` and `column` count from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** In English syntax, with its leading `=`. */
export interface Formula {
  readonly formula: string;
}

/** A string always stays text, whatever it looks like. `null` leaves the cell empty. */
export type PlanCell = string | number | boolean | null | Formula;

/** A rectangular run of cells with its top left corner. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly cells: readonly (readonly PlanCell[])[];
}

export interface Look {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fontSize?: number;
  /** Colours are `#RRGGBB`. */
  readonly color?: string;
  readonly fill?: string;
  /** What is right-aligned keeps a margin to the next column. */
  readonly align?: "left" | "right";
  readonly top?: true;
  /** Wraps text and fits the row's height. */
  readonly wrap?: boolean;
  /** Merges the cells and gives their row this height in pixels, since no host fits a merged cell. */
  readonly mergedHeight?: number;
  /** In Excel's English codes, such as `#,##0.00`. */
  readonly numberFormat?: string;
}

export interface Format {
  readonly area: Area;
  readonly look: Look;
}

/** A conditional format, for results that move or change. `when` is written for the area's first cell. */
export interface Highlight {
  readonly area: Area;
  readonly when: Formula;
  readonly look: Pick<Look, "bold" | "color" | "fill">;
}

/** A clustered column chart. `data` has a header row, the categories first and then a column per series. */
export interface ChartPlan {
  readonly title: string;
  readonly data: Area;
  readonly position: Area;
}

/** Suggestions for input cells. Other values may still be typed. The browser workbook has none. */
export interface DropDown {
  readonly area: Area;
  readonly choices: readonly string[];
}

/** What to put on a sheet. Later formats add to earlier ones where they overlap. */
export interface SheetContent {
  readonly blocks: readonly Block[];
  readonly formats?: readonly Format[];
  readonly highlights?: readonly Highlight[];
  readonly charts?: readonly ChartPlan[];
  readonly dropDowns?: readonly DropDown[];
  /** In pixels, from column A. */
  readonly columnWidths?: readonly number[];
  /** Prints one page wide, without gridlines. */
  readonly printable?: boolean;
  /** The print area is this many whole columns from A, so that a table that grows is still printed. */
  readonly printColumns?: number;
  /** A header row that is printed again at the top of each later page. */
  readonly repeatedRow?: number;
  readonly landscape?: boolean;
}

/**
 * A defined name that holds a text, which the pane changes when something changes that no formula can see.
 * A sheet compares it with the text that it was written for.
 */
export interface Stamp {
  readonly name: string;
  readonly text: string;
}

export interface SheetPlan extends SheetContent {
  /** The wanted name; the workbook numbers it if it is taken. */
  readonly name: string;
  /** Those that its formulas use. */
  readonly stamps?: readonly Stamp[];
}
