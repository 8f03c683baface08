/** One cell's value. An empty cell is `null` or `""`, or 0 on older Excel builds. */
export type Cell = string | number | boolean | null | Error;

/** Rows of cells. */
export type Range = Cell[][];

/** A function's argument. `null` and `undefined` are omitted; `[[null]]` refers to an empty cell. */
export type Argument = Cell | Range | undefined;
