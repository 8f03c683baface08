import { ALL_MONTHS } from "../../engine/calendar";
import { monthName } from "../../engine/swedish";
import type { ColumnSpec } from "./header-row";

/** The columns that several kinds of table share. */

export const CUSTOMER_COLUMN: ColumnSpec = {
  names: ["kund", "customer"],
  fallbacks: ["kundnr", "kundnummer", "kundid", "kundnamn", "namn"],
};

export const LIST_COLUMN: ColumnSpec = {
  names: ["prislista", "prislistaid"],
  fallbacks: ["taxa", "tariff", "pricelist"],
};

export const YEAR_COLUMN: ColumnSpec = { names: ["ar", "year", "artal"] };

export const MONTH_COLUMN: ColumnSpec = {
  names: ["manad", "month", "armanad"],
  fallbacks: ["period", "datum", "date", "fran", "from", "start", "startdatum", "starttidpunkt", "tidpunkt"],
};

export const MONTH_NAME_COLUMNS: Readonly<Record<string, ColumnSpec>> = Object.fromEntries(
  ALL_MONTHS.map((month): [string, ColumnSpec] => [
    monthName(month),
    { matches: (header) => header.month === month, dimensions: ["energy"] },
  ]),
);

export const ENERGY_COLUMN: ColumnSpec = {
  names: [
    "forbrukning",
    "energi",
    "anvandning",
    "energianvandning",
    "energiforbrukning",
    "varmeforbrukning",
    "varmeanvandning",
    "consumption",
    "energy",
  ],
  namesWithUnit: ["", "varme", "fjarrvarme"],
  fallbacks: ["varme", "fjarrvarme", "kvantitet", "varde", "mangd", "use", "value"],
  dimensions: ["energy"],
};

export const YEARLY_USE_COLUMN: ColumnSpec = {
  names: [
    "arsforbrukning",
    "arsforbrukningar",
    "arsenergi",
    "arsanvandning",
    "forbrukningar",
    "forbrukningperar",
    "energiar",
  ],
  namesWithUnit: ["ar", "perar"],
  dimensions: ["energy"],
};

export const CAPACITY_COLUMN: ColumnSpec = {
  names: [
    "effekt",
    "distributionstal",
    "d",
    "dtal",
    "evarde",
    "debiteringseffekt",
    "debiteradeffekt",
    "abonneradeffekt",
    "avtaladeffekt",
    "debiterbareffekt",
    "abonnemangseffekt",
    "distrtal",
    "distributionstald",
    "effektvarde",
  ],
  namesWithUnit: ["", "abonnemang", "abonnerad", "avtalad", "debiterad"],
  dimensions: ["power"],
};

export const FLOW_COLUMN: ColumnSpec = {
  names: ["flode", "flodear", "arsflode", "flow"],
  namesWithUnit: ["", "volym", "volume"],
  fallbacks: ["volym"],
  dimensions: ["volume"],
};
