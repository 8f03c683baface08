import { fromKilowatts, type CapacityUnit } from "../../engine/capacity/rule";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { Cell } from "../values/cell";
import { readNumberWithSuffix, readShare, readWholeNumber, refuseNegative } from "../values/numbers";
import { fold, isBlankOrZero, quote, textOf } from "../values/text";
import { unitNamed } from "../values/units";

const HUNDRED = Exact.of(100);
const LARGEST_TEMPERATURE = Exact.of(50);
const DEGREES = ["", "c", "oc", "grader", "graderc", "gradercelsius", "celsius"];

const unitText = (unitCell: Cell): string => (isBlankOrZero(unitCell) ? "" : textOf(unitCell));

export const readYearCount = (cell: Cell, name: string): number => readWholeNumber(cell, name, 1, 10);

/** In the list's unit, which a bare number is in too. */
export function readCapacityAmount(
  cell: Cell,
  name: string,
  listUnit: CapacityUnit,
  unitCell: Cell = null,
): Exact {
  const { value, suffix } = refuseNegative(readNumberWithSuffix(cell, name), cell, name);
  const convert = (text: string): Exact => {
    if (!text) return value;
    const unit = unitNamed(text.replace(/ ?(\/|per) ?år$/i, ""));
    if (unit?.dimension === "power") return fromKilowatts(value.times(unit.factor), listUnit);
    throw new FjvError(`Enhet ${quote(text)} passar inte ${name}. Skriv ${listUnit}.`);
  };
  const byUnitCell = convert(unitText(unitCell));
  return suffix ? convert(suffix) : byUnitCell;
}

export function readOutdoorTemperature(cell: Cell, name: string, unitCell: Cell): Exact {
  const { value, suffix } = readNumberWithSuffix(cell, name);
  const odd = [suffix, unitText(unitCell)].find((text) => text === "%" || !DEGREES.includes(fold(text)));
  if (odd) throw new FjvError(`Enhet ${quote(odd)} passar inte ${name}. Skriv °C.`);
  if (value.abs().isAbove(LARGEST_TEMPERATURE))
    throw new FjvError(`${name} ${quote(cell)} är ingen utetemperatur. Ange °C, från −50 till 50.`);
  return value;
}

/** From 0 to 1: `0,05`, `5 %`, or 5 with % under Enhet. */
export function readFraction(cell: Cell, name: string, unitCell: Cell): Exact {
  const { value, isPercent } = readShare(cell, name);
  const unit = unitText(unitCell);
  if (unit && unit !== "%" && fold(unit) !== "procent")
    throw new FjvError(`Enhet ${quote(unit)} passar inte ${name}. Skriv % eller lämna cellen tom.`);
  // A cell typed as 5 % holds 0,05, whatever stands under Enhet.
  const share = unit && !isPercent && !value.isBelow(Exact.ONE) ? value.over(HUNDRED) : value;
  if (!share.isNegative() && !share.isAbove(Exact.ONE)) return share;
  throw new FjvError(`${name} ${quote(cell)} ska ligga mellan 0 och 1. Skriv till exempel 0,6 eller 5 %.`);
}
