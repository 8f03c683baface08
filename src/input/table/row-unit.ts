import { remembering } from "../../engine/remembering";
import type { Cell } from "../values/cell";
import type { NumberContext } from "../values/numbers";
import { findUnitColumn } from "./column-units";
import { namesNoQuantity } from "../vocabulary/quantity-words";
import { cellAt, type Column, type Grid, type Row } from "./table";
import { unitInCell } from "./unit-column";
import type { Dimension, Unit } from "../values/units";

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
  // The unit may be another column's, unless it stands right after this one or before the months.
  const isOwn = ({ dimension: stated }: Unit): boolean =>
    stated === dimension ||
    namesNoQuantity(column) ||
    (dimension === "energy" &&
      stated !== "power" &&
      (units?.index === column.index + 1 || column.month !== undefined));
  const contextFor = remembering((cell: Cell): NumberContext => {
    const unit = unitInCell(cell);
    return unit && isOwn(unit) ? { ...own, unit } : own;
  });
  return (row) => ({ cell: cellAt(row, column), column: units ? contextFor(cellAt(row, units)) : own });
}
