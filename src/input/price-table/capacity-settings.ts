/** The settings that make up a list's capacity rule. */
export const CAPACITY_SETTINGS = [
  "Metod",
  "Revidering",
  "År i underlag",
  "Lägsta effekt",
  "Effektsteg",
  "Dödband",
  "Väderindex",
  "Dygn",
  "Lägsta dygnstemperatur",
  "Högsta dygnstemperatur",
  "Antal dygn",
  "Dimensionerande temperatur",
  "Lägsta R²",
] as const;

export type CapacitySetting = (typeof CAPACITY_SETTINGS)[number];

export const DEFAULT_YEARS = 2;
