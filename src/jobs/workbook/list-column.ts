import { listsMeant } from "../../catalogue/lookup";
import { PRICE_LIST } from "../../input/fields/identities";
import type { ColumnReading } from "../../input/table/reading";
import { fold, textOf } from "../../input/values/text";
import { isReadable, type ListShelf } from "../price-lists/list-shelf";
import type { TableSource } from "../sheets/sources";
import { NO_ROLE, roleIn } from "./corrections";
import { columnOfField, readingOf } from "./table-reading";

/** The top of a table tells what its columns are. */
const ROWS_TO_READ = 200;

/** An unread column that names places with a list. `Ort` may as well be a postal town, so only the user can tell. */
export function findListColumn(source: TableSource, shelf: ListShelf): ColumnReading | undefined {
  const reading = readingOf("customers", source);
  if (columnOfField(reading, PRICE_LIST) !== undefined) return undefined;
  const ownNames = shelf.own
    .filter(isReadable)
    .flatMap(({ list }) => [...list.places, list.name ?? []].flat().map(fold));
  const namesAList = (name: string): boolean =>
    name !== "" && (ownNames.includes(fold(name)) || listsMeant(name).length > 0);
  const rows = source.rows.slice(0, ROWS_TO_READ);
  return reading.columns.find(
    (column, index) =>
      roleIn(source.options, column) === NO_ROLE && rows.some((cells) => namesAList(textOf(cells[index]))),
  );
}
