import { isBlankOrZero } from "../../input/values/text";
import { attempt, FjvError } from "../../engine/error";
import { readPriceHistory } from "../../functions/shared/price-list";
import { listOfRows } from "../../functions/shared/row-lists";
import { readPortfolio } from "../../functions/portfolio/calculation";
import type { TableSource } from "../sheets/sources";
import type { ChosenList } from "../price-lists/list-choice";

export interface CustomersOnList {
  readonly customers: TableSource;
  /** How many were left out. */
  readonly others: number;
  /** The table names lists, but cannot name the user's own. */
  readonly isOverridden: boolean;
}

/** Without the rows whose Prislista names anything but the chosen list or its place. */
export function customersOn({ list, source: chosen }: ChosenList, source: TableSource): CustomersOnList {
  const table = attempt(() => readPortfolio(source.rows, list.id ?? "broby", null).customers);
  const all = { customers: source, others: 0, isOverridden: false };
  if (table instanceof FjvError || !table.hasListColumn) return all;
  if (typeof chosen !== "string") return { ...all, isOverridden: true };
  const historyOf = listOfRows(table, null, readPriceHistory);
  const elsewhere = table.rows.filter((row) => {
    if (row.kind !== "data" || isBlankOrZero(table.listOf(row))) return false;
    const history = attempt(() => historyOf(row));
    return history instanceof FjvError || !history.includes(list);
  });
  if (elsewhere.length === 0) return all;
  const skipped = new Set(elsewhere.map(({ number }) => number - 1));
  const rows = source.rows.filter((_, index) => !skipped.has(index));
  return { ...all, customers: { rows, origin: source.origin }, others: skipped.size };
}
