import type { Argument, Cell, Range } from "../input/values/cell";

export interface Parameter {
  readonly name: string;
  readonly help: string;
  readonly optional?: true;
}

/** A call with a known answer: shown in the reference, run by the tests and by Självtest. */
export interface Example {
  readonly about: string;
  /** A `Range` stands for cells in a sheet, `null` for an omitted argument. */
  readonly args: readonly (string | number | boolean | null | Range)[];
  /** For a table result, the cell that `gives` describes, counted from 1 as INDEX does. */
  readonly at?: readonly [row: number, column: number];
  readonly gives: string | number;
}

/** All that is known about one FJV function. Every host and the reference are built from these. */
export interface Declaration<Result extends Cell | Range = Cell | Range> {
  readonly name: string;
  readonly help: string;
  /** Further paragraphs for the reference page. */
  readonly details: readonly string[];
  readonly parameters: readonly Parameter[];
  /** A `matrix` function may return a bare value for a result of one cell. */
  readonly result: "scalar" | "matrix";
  readonly examples: readonly Example[];
  /** Throws `FjvError`. A table result may hold `FjvError` cells. */
  readonly run: (...args: Argument[]) => Result;
}
