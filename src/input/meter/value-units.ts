import { attempt, FjvError, refusal } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { MEAN_POWER, METER_UNIT, names, isVolume } from "../fields/meter";
import { parseHeader } from "../vocabulary/header";
import { tableRefusal } from "../table/refusals";
import type { Column } from "../table/table";
import { energyUnitInTitle } from "../table/titles";
import { unitInCell, unitsInColumn } from "../table/unit-column";
import type { Cell } from "../values/cell";
import { fold, isBlankOrZero, quote, textOf } from "../values/text";
import type { Unit } from "../values/units";
import { captionsUnit, namesPower } from "../vocabulary/meter-words";
import type { MeterChoices } from "./choices";
import type { SeriesTable } from "./series-table";

/** A column of values, and where each row's unit comes from. */
export interface ValueSource {
  readonly column: Column;
  readonly unitColumn?: Column;
  /** `other` marks a row of temperature, power or money in a table that lists several quantities. */
  readonly ownUnit: (cell: Cell) => Unit | "other" | undefined;
  /** The user's choice, which counts before a column `Enhet`. */
  readonly chosenUnit?: Unit;
  /** From the header or the title rows. Asked for only when a row has no unit of its own. */
  readonly statedUnit: () => Unit | undefined;
  /** The values are mean power, since the table has no energy. */
  readonly isPower: boolean;
}

const OTHER_QUANTITY = /°|grad|%|\/ ?(h|s|m[²2]|[km]wh)|^[ck]$/i;
const FOREIGN_UNIT = /^(therms?|thm|dth|[cm]cf|toe|tonh|tonhr|ftlb|[kmg]?cal|j)$/;
const ASK_FOR_UNIT = 'Välj med val "enhet=kWh" eller "enhet=MWh".';

const isForeignUnit = (cell: Cell): boolean => {
  const { qualifiers, words } = parseHeader(cell);
  return (
    qualifiers.includes("unknownUnit") || words.some((word) => word.length > 1 && FOREIGN_UNIT.test(word))
  );
};

/** No advice names `enhet`, since that would read the figures as something that they are not. */
const unknownUnit = (cell: Cell): FjvError =>
  refusal(`Enheten ${quote(cell)} är okänd. Räkna om värdena till kWh eller MWh, och skriv den enheten.`, {
    field: METER_UNIT.name,
  });

/** A column `Enhet` belongs to the value right before it, or else to the energy. */
function findUnitColumn(
  { freeColumns, chosen }: SeriesTable,
  value: Column,
  isEnergy: boolean,
): Column | undefined {
  if (isEnergy && chosen.has(METER_UNIT.name)) return chosen.get(METER_UNIT.name);
  const columns = freeColumns.filter((column) => names(column, METER_UNIT));
  const followsVolume = ({ index }: Column): boolean =>
    freeColumns.some((column) => column.index === index - 1 && isVolume(column));
  return (
    columns.find(({ index }) => index === value.index + 1) ??
    (isEnergy && columns.length === 1 ? columns.find((column) => !followsVolume(column)) : undefined)
  );
}

/** What stands after, beside or below a caption `Enhet` in the metadata above the table. */
function unitsInMetadata({ titleRows }: SeriesTable): Cell[] {
  return titleRows.flatMap((row, at) =>
    row.flatMap((cell, index) => {
      const [caption = "", own] = textOf(cell).split(/[=:]/);
      if (!captionsUnit(parseHeader(caption))) return [];
      const near = own ? [own] : [row[index + 1] ?? null, titleRows[at + 1]?.[index] ?? null];
      return near.filter((value) => unitInCell(value) ?? isForeignUnit(value)).slice(0, 1);
    }),
  );
}

function unitAboveTable(table: SeriesTable): Unit | undefined {
  const captioned = unitsInMetadata(table);
  const [unit, other] = unitsInColumn(captioned, "energy");
  if (other)
    throw new FjvError(
      `Raderna ovanför tabellen nämner både ${unit?.symbol} och ${other.symbol}. ${ASK_FOR_UNIT}`,
    );
  const found =
    unit ?? energyUnitInTitle(table.titleRows, ASK_FOR_UNIT) ?? unitsInColumn(captioned, "power")[0];
  const words = table.titleRows.flat().flatMap((cell) => textOf(cell).match(/\p{L}{2,}/gu) ?? []);
  const foreign = found
    ? undefined
    : words.find((word) => /(btu|cal|therms?|^tj|^kj|^twh)$/.test(fold(word)) && isForeignUnit(word));
  if (foreign) throw unknownUnit(foreign);
  return found;
}

function unitReader(isStated: boolean, isPower: boolean, isChosen: boolean): ValueSource["ownUnit"] {
  return remembering((cell: Cell) => {
    if (isBlankOrZero(cell)) return undefined;
    if (OTHER_QUANTITY.test(textOf(cell))) return "other";
    const { unit } = parseHeader(cell);
    if (unit)
      return unit.dimension === "volume" || unit.dimension === (isPower ? "power" : "energy")
        ? unit
        : "other";
    // Enhet is also the word for a department.
    if (isChosen || (isStated && !isForeignUnit(cell))) return undefined;
    throw unknownUnit(cell);
  });
}

/** A header such as `Medeleffekt` or `Värme (kWh/h)` is a power, although it states no unit of power. */
const holdsPower = ({ chosen }: SeriesTable, column: Column, hasUnit: boolean): boolean =>
  column === chosen.get(MEAN_POWER.name) ||
  /wh ?\/ ?h\b/i.test(column.text) ||
  (!hasUnit && namesPower(column));

export function energySource(
  table: SeriesTable,
  column: Column,
  { energyUnit, keepsStatedUnit }: MeterChoices,
): ValueSource {
  if (!energyUnit && column.words.some(isForeignUnit))
    throw tableRefusal(
      table,
      `${quote(column.text)} har en okänd enhet. Räkna om värdena till kWh eller MWh.`,
      column,
    );
  if (column.unit && !["energy", "power"].includes(column.unit.dimension))
    throw tableRefusal(
      table,
      `${quote(column.text)} är i ${column.unit.symbol}. Välj en kolumn med energi, i kWh eller MWh.`,
      column,
    );
  const unitColumn = findUnitColumn(table, column, true);
  const cells = unitColumn ? table.rows.map((row) => row.cells[unitColumn.index]) : [];
  const energies = unitsInColumn(cells, "energy");
  const listed = energies.length > 0 ? energies : unitsInColumn(cells, "power");
  // A merged cell leaves the unit on its first row only.
  const stated = remembering(
    () => column.unit ?? (listed.length === 1 ? listed[0] : undefined) ?? unitAboveTable(table),
  );
  const statedUnit = (): Unit | undefined => stated(undefined);
  const own = column.unit ?? listed[0];
  const above = attempt(statedUnit);
  const unit = own ?? (above instanceof FjvError ? undefined : above);
  const inPower = (own ?? energyUnit ?? unit)?.dimension === "power";
  const chosenUnit = inPower || (keepsStatedUnit && unit) ? undefined : energyUnit;
  const isPower = inPower || holdsPower(table, column, !!(unit ?? energyUnit));
  const ownUnit = unitReader(!!column.unit, inPower, !!energyUnit);
  return { column, unitColumn, ownUnit, chosenUnit, statedUnit, isPower };
}

export const volumeSource = (table: SeriesTable, column: Column): ValueSource => ({
  column,
  unitColumn: findUnitColumn(table, column, false),
  ownUnit: unitReader(!!column.unit, false, false),
  statedUnit: () => column.unit,
  isPower: false,
});
