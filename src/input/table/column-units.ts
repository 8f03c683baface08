import type { Field } from "../fields/field";
import { UNIT } from "../fields/quantities";
import { quote } from "../values/text";
import type { Dimension, Unit } from "../values/units";
import type { TableChoices } from "./choices";
import { isUnknownUnit } from "../vocabulary/row-kinds";
import { fitsDimension, unitFor } from "../vocabulary/judge";
import { matchField } from "./match-field";
import { tableRefusal } from "./refusals";
import { ROWS_TO_SAMPLE, type Column, type Grid } from "./table";
import { energyUnitInTitle, vatBasisInTitle } from "./titles";
import { unitsInColumn } from "./unit-column";

const MOST_UNITS = 50;

const unitsUnder = ({ body }: Grid, { index }: Column, dimension: Dimension): Unit[] =>
  unitsInColumn(
    body.slice(0, ROWS_TO_SAMPLE).map((row) => row[index]),
    dimension,
  );

/** Of several, the one that names a unit of energy: the others may name a department, or the effekt's unit. */
export function findUnitColumn(grid: Grid): Column | undefined {
  const all = grid.openColumns.filter((column) => matchField(column, UNIT));
  return grid.chosen.get(UNIT.name) ?? all.find((column) => unitsUnder(grid, column, "energy")[0]) ?? all[0];
}

/** `Effekt; Enhet`, where the use has another column Enhet. */
function unitBeside(
  grid: Grid,
  { index }: Column,
  { dimensions: [dimension] = [] }: Field,
): Unit | undefined {
  const next = grid.openColumns.find((column) => column.index === index + 1 && matchField(column, UNIT));
  const [unit, other] =
    next && dimension && next !== findUnitColumn(grid) ? unitsUnder(grid, next, dimension) : [];
  return other ? undefined : unit;
}

/** A column Enhet counts first, then `val`, then the title. A table that reads Enhet itself may mix units. */
function defaultEnergyUnit(grid: Grid, choices: TableChoices, readsUnits: boolean): Unit | undefined {
  const column = findUnitColumn(grid);
  const cells = column ? grid.body.map((row) => row[column.index]) : [];
  const unknown = [...new Set(cells)].slice(0, MOST_UNITS).find(isUnknownUnit);
  if (unknown !== undefined)
    throw tableRefusal(
      grid,
      `${quote(unknown)} under Enhet är en okänd enhet. Räkna om värdena till kWh.`,
      column,
    );
  const [unit, other] = unitsInColumn(cells, "energy");
  if (!other) {
    const remedy = 'Välj med val "enhet=" och enheten, eller skriv den i kolumnens rubrik.';
    return unit ?? choices.energyUnit ?? energyUnitInTitle(grid.titleRows, remedy);
  }
  if (readsUnits) return undefined;
  throw tableRefusal(
    grid,
    `både ${unit?.symbol} och ${other.symbol} står under Enhet. Använd en enhet, eller skriv den efter varje tal.`,
    column,
  );
}

/** Gives a column the unit and the VAT basis that hold for it, where its header states none. */
export function unitSettler(
  grid: Grid,
  choices: TableChoices,
  readsUnits: boolean,
): (column: Column, field: Field) => Column {
  let energy: { unit: Unit | undefined } | undefined;
  return (column, field) => {
    const isEnergy = field.dimensions?.[0] === "energy";
    if (column.qualifiers.includes("unknownUnit") && field.dimensions) {
      if (isEnergy && choices.energyUnit) return { ...column, unit: choices.energyUnit };
      throw tableRefusal(grid, `${quote(column.text)} har en okänd enhet. Räkna om värdena.`, column);
    }
    if (field.dimensions && !fitsDimension(column, field)) {
      const unit = column.unit?.symbol ?? "kronor";
      throw tableRefusal(
        grid,
        `${quote(column.text)} är i ${unit} och kan inte vara ${field.name}. Välj en annan kolumn.`,
        column,
      );
    }
    const unit =
      unitFor(column, field) ??
      unitBeside(grid, column, field) ??
      (isEnergy ? (energy ??= { unit: defaultEnergyUnit(grid, choices, readsUnits) }).unit : undefined);
    const vatBasis =
      column.vatBasis ??
      (field.dimensions?.includes("money") ? (choices.basis ?? vatBasisInTitle(grid.titleRows)) : undefined);
    return { ...column, unit, vatBasis };
  };
}
