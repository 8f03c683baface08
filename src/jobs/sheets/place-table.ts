import { bodyOf } from "./address";
import { planCell, type SheetBuilder } from "./builder";
import { lookFor } from "./fit";
import type { Term } from "./formula";
import { dressPriceTable } from "./price-table-look";
import type { TableSource } from "./sources";

/** Refers to a table where it is, or else copies it to the cursor as input. */
export function placeTable(sheet: SheetBuilder, heading: string, { rows, place }: TableSource): Term {
  if (place && sheet.isLive) return place;
  sheet.heading(heading);
  const [header = []] = rows;
  const hasHeader = header.some(
    (cell) => typeof cell === "string" && /\p{L}{3}/u.test(cell) && !/^\d/.test(cell),
  );
  const table = hasHeader ? sheet.table(rows) : sheet.put(rows, lookFor(null, rows.flat().map(planCell)));
  sheet.markAsInput(hasHeader ? bodyOf(table) : table);
  return table;
}

/** Price lists as a formula's argument: an id as it is, and a table where it is or as a copy at the cursor. */
export function placeLists(sheet: SheetBuilder, lists: string | TableSource): Term {
  if (typeof lists === "string") return lists;
  if (lists.place && sheet.isLive) return lists.place;
  sheet.heading("Prislistor");
  const table = sheet.table(lists.rows);
  dressPriceTable(sheet, table, lists.rows);
  return table;
}
