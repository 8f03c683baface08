import { attempt, FjvError, refusal } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import type { CustomerType } from "../../engine/tariff/price-list";
import { isAbsentOrZero, isSingle } from "../../input/values/argument";
import type { Argument, Cell } from "../../input/values/cell";
import { isBlankOrZero } from "../../input/values/text";
import { tariffsInRange } from "./list-range";
import { pickBuiltIn, pickTariff, severalTariffs, type PickedList } from "./pick-tariff";
import { listName, pickList } from "./price-list";

interface TableWithLists<Row> {
  readonly hasListColumn: boolean;
  readonly listOf: (row: Row) => Cell;
  readonly customerTypeOf?: (row: Row) => CustomerType | undefined;
}

/**
 * Each row's list. An argument with one tariff overrides the column. With several, or with none, the row's own
 * cell picks, and `wanted`, the value of `val` `lista=`, serves where that is empty.
 */
export function rowLists<Row>(
  table: TableWithLists<Row>,
  argument: Argument,
  wanted: Cell | undefined,
  isDated: boolean,
): (row: Row) => PickedList {
  const tariffs = isSingle(argument) ? [] : tariffsInRange(argument);
  if (!isAbsentOrZero(argument) && tariffs.length < 2) {
    const list = pickList(argument, wanted, { isDated });
    return () => list;
  }
  const unpicked = (remedy: string): FjvError =>
    severalTariffs(tariffs, `${remedy}, eller välj en med val "lista=".`);
  if (!table.hasListColumn && wanted === undefined) {
    throw tariffs.length > 0
      ? unpicked("Lägg till kolumnen Prislista")
      : refusal("Prislista saknas. Ange den som argument, eller lägg till kolumnen Prislista i tabellen.", {
          problem: "missing",
          field: "prislista",
        });
  }
  const pick = (cell: Cell, customerType: CustomerType | undefined): PickedList => {
    const given = isBlankOrZero(cell) ? (wanted ?? cell) : cell;
    if (tariffs.length === 0) return pickBuiltIn(listName(given), { isDated, customerType });
    if (isBlankOrZero(given)) throw unpicked("Fyll i radens Prislista");
    return pickTariff(tariffs, listName(given), { isDated, customerType });
  };
  const known = remembering((customerType: CustomerType | undefined) =>
    remembering((cell: Cell) => attempt(() => pick(cell, customerType))),
  );
  return (row) => {
    const list = known(table.customerTypeOf?.(row))(table.listOf(row));
    if (list instanceof FjvError) throw list;
    return list;
  };
}
