import { monthOf, type Month } from "../../../engine/calendar";
import { monthLabel } from "../../../engine/swedish";
import { FJV } from "../../../functions";
import type { Cell } from "../../../input/values/cell";
import { SAMPLE_HISTORY } from "../../capacity/sample-history";
import type { TableSource } from "../../sheets/sources";
import type { ExampleTables } from "../../workbook/tables";

/** Made-up customers, with the list that each is on and her size as a multiple of the sample building. */
const CUSTOMERS = [
  { name: "Brf Eken", list: "Broby", kW: 18, size: 1, from: monthOf(2024, 0) },
  { name: "Villa Solgläntan", list: "Broby", kW: 14, size: 0.7, from: monthOf(2024, 6) },
  { name: "Centralskolan", list: "Storfors", kW: 265, size: 5.8, from: monthOf(2025, 0) },
  { name: "Brf Älvkanten", list: "Storfors", kW: 128, size: 3.1, from: monthOf(2025, 0) },
] as const;

const HEADER = [
  "Fakturanr",
  "Kund",
  "Anläggning",
  "Prislista",
  "Månad",
  "Förbrukning (kWh)",
  "Effekt (kW)",
  "Årsförbrukning (kWh)",
  "Fakturerat (inkl. moms)",
];
const YEARLY_KWH = 90_000;

const siteOf = (index: number): string => `A-${101 + index}`;

interface Mistake {
  readonly pricedAs?: string;
  readonly timesUse?: number;
  readonly basis?: "exkl";
  readonly copies?: number;
}

const MISTAKES: Readonly<Record<string, Mistake>> = {
  "Brf Eken 2025-08": { timesUse: 5 },
  "Villa Solgläntan 2025-09": { copies: 2 },
  "Centralskolan 2025-04": { pricedAs: "2025-03" },
  "Centralskolan 2025-08": { copies: 0 },
  "Brf Älvkanten 2025-06": { basis: "exkl" },
};

function invoicesFor(
  customer: (typeof CUSTOMERS)[number],
  site: string,
  month: Month,
  sampleUse: number,
): Cell[][] {
  const { name, list, kW, size } = customer;
  const label = monthLabel(month);
  const { pricedAs = label, timesUse = 1, basis = "inkl", copies = 1 } = MISTAKES[`${name} ${label}`] ?? {};
  const [use, yearlyUse] = [sampleUse * timesUse, YEARLY_KWH].map((kWh) => Math.round(kWh * size)) as [
    number,
    number,
  ];
  const billed = FJV.MANADSKOSTNAD(list, pricedAs, use, kW, null, yearlyUse, basis);
  return Array.from({ length: copies }, () => [name, site, list, label, use, kW, yearlyUse, billed]);
}

/** Two years of invoices, with a winter price in April, missing VAT, a copy, a gap and an unlikely use. */
export function exampleInvoices(): TableSource {
  const rows = SAMPLE_HISTORY.rows.slice(1).flatMap(([, kWh], index) => {
    const month = monthOf(2024, 0) + index;
    return CUSTOMERS.flatMap((customer, at) =>
      month < customer.from ? [] : invoicesFor(customer, siteOf(at), month, Number(kWh)),
    );
  });
  return {
    origin: SAMPLE_HISTORY.origin,
    rows: [HEADER, ...rows.map((cells, at) => [40_001 + at, ...cells])],
  };
}

/** With meter values and weather from 2023, which the distributionstal for 2025 needs. That year repeats 2025. */
export function exampleTables(): ExampleTables {
  const { origin, rows } = SAMPLE_HISTORY;
  const months = [...rows.slice(-12), ...rows.slice(1)].map(([, ...figures], index) => [
    monthLabel(monthOf(2023, 0) + index),
    ...figures,
  ]);
  const readings = CUSTOMERS.flatMap(({ size }, at) =>
    months.map(([month = null, kWh]) => [siteOf(at), month, Math.round(Number(kWh) * size)]),
  );
  return {
    invoices: exampleInvoices(),
    meters: { origin, rows: [["Anläggning", "Månad", "kWh"], ...readings] },
    weather: {
      origin,
      rows: [["Månad", "Graddagar", "Normal"], ...months.map((cells) => cells.toSpliced(1, 1))],
    },
  };
}
