import { attempt, FjvError } from "../../../engine/error";
import { readPriceList } from "../../../functions/arguments/price-list";
import { listOfRows } from "../../../functions/arguments/row-lists";
import { readCustomerTable } from "../../../functions/calculations/portfolio";
import type { TableSource } from "../../sheets/sources";

export interface CustomersOnList {
  readonly customers: TableSource;
  readonly others: number;
}

/**
 * Without the rows whose Prislista is another built-in list. A row with an empty or unknown one stays,
 * so that nobody leaves a total unnoticed.
 */
export function customersOn(id: string | undefined, source: TableSource): CustomersOnList {
  const table = attempt(() => readCustomerTable(source.rows, null));
  if (!id || table instanceof FjvError || !table.hasListColumn) return { customers: source, others: 0 };
  const listOf = listOfRows(table, null, readPriceList);
  const elsewhere = table.rows.filter((row) => {
    const list = attempt(() => listOf(row));
    return row.kind === "data" && !(list instanceof FjvError) && list.id !== id;
  });
  const skipped = new Set(elsewhere.map(({ number }) => number - 1));
  const customers = { rows: source.rows.filter((_, index) => !skipped.has(index)), origin: source.origin };
  return { customers: skipped.size > 0 ? customers : source, others: skipped.size };
}
