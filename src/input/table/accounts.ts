import { remembering } from "../../engine/remembering";
import { BUILDING, CUSTOMER, CUSTOMER_NUMBER, SITE } from "../fields/identities";
import type { Cell } from "../values/cell";
import { isBlankOrZero, textOf } from "../values/text";
import { cellAt, type Column, type Columns, type Row } from "./table";

/** The fields that say whose a row is. */
export const ACCOUNT_FIELDS = { customer: CUSTOMER, customerNumber: CUSTOMER_NUMBER, site: SITE } as const;
export type AccountKey = keyof typeof ACCOUNT_FIELDS;

/** For a table's `choose`: the leftmost of the columns that name the building. */
export const chooseBuilding = (candidates: readonly Column[]): Column[] =>
  candidates.toSorted((a, b) => a.index - b.index).slice(0, 1);

/** The column that labels a result: Kund, or else the building, also where `val` made that the site. */
export const labelColumn = ({
  customer,
  building,
  site,
}: Columns<AccountKey | "building">): Column | undefined =>
  customer ?? building ?? (site && BUILDING.names?.includes(site.name) ? site : undefined);

/** A name or an id as it is compared; empty for an empty cell. */
export const idKey = (cell: Cell): string => (isBlankOrZero(cell) ? "" : textOf(cell).toLowerCase());

/** Customer and site together; empty for a row that names neither. */
export function accountReader({ customer, customerNumber, site }: Columns<AccountKey>): (row: Row) => string {
  const key = remembering(idKey);
  return (row) => {
    const who = key(cellAt(row, customerNumber)) || key(cellAt(row, customer));
    const where = site ? key(cellAt(row, site)) : "";
    return where ? `${who}\n${where}` : who;
  };
}

/** The data rows of each key, in order. With `fillsDown`, a row without a key has that of the row above. */
export function groupRows(
  rows: readonly Row[],
  keyOf: (row: Row) => string,
  fillsDown: boolean,
): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  let above = "";
  for (const row of rows) {
    if (row.kind === "total") above = "";
    if (row.kind !== "data") continue;
    const key = keyOf(row);
    // The site may stand on every row, and its customer on the first.
    if (!fillsDown || (key !== "" && !(key[0] === "\n" && above.endsWith(key)))) above = key;
    const group = groups.get(above);
    if (group) group.push(row);
    else groups.set(above, [row]);
  }
  return groups;
}
