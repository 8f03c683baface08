import type { Cell, Range } from "../../input/values/cell";
import type { Row } from "../../input/table/table";
import type { Exact } from "../../engine/exact";
import { vatLabel, type VatBasis } from "../../engine/vat";

export const cellOf = (value: Exact | undefined): number | "" => value?.toNumber() ?? "";

/** `Summa (exkl. moms)` */
export const moneyHeaders = (basis: VatBasis, ...names: string[]): string[] =>
  names.map((name) => `${name} (${vatLabel(basis)})`);

export const emptyRow = (header: readonly Cell[], comment = ""): Cell[] =>
  header.map((_, at) => (at === header.length - 1 ? comment : ""));

/** One row for each row of the input, so that the result lines up beside it. */
export function linedUp(header: Cell[], rows: readonly Row[], resultOf: (row: Row) => Cell[]): Range {
  const table = [header];
  for (const row of rows) table.push(row.kind === "data" ? resultOf(row) : emptyRow(header, row.comment));
  return table;
}
