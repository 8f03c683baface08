import type { FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
import { describeUnpriced, type UnpricedRow } from "../shared/unpriced-row";
import { builtIn, expression, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { BAD, NOT_CALCULATED } from "../sheets/looks";
import type { Area } from "../sheets/plan";
import { hasFailed, Workings, type WorkedColumn } from "../sheets/workings";
import { figuresOf } from "./building-edits";
import type { Building, Buildings } from "./buildings";

export const IN_WHOLE_KRONOR = "Beloppen visas i hela kronor men räknas med ören.";

export const countBuildings = (count: number): string => counted(count, "fastighet", "fastigheter");

export const unpricedBuilding = (
  { source }: Buildings,
  building: Building,
  fault: FjvError,
): UnpricedRow => ({
  name: building.name,
  reason: describeUnpriced(
    source,
    building.rows[0],
    fault,
    figuresOf(building).map(({ name }) => name),
  ),
});

export function buildingWorkings(
  sheet: LiveSheet,
  pageColumns: number,
  { source, layout, table }: Buildings,
): Workings {
  const { headerRow } = layout;
  // One list for all would go on overriding a column that is added later.
  if (!table.hasListColumn) {
    const headers = builtIn("INDEX", sheet.refer("Fastigheter", source), headerRow, 0);
    sheet.outOfDateWhen(
      builtIn("ISNUMBER", builtIn("MATCH", "Prislista", headers, 0)),
      "fastigheterna har fått egna prislistor",
    );
  }
  return new Workings(sheet, pageColumns, {
    heading: "Fastigheter",
    source,
    headerRow,
    rows: table.rows.length,
  });
}

/** The names beside a result. Its other rows, such as the user's own Summa, get none. */
export function namesBeside(
  workings: Workings,
  { nameColumn }: Buildings,
  amounts: WorkedColumn,
): WorkedColumn {
  const names = nameColumn && workings.own(nameColumn.index);
  const values = amounts.values.map((amount, at) => (amount === "" ? "" : (names?.values[at] ?? "")));
  return workings.derive(
    "Fastighet",
    [amounts, names ?? amounts],
    (amount, name) => expression`IF(${amount}="","",${names ? name : ""})`,
    values,
  );
}

export const countFailed = ({ area }: WorkedColumn): Term => builtIn("COUNTIF", area, NOT_CALCULATED);

/** A total that is not 0 when nothing could be priced. */
export const totalOf = (column: WorkedColumn, priced: WorkedColumn = column): Term =>
  builtIn("IF", expression`COUNT(${priced.area})=0`, NOT_CALCULATED, builtIn("SUM", column.area));

/** A line that is empty while every building is in the totals. */
export function addLeftOut(
  sheet: LiveSheet,
  names: WorkedColumn,
  amounts: WorkedColumn,
  count: number,
): Area {
  const some = "Fastigheter som inte går att räkna och inte ingår: ";
  const all = "Inget går att räkna. Kontrollera Indata, eller öppna uppgiften i panelen för att se orsaken.";
  const failed = countFailed(amounts);
  const text = expression`IF(${hasFailed(names)},${all},IF(${failed}>0,${some}&${failed},""))`;
  return sheet.put([[sheet.cell(text, count > 0 ? some + count : "")]], { bold: true, color: BAD.color });
}
