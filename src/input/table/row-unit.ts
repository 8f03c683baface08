import { remembering } from "../../engine/remembering";
import type { Cell } from "../values/cell";
import type { NumberContext } from "../values/numbers";
import { findUnitColumn } from "./column-units";
import { namesNoQuantity } from "./match-field";
import { cellAt, type Column, type Grid, type Row } from "./table";
import { unitInCell } from "./unit-column";
import type { Dimension } from "../values/units";

/** A value as it stands in its table. */
export interface TableCell {
  readonly cell: Cell;
  readonly column: NumberContext | undefined;
}

/** A column's cell in a row. Where the header states no unit, the row's own under Enhet counts. */
export function cellReader(
  grid: Grid,
  column: Column,
  dimension: Dimension | undefined,
  isMonthly = false,
): (row: Row) => TableCell {
  const units = grid.allColumns[column.index]?.unit || !dimension ? undefined : findUnitColumn(grid);
  const own = { ...column, isMonthly };
  const contextFor = remembering((cell: Cell): NumberContext => {
    const unit = unitInCell(cell);
    return unit && (unit.dimension === dimension || namesNoQuantity(column)) ? { ...own, unit } : own;
  });
  return (row) => ({ cell: cellAt(row, column), column: units ? contextFor(cellAt(row, units)) : own });
}
