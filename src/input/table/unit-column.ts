import type { Cell } from "../values/cell";
import { parseHeader } from "../vocabulary/header";
import { unitNamed, type Dimension, type Unit } from "../values/units";
import { isUnitAlone, isUnitPerDay } from "../vocabulary/period-words";

const MOST_DISTINCT = 50;

/**
 * The units of one dimension that a column `Enhet` names. There are none if it names departments, and one
 * is often written on the first row only.
 */
export function unitsInColumn(cells: readonly (Cell | undefined)[], dimension: Dimension): Unit[] {
  const texts = [...new Set(cells)].slice(0, MOST_DISTINCT);
  const units = texts
    .flatMap((cell) => unitInCell(cell) ?? [])
    .filter((unit) => unit.dimension === dimension);
  return [...new Map(units.map((unit) => [unit.symbol, unit])).values()];
}

/** `MWh` or `MWh/mån`, but not `kr/MWh`. */
export function unitInCell(cell: Cell | undefined): Unit | undefined {
  const label = parseHeader(cell ?? null);
  if (isUnitPerDay(label)) return unitNamed(label.text);
  return isUnitAlone(label) ? label.unit : undefined;
}
