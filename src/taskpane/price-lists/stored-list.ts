import type { Place } from "../workbook";

/** The chosen list as the workbook keeps it, format 1: `{"format":1,"id":…}` or `{"format":1,"place":…}`. */
export const SETTING = "fjv.prislista";
const FORMAT = 1;

export const storeList = (list: string | Place): string =>
  JSON.stringify({ format: FORMAT, ...(typeof list === "string" ? { id: list } : { place: list }) });

function isPlace(value: unknown): value is Place {
  const { sheet, row, column, rows, columns } = (value ?? {}) as Partial<Place>;
  return typeof sheet === "string" && [row, column, rows, columns].every(Number.isInteger);
}

/** Nothing for a setting that is absent, damaged or newer; the user then simply picks a list. */
export function restoreList(stored: string | undefined): string | Place | undefined {
  try {
    const { format, id, place } = JSON.parse(stored ?? "") as Record<string, unknown>;
    if (format !== FORMAT) return undefined;
    return typeof id === "string" ? id : isPlace(place) ? place : undefined;
  } catch {
    return undefined;
  }
}
