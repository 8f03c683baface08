import type { Range } from "../../input/values/cell";
import type { Place } from "../workbook/workbook";
import type { Term } from "./formula";
import type { Stamp } from "./plan";

/** A table that the user has given the pane. */
export interface TableSource {
  readonly rows: Range;
  /** Where it came from, in words. */
  readonly origin: string;
  /** Set if it is in the workbook, so that formulas can refer to it. */
  readonly place?: Place;
  /** The defined name of `place`, which follows the table as it grows. */
  readonly name?: string;
  /** The row below `place` was empty, so what is typed there later is meant as part of the table. */
  readonly isOpenBelow?: boolean;
  /** Changes when the table is to be read in another way. */
  readonly stamp?: Stamp;
  /** Price lists from several places, which `rows` holds one below the other. */
  readonly parts?: readonly TableSource[];
  /** Set if `rows` is made from another table. `by` is the formula that does it, where one can. */
  readonly derived?: { readonly from: TableSource; readonly by?: (table: Term) => Term };
  /** What the user should know of how the file was opened, such as the parts that were left out. */
  readonly remarks?: readonly string[];
  /** Files that were opened with it and could not be read, each with its reason. */
  readonly unread?: readonly string[];
  /** The user's corrections of how it is read, as `val` text: `kolumn kund=B; enhet=kWh`. */
  readonly options?: string;
}

/** A built-in list's id, or the user's own table in the workbook. */
export type ListSource = string | (TableSource & { readonly place: Place });

export const listArgument = (source: string | TableSource): string | Range =>
  typeof source === "string" ? source : source.rows;

export const widthOf = (rows: Range): number =>
  rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);

/** Excel on the web may refuse a custom function that is given more. */
export const MOST_CELLS_PER_ARGUMENT = 10_000;

export const isTooLargeForFormulas = ({ rows }: TableSource): boolean =>
  rows.length * (rows[0]?.length ?? 0) > MOST_CELLS_PER_ARGUMENT;
