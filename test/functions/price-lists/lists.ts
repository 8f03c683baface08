import { priceTable } from "../helpers";

/** 1 200 kr a year, 120 kr/kW and 50 öre/kWh, all times `factor`. 120 000 kWh at 10 kW cost 62 400 × factor. */
export const simpleList = (name, place, from, factor, ...rows) =>
  priceTable(
    ["Namn", name],
    ["Orter", place],
    ["Gäller från", from],
    ["Moms", "exkl"],
    ["Fast avgift", 1200 * factor, "kr/år"],
    ["Effektavgift", 120 * factor, "kr/kW"],
    ["Energi", 50 * factor, "öre/kWh"],
    ...rows,
  );

export const NORRBY_2025 = simpleList("Norrby 2025", "Norrby", "2025-01-01", 1);
export const NORRBY = [...NORRBY_2025, ...simpleList("Norrby 2026", "Norrby", "2026-01-01", 2)];
export const NETWORKS = [...NORRBY, ...simpleList("Söderby 2025", "Söderby", "2025-01-01", 3)];

/** Twelve months of 10 000 kWh. */
export const evenMonths = (year, first = 0, kWh = 10000) => [
  ["Månad", "kWh"],
  ...Array.from({ length: 12 }, (_, at) => [
    new Date(Date.UTC(year, first + at)).toISOString().slice(0, 7),
    kWh,
  ]),
];

export const customersOn = (...lists) => [
  ["Kund", "Prislista", "Årsförbrukning", "Effekt"],
  ...lists.map((list, at) => [`K${at}`, list, 120000, 10]),
];
