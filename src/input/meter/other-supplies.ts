import { assumption } from "../../engine/note";
import { remembering } from "../../engine/remembering";
import { names, SUPPLY } from "../fields/meter";
import type { Cell } from "../values/cell";
import { fold, quote, textOf } from "../values/text";
import type { SeriesTable } from "./series-table";

const OTHER_SUPPLY =
  /^(el|elektricitet|electricity|(fjarr)?kyla|(district)?cooling|gas|olja|(kall|varm)?vatten|water)$/;

/** A property system lists electricity, cooling and water in the same table as the heat. */
export function keepHeatRows(table: SeriesTable): SeriesTable {
  const column = table.freeColumns.find((free) => names(free, SUPPLY));
  if (!column) return table;
  const isOther = remembering((cell: Cell) => OTHER_SUPPLY.test(fold(textOf(cell))));
  const rows = table.rows.filter(({ cells }) => !isOther(cells[column.index] ?? null));
  if (rows.length === 0 || rows.length === table.rows.length) return table;
  table.log.use(column, SUPPLY);
  table.log.note(assumption(`Rader som enligt ${quote(column.text)} inte är värme hoppas över.`));
  return { ...table, rows };
}
