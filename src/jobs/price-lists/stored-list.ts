import type { Place, Workbook } from "../workbook/workbook";
import { isOwnKey, nameTable } from "./own-lists";

/**
 * The chosen list as the workbook keeps it: `{"format":1,"id":…}` for a built-in list and `{"format":2,"own":…}` for
 * an own one, by its defined name. `{"format":1,"place":…}`, a table's address, is still read.
 */
export const SETTING = "fjv.prislista";

export const storeList = (key: string): string =>
  JSON.stringify(isOwnKey(key) ? { format: 2, own: key } : { format: 1, id: key });

function isPlace(value: unknown): value is Place {
  const { sheet, row, column, rows, columns } = (value ?? {}) as Partial<Place>;
  return typeof sheet === "string" && [row, column, rows, columns].every(Number.isInteger);
}

/** Nothing for a setting that is absent, damaged or newer; the user then simply picks a list. */
export function restoreList(stored: string | undefined): string | Place | undefined {
  try {
    const { format, id, place, own } = JSON.parse(stored ?? "") as Record<string, unknown>;
    if (format === 2) return typeof own === "string" ? own : undefined;
    if (format !== 1) return undefined;
    return typeof id === "string" ? id : isPlace(place) ? place : undefined;
  } catch {
    return undefined;
  }
}

/** The chosen list's key. A table that was stored by its address gets a defined name first. */
export async function loadChosenKey(workbook: Workbook): Promise<string | undefined> {
  const stored = restoreList(await workbook.loadSetting(SETTING));
  if (typeof stored !== "object") return stored;
  const key = await nameTable(workbook, stored);
  await workbook.saveSetting(SETTING, storeList(key));
  return key;
}
