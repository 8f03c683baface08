import type { MonthOfYear } from "../../engine/calendar";
import { toKilowatts, type CapacityUnit } from "../../engine/capacity/rule";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { monthName } from "../../engine/swedish";
import type { Field } from "../fields/field";
import { MEASURES, namedField } from "../fields/measures";
import type { MeasureCells } from "../measures/read-measures";
import type { TableCell } from "../table/row-unit";
import { readQuantity } from "../values/numbers";
import { fold, isBlank, isBlankOrZero } from "../values/text";

/** A measure's cell for a month, or for the whole year if `isMonthly` is false; nothing without such a column. */
export type CellLookup = (
  field: Field,
  month?: MonthOfYear,
) => (TableCell & { readonly isMonthly: boolean }) | undefined;

/** An effekt as it is given: kW if it has a unit, and otherwise a number in the list's own. */
export interface GivenCapacity {
  readonly capacity?: Exact | readonly (Exact | undefined)[];
  readonly capacityHasUnit?: boolean;
}

export function readGivenCapacity({
  cell,
  column,
}: TableCell): GivenCapacity & { readonly capacity?: Exact } {
  if (isBlank(cell)) return {};
  const { value, hasUnit } = readQuantity(cell, "Effekt", "power", column);
  return { capacity: value, capacityHasUnit: hasUnit };
}

/** From twelve cells. One value, however many months show it, holds for the year. */
export function readMonthlyCapacity(cells: readonly TableCell[]): GivenCapacity {
  const read = cells.map(({ cell, column }, month) =>
    isBlankOrZero(cell) ? undefined : readQuantity(cell, `Effekt för ${monthName(month)}`, "power", column),
  );
  const given = read.filter((quantity) => !!quantity);
  const [first] = given;
  if (!first) return {};
  if (given.some(({ hasUnit }) => hasUnit !== first.hasUnit))
    throw new FjvError(
      "Effekt har enhet bara i vissa månader. Skriv enheten i rubriken eller efter alla tal.",
    );
  const isConstant = given.every(({ value }) => value.equals(first.value));
  return {
    capacity: isConstant ? first.value : read.map((quantity) => quantity?.value),
    capacityHasUnit: first.hasUnit,
  };
}

/** The lowest effekt in kW, which the slips compare the use with. */
export function leastKilowatts(
  { capacity, capacityHasUnit }: GivenCapacity,
  unit: CapacityUnit,
): Exact | undefined {
  const least =
    !capacity || capacity instanceof Exact
      ? capacity
      : capacity.filter((value) => !!value).reduce((a, b) => Exact.min(a, b));
  return least && !capacityHasUnit ? toKilowatts(least, unit) : least;
}

/** Empty months are left for the list to judge, since it may price flow in some months only. */
export const readMonthlyFlow = (cells: readonly TableCell[]): (Exact | undefined)[] =>
  cells.map(({ cell, column }, month) =>
    isBlank(cell) ? undefined : readQuantity(cell, `Flöde för ${monthName(month)}`, "volume", column).value,
  );

/** Finds a measure's cells by its name. `named` are the price lists' own quantities. */
export function measureCells(named: readonly Field[]): (cellFor: CellLookup) => MeasureCells {
  const fields: readonly Field[] = [...Object.values(MEASURES), ...named];
  const fieldFor = remembering(
    (name: string) => fields.find((field) => fold(field.name) === fold(name)) ?? namedField(name),
  );
  return (cellFor) => (name, month) => cellFor(fieldFor(name), month);
}
