import { attempt, FjvError } from "../../engine/error";
import { explainRevisedCustomers } from "../../functions/reading/explain";
import type { Field } from "../../input/fields/field";
import { PRICE_LIST } from "../../input/fields/identities";
import type { ColumnReading } from "../../input/table/reading";
import { textOf } from "../../input/values/text";
import type { ListShelf } from "../price-lists/list-shelf";
import { builtIn, type Term } from "../sheets/formula";
import type { TableSource } from "../sheets/sources";
import { NO_ROLE, roleIn } from "../workbook/corrections";
import { listsNamed } from "./find-list";

/** The top of a table tells what its columns are. */
const ROWS_TO_READ = 200;

function readColumns({ rows, options }: TableSource): readonly ColumnReading[] {
  const reading = attempt(() => explainRevisedCustomers(rows.slice(0, ROWS_TO_READ), options ?? null));
  return reading instanceof FjvError ? [] : reading.columns;
}

/** The places, from 0, of those of the fields that a table of customers has. */
export function findColumns(source: TableSource, ...fields: readonly Field[]): number[] {
  const columns = readColumns(source);
  return fields
    .map(({ name }) => columns.findIndex(({ field }) => field?.name === name))
    .filter((index) => index >= 0);
}

/** A cell of a table by its position, so that a label follows its result when the table is sorted or edited. */
export const cellInTable = (table: Term, rowNumber: number, column: number): Term =>
  builtIn("INDEX", table, rowNumber, column + 1);

/** An unread column that names places with a list. `Ort` may as well be a postal town, so only the user can tell. */
export function findListColumn(source: TableSource, shelf: ListShelf): ColumnReading | undefined {
  const columns = readColumns(source);
  if (columns.some(({ field }) => field?.name === PRICE_LIST.name)) return undefined;
  const rows = source.rows.slice(0, ROWS_TO_READ);
  return columns.find(
    (column, index) =>
      roleIn(source.options, column) === NO_ROLE &&
      [...new Set(rows.map((cells) => textOf(cells[index])))].some(
        (name) => name && listsNamed(shelf, name).length > 0,
      ),
  );
}
