import { deserializeRangeWithSheet } from "@univerjs/preset-sheets-core";
import { addressOf } from "../../jobs/sheets/address";
import type { NamedPlace, Place } from "../../jobs/workbook/workbook";
import { byName, freeDefinedName, hasPrefix, missingName } from "../shared/defined-name";
import { areaOfRange } from "./book-data";
import type { Spreadsheet } from "./spreadsheet";

function placeReferredTo({ book }: Spreadsheet, reference: string): Place | undefined {
  if (reference.includes("#REF!")) return undefined;
  const { sheetName, range } = deserializeRangeWithSheet(reference.replace(/^=/, ""));
  return book.getSheetByName(sheetName) ? { sheet: sheetName, ...areaOfRange(range) } : undefined;
}

export function namedPlaces(spreadsheet: Spreadsheet, prefix: string): NamedPlace[] {
  return spreadsheet.book
    .getDefinedNames()
    .filter((item) => hasPrefix(item.getName(), prefix))
    .map((item) => ({
      name: item.getName(),
      place: placeReferredTo(spreadsheet, item.getFormulaOrRefString()),
    }))
    .sort(byName);
}

export function addName({ book }: Spreadsheet, wantedName: string, place: Place): string {
  const taken = book.getDefinedNames().map((item) => item.getName());
  const name = freeDefinedName(wantedName, taken);
  book.insertDefinedName(name, addressOf(place, "$"));
  return name;
}

export function moveName({ book }: Spreadsheet, name: string, place: Place): void {
  const item = book.getDefinedName(name);
  if (!item) throw missingName(name);
  item.setRef(addressOf(place, "$"));
}
