import type { Parameter } from "../declaration";

export const optional = (name: string, help: string): Parameter => ({ name, help, optional: true });

export const PRICE_LIST: Parameter = {
  name: "prislista",
  help: 'Ett id, till exempel "broby" eller "rundvik-2026", eller ett område med en prislistetabell.',
};

export const PRICE_LIST_FOR_PERIOD: Parameter = {
  name: "prislista",
  help: "Ett id, en ort eller ett område med en eller flera daterade prislistetabeller. Listan som gällde under perioden används.",
};

export const YEAR_USE: Parameter = {
  name: "förbrukning",
  help: "Årets kWh: ett tal (fördelas efter standardprofilen, 65 % i november–mars), tolv celler från januari, eller en tabell med Månad och kWh.",
};

export const VAT = optional(
  "moms",
  '"inkl" eller SANT ger belopp med moms. Standard är "exkl", på alla prislistor.',
);

export const options = (keys: string): Parameter =>
  optional(
    "val",
    `Text som "nyckel=värde; nyckel=värde", eller ett område med två kolumner. Nycklar: ${keys}.`,
  );

export const MEASURE_KEYS = "mätvärden som returtemperatur";
export const TABLE_KEYS =
  "kolumn förbrukning (rubrik eller bokstav; likadant för andra fält), hoppa över, enhet, läsning=strikt, fjärrvärme=ja";

export const RISE_HELP =
  'Val "prisökning=4 %" höjer alla priser för varje år fram till det år som räknas, från listans eget år eller ett senare "prisår=". En odaterad lista behöver prisår.';
