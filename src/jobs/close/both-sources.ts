import { monthOf } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import type { Actual } from "../../engine/forecast/actual-months";
import { formatNumber, formatPercent, monthLabel } from "../../engine/swedish";
import { vatLabel } from "../../engine/vat";
import type { Exact } from "../../engine/exact";
import type { AccountKey } from "../../input/table/accounts";
import type { Cell } from "../../input/values/cell";
import { figuresOf } from "../buildings/building-edits";
import type { Buildings } from "../buildings/buildings";
import type { Closes } from "../buildings/forecast-cells";
import type { Asked } from "../shared/needs";
import type { TableSource } from "../sheets/sources";

const IDS: readonly (readonly [AccountKey, string])[] = [
  ["customer", "Kund"],
  ["customerNumber", "Kundnr"],
  ["site", "Anläggning"],
];

const cellOf = (figure: Exact | undefined): Cell => figure?.toNumber() ?? "";

function measureCell({ measures }: Actual, { measure }: Asked, month: number): Cell {
  const reading = measure && measures?.find(measure, month);
  return reading?.form === "share" ? formatPercent(reading.value, 10) : cellOf(reading?.value);
}

/** One outcome of the invoiced months, and of the metered ones that have no invoice yet. PROGNOS takes only one table. */
export function joinSources(buildings: Buildings, invoiced: Closes, metered: Closes): TableSource {
  const { table, layout, all } = buildings;
  const { customer, customerNumber } = layout.columns;
  const ids = IDS.filter(
    ([key]) => table.has(key) && (key !== "customerNumber" || customerNumber?.index !== customer?.index),
  );
  const measures = [
    ...new Map(
      all.flatMap(figuresOf).flatMap((figure) => (figure.measure ? [[figure.name, figure] as const] : [])),
    ).values(),
  ];
  const rows = all.flatMap(({ name, rows: [row] }, at) => {
    const [invoices, meters] = [invoiced, metered].map((closes) => closes.rows[at]?.close);
    if (invoices instanceof FjvError || meters instanceof FjvError) {
      const { reason } = (invoices instanceof FjvError ? invoices : meters) as FjvError;
      throw new FjvError(`${name}: ${reason} Rätta det, eller välj en enda källa under Utfall från.`);
    }
    return Array.from({ length: invoiced.closedMonths }).flatMap((_, month) => {
      const billed = invoices?.actual[month];
      const actual = billed?.energy ? billed : { ...meters?.actual[month], billed: billed?.billed };
      if (!actual.energy && !actual.billed) return [];
      const { energy, flow, capacity, capacityHasUnit } = actual;
      return [
        [
          ...ids.map(([key]) => table.idOf(row, key)),
          monthLabel(monthOf(invoiced.year, month)),
          cellOf(energy),
          cellOf(flow),
          capacity && capacityHasUnit ? `${formatNumber(capacity, 10)} kW` : cellOf(capacity),
          ...measures.map((figure) => measureCell(actual, figure, month)),
          ...(invoiced.billedBasis ? [cellOf(actual.billed)] : []),
        ],
      ];
    });
  });
  const header = [
    ...ids.map(([, text]) => text),
    "Månad",
    "Förbrukning (kWh)",
    "Flöde (m³)",
    "Effekt",
    ...measures.map(({ label }) => label),
    ...(invoiced.billedBasis ? [`Belopp (kr ${vatLabel(invoiced.billedBasis)})`] : []),
  ];
  return { rows: [header, ...rows], origin: "fakturorna och mätvärdena" };
}
