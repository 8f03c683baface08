import { wholeMonth, type Period } from "../../../engine/calendar";
import { attempt, FjvError } from "../../../engine/error";
import { capitalised, monthLabel } from "../../../engine/swedish";
import type { VatBasis } from "../../../engine/vat";
import { explainMonths } from "../../../functions/reading/explain";
import { CAPACITY } from "../../../input/fields/quantities";
import { isFigure } from "../../../input/table/locate-header";
import type { TableReading } from "../../../input/table/reading";
import { readMonth } from "../../../input/values/dates";
import type { TableSource } from "../../sheets/sources";
import { typedCell } from "../../shared/typed-cell";
import { typedFigures, type Asked, type Figures } from "../../shared/needs";
import { monthTable, type InvoicedMonth, type KnownCustomer } from "../customer/known-figures";

export { explainMonths };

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
  separatesWeather: false,
  hotWater: "",
  allowZeros: false,
  basis: "inkl" as VatBasis,
};
export type ChangeValues = typeof EMPTY_CHANGE;

/** As the labels name them. */
export const SIDES = ["före", "efter"] as const;
export type SideName = (typeof SIDES)[number];

const TYPED = "panelen";

export const sideFrom = ({ month, energy, figures }: InvoicedMonth): SideValues => ({
  ...EMPTY_SIDE,
  month: monthLabel(month),
  energy,
  figures,
});

/** Her invoice on `row`, or her latest, against the same month a year earlier; and her latest year against the one before. */
export function changeFormFor(customer: KnownCustomer | undefined, row?: number): ChangeValues {
  const months = customer?.months ?? [];
  const latest = months.at(-1);
  const after = months.find((each) => each.row === row) ?? latest;
  if (!after || !latest) return EMPTY_CHANGE;
  const yearBefore = ({ month }: InvoicedMonth): InvoicedMonth | undefined =>
    months.find((each) => each.month === month - 12);
  const before = yearBefore(after) ?? months.findLast(({ month }) => month < after.month);
  const lastYear = months.filter((each) => each.month > latest.month - 12 && yearBefore(each));
  const columns = Object.keys(after.figures).flatMap((name) =>
    name === "årsförbrukning" ? [] : { name, label: capitalised(name) },
  );
  const tableOf = (some: InvoicedMonth[]): TableSource | undefined =>
    some[1] ? monthTable(some, columns) : undefined;
  return {
    ...EMPTY_CHANGE,
    före: {
      ...(before ? sideFrom(before) : EMPTY_SIDE),
      table: tableOf(lastYear.flatMap((each) => yearBefore(each) ?? [])),
    },
    efter: { ...sideFrom(after), table: tableOf(lastYear) },
    yearlyUse: after.figures.årsförbrukning ?? "",
  };
}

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

export function typedWeather(values: ChangeValues): TableSource {
  const sides = SIDES.map((side) => values[side]);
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
