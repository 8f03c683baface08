import { readPriceTable } from "../input/price-table/read-price-table";
import type { Range } from "../input/values/cell";
import type { BuiltInList } from "./index";

/**
 * The command writes an organisation's price-list tables into this element of the page, as JSON. In the page
 * itself they cannot fail to load or lag in a cache, which would let a place fall back on an older list.
 */
export const LISTS_ELEMENT = "fjv-lists";

/** The command has checked that each has an id. */
export const readOrganisationLists = (tables: readonly Range[]): BuiltInList[] =>
  tables.flatMap(readPriceTable).map((list) => ({ ...list, name: list.name ?? list.id }) as BuiltInList);

export function tablesInPage(): Range[] {
  const json = typeof document === "undefined" ? "" : document.getElementById(LISTS_ELEMENT)?.textContent;
  return json ? (JSON.parse(json) as Range[]) : [];
}
