import { attempt, FjvError } from "../../engine/error";
import { cellAt, type Column, type Row } from "../table/table";
import { readSignedQuantity } from "../values/numbers";
import { isBlankOrZero } from "../values/text";
import type { Dimension } from "../values/units";

/** A cell's number in its column's unit, or 0. It is for comparing rows, and prices nothing. */
export function figureIn(row: Row, column: Column | undefined, dimension: Dimension): number {
  const cell = cellAt(row, column);
  if (typeof cell === "number") return cell;
  const read = isBlankOrZero(cell)
    ? undefined
    : attempt(() => readSignedQuantity(cell, "", dimension, column));
  if (!read || read instanceof FjvError) return 0;
  return (column?.unit ? read.value.over(column.unit.factor) : read.value).toNumber();
}
