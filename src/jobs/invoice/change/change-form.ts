import { wholeMonth, type Period } from "../../../engine/calendar";
import { attempt, FjvError } from "../../../engine/error";
import type { VatBasis } from "../../../engine/vat";
import { explainMonths } from "../../../functions/reading/explain";
import { CAPACITY } from "../../../input/fields/quantities";
import { isFigure } from "../../../input/table/locate-header";
import type { TableReading } from "../../../input/table/reading";
import { readMonth } from "../../../input/values/dates";
import type { TableSource } from "../../sheets/sources";
import { typedCell } from "../../shared/typed-cell";
import { typedFigures, type Asked, type Figures } from "../../shared/needs";

/** One of the two things that are compared: an invoice's figures, or a table of months. */
export interface SideValues {
  readonly month: string;
  readonly energy: string;
  readonly figures: Figures;
  readonly degreeDays: string;
  readonly table?: TableSource;
}

const EMPTY_SIDE: SideValues = { month: "", energy: "", figures: {}, degreeDays: "" };

export const EMPTY_CHANGE = {
  compared: "invoices" as "invoices" | "years",
  före: EMPTY_SIDE,
  efter: EMPTY_SIDE,
  yearlyUse: "",
  weather: undefined as TableSource | undefined,
  hotWater: "",
  allowZeros: false,
  basis: "inkl" as VatBasis,
};
export type ChangeValues = typeof EMPTY_CHANGE;

/** As the labels name them. */
export const SIDES = ["före", "efter"] as const;
export type SideName = (typeof SIDES)[number];

const TYPED = "panelen";

export function typedMonth({ month }: SideValues): Period | undefined {
  const read = attempt(() => readMonth(typedCell(month), ""));
  return read instanceof FjvError ? undefined : wholeMonth(read);
}

/** By their headers. */
export const invoiceColumns = (side: SideValues, asked: readonly Asked[]): Figures => ({
  Månad: side.month,
  Förbrukning: side.energy,
  ...typedFigures(asked, side.figures, "label"),
});

export function invoiceTable(side: SideValues, asked: readonly Asked[]): TableSource {
  const columns = invoiceColumns(side, asked);
  return { rows: [Object.keys(columns), Object.values(columns).map(typedCell)], origin: TYPED };
}

export function typedWeather(values: ChangeValues): TableSource | undefined {
  const sides = SIDES.map((side) => values[side]);
  if (sides.every(({ degreeDays }) => !degreeDays.trim())) return undefined;
  const [before, after] = [values.före, values.efter];
  const isSameMonth = !!typedMonth(before) && typedMonth(before)?.first === typedMonth(after)?.first;
  // A month against itself has one row, and FORANDRING then takes the earlier weather from Normal.
  const rows = isSameMonth
    ? [[after.month, after.degreeDays, before.degreeDays]]
    : sides.map(({ month, degreeDays }) => [month, degreeDays, ""]);
  return {
    rows: [["Månad", "Graddagar", "Normal"], ...rows.map((row) => row.map(typedCell))],
    origin: TYPED,
  };
}

function readingOf({ rows, options }: TableSource): TableReading | undefined {
  const reading = attempt(() => explainMonths(rows, options ?? null));
  return reading instanceof FjvError ? undefined : reading;
}

export const hasCapacityColumn = (table: TableSource | undefined): boolean =>
  !!table && !!readingOf(table)?.columns.some(({ field }) => field?.name === CAPACITY.name);

/** A copy with the column Effekt, since `val` cannot give each period its own. */
export function withCapacityColumn(table: TableSource, typed: string): TableSource {
  const headerRow = readingOf(table)?.headerRow;
  if (!typed.trim() || headerRow === undefined || hasCapacityColumn(table)) return table;
  const width = Math.max(...table.rows.map((cells) => cells.length));
  const rows = table.rows.map((cells, index) => {
    const value = index >= headerRow && cells.some(isFigure) ? typedCell(typed) : null;
    return [
      ...cells,
      ...Array<null>(width - cells.length).fill(null),
      index === headerRow - 1 ? CAPACITY.label : value,
    ];
  });
  return { rows, origin: table.origin, options: table.options };
}
