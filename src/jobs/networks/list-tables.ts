import { CATALOGUE } from "../../catalogue";
import type { Price } from "../../engine/tariff/price";
import type { PriceList } from "../../engine/tariff/price-list";
import { writePriceTable } from "../../input/price-table/write-price-table";
import type { Range } from "../../input/values/cell";
import { cellArea } from "../sheets/address";
import type { SheetBuilder } from "../sheets/builder";
import { formulaOf, type Term } from "../sheets/formula";
import { TEXT } from "../sheets/looks";
import type { Area } from "../sheets/plan";
import { dressPriceTable } from "../sheets/price-table-look";

/** A copy can be edited, so it is no longer the built-in list. An own id stays, since rows may name it. */
const writeCopy = (list: PriceList): Range =>
  writePriceTable({
    ...list,
    id: CATALOGUE.some(({ id }) => id === list.id) ? undefined : list.id,
    printedPrices: [],
  });

/** The lists as one range, row for row as `placeListTables` writes them. */
export const writeListTables = (lists: readonly PriceList[]): Range => lists.flatMap(writeCopy);

/** The formula of a price that follows other cells. `cellOf` finds a price that is already written. */
type PriceFormula = (price: Price, cellOf: (price: Price) => Area | undefined) => Term;

/** Writes the lists at the cursor. A price without a formula is an input. */
export function placeListTables(
  sheet: SheetBuilder,
  lists: readonly PriceList[],
  formulaFor?: PriceFormula,
): Area {
  const { row, column } = sheet;
  const cells = new Map<Price, Area>();
  for (const list of lists) {
    const rows = writeCopy(list);
    const first = rows.findIndex(([post]) => post === list.prices[0]?.name);
    const inputs: Area[] = [];
    const written = rows.map((values, index) => {
      const price = list.prices[index - first];
      if (!price) return values;
      const cell = cellArea(sheet.row + index, column + 1);
      const formula = sheet.isLive && formulaFor?.(price, (other) => cells.get(other));
      cells.set(price, cell);
      if (!formula) inputs.push(cell);
      return formula ? [values[0] ?? "", formulaOf(formula), ...values.slice(2)] : values;
    });
    // Wrapped, the lists' long remarks would make rows of the calculation beside them tall.
    const table = sheet.table(written, [TEXT, TEXT, TEXT, TEXT]);
    dressPriceTable(sheet, table, rows);
    for (const cell of inputs) sheet.markAsInput(cell);
  }
  return { row, column, rows: sheet.row - row, columns: 5 };
}
