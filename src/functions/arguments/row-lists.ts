import { isAbsentOrZero } from "../../cells/argument";
import type { Argument, Cell } from "../../cells/cell";
import type { Row } from "../../cells/table";
import { attempt, FjvError } from "../../engine/error";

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
  const known = new Map<Cell, T | FjvError>();
  return (row) => {
    const cell = table.listOf(row);
    const list = known.get(cell) ?? attempt(() => read(cell));
    known.set(cell, list);
    if (list instanceof FjvError) throw list;
    return list;
  };
}
