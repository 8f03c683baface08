import { FjvError } from "../../engine/error";
import { isTotalLabel } from "../table/total-label";
import { fold, isBlankOrZero, quote, textOf } from "../values/text";
import { alternatives } from "./choices";
import type { Grid, GridRow } from "./grid";
import { isCustomerLabel, isIdLabel, isMeterLabel, type Label } from "./vocabulary";

const idIn = ({ cells }: GridRow, { index }: Label): string =>
  isBlankOrZero(cells[index]) ? "" : textOf(cells[index]);

/** Spellings that differ only in case or spaces are one id. */
function idsIn(rows: readonly GridRow[], label: Label): string[] {
  const spellings = new Set<string>();
  for (const row of rows) {
    // A footnote has its text in the first column and nothing beside it.
    if (row.cells.some((cell, at) => at !== label.index && !isBlankOrZero(cell)))
      spellings.add(idIn(row, label));
  }
  const ids = [...spellings].filter((id) => id && !isTotalLabel(id));
  return [...new Map(ids.map((id) => [fold(id), id])).values()];
}

/** The column that names the facility comes first. */
function idColumnsOf({ labels, rows }: Grid): Label[] {
  const order = (label: Label): number => (isCustomerLabel(label) ? 2 : isMeterLabel(label) ? 1 : 0);
  const numbersRows = (label: Label): boolean =>
    label.key === "id" && rows.length > 2 && idsIn(rows, label).length > rows.length / 2;
  return labels
    .filter((label) => isIdLabel(label) && !numbersRows(label))
    .sort((a, b) => order(a) - order(b));
}

/** The ids that `anläggning` has to choose among; empty if the table has one meter. */
export function metersIn(grid: Grid): string[] {
  return (
    idColumnsOf(grid)
      .map((label) => idsIn(grid.rows, label))
      .find((ids) => ids.length > 1) ?? []
  );
}

function rowsOfMeter(grid: Grid, wanted: string): GridRow[] {
  const key = fold(wanted);
  for (const label of grid.labels.filter(isIdLabel)) {
    const spellings = new Set(grid.rows.map((row) => idIn(row, label)));
    const matching = new Set([...spellings].filter((id) => fold(id) === key));
    if (matching.size > 0) return grid.rows.filter((row) => matching.has(idIn(row, label)));
  }
  const [label] = idColumnsOf(grid);
  if (label) {
    throw new FjvError(
      `Val anläggning ${quote(wanted)} finns inte. Välj bland ${alternatives(idsIn(grid.rows, label))}.`,
    );
  }
  if (grid.titleRows.flat().some((cell) => fold(textOf(cell)).includes(key))) return [...grid.rows];
  throw new FjvError(
    `Val anläggning ${quote(wanted)} finns inte, för data har ingen kolumn Anläggning. Ta bort valet.`,
  );
}

export const severalMeters = (ids: readonly string[]): FjvError =>
  new FjvError(
    `Data har flera anläggningar eller mätare: ${alternatives(ids)}. Välj en med val "anläggning=…".`,
  );

/**
 * The rows of one facility. `meterColumn` is set if its meter's number varies, which is a meter change as
 * long as the meters' times do not overlap.
 */
export function oneFacility(
  grid: Grid,
  wanted: string | undefined,
): { rows: readonly GridRow[]; meterColumn?: Label } {
  const rows = wanted === undefined ? grid.rows : rowsOfMeter(grid, wanted);
  const columns = idColumnsOf(grid);
  const hasFacility = columns.some((label) => !isMeterLabel(label) && !isCustomerLabel(label));
  let meterColumn: Label | undefined;
  for (const label of columns) {
    const ids = idsIn(rows, label);
    // The customer of a known facility or meter may change.
    if (ids.length < 2 || (isCustomerLabel(label) && !isCustomerLabel(columns[0] as Label))) continue;
    if (!hasFacility || !isMeterLabel(label)) throw severalMeters(ids);
    meterColumn = label;
  }
  return { rows, meterColumn };
}
