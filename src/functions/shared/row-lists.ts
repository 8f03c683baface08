import { isAbsentOrZero } from "../../input/values/argument";
import type { Argument, Cell } from "../../input/values/cell";
import type { Row } from "../../input/table/table";
import { attempt, FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";

interface TableWithLists {
  readonly hasListColumn: boolean;
  readonly listOf: (row: Row) => Cell;
}

/** Each row's list. An argument that names one overrides the column, whose distinct cells are read once each. */
export function listOfRows<T>(
  table: TableWithLists,
  argument: Argument,
  read: (argument: Argument) => T,
): (row: Row) => T {
  if (!isAbsentOrZero(argument)) {
    const list = read(argument);
    return () => list;
  }
  if (!table.hasListColumn) {
    throw new FjvError(
      "Prislista saknas. Ange den som argument, eller lägg till kolumnen Prislista i tabellen.",
    );
  }
  const listNamed = remembering((cell: Cell) => attempt(() => read(cell)));
  return (row) => {
    const list = listNamed(table.listOf(row));
    if (list instanceof FjvError) throw list;
    return list;
  };
}
