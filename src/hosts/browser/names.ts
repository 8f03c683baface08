import { deserializeRangeWithSheet } from "@univerjs/preset-sheets-core";
import { addressOf } from "../../jobs/sheets/address";
import type { NamedPlace, Place } from "../../jobs/workbook/workbook";
import { areaOfRange } from "./book-data";
import {
  byName,
  constantFormula,
  constantIn,
  freeDefinedName,
  hasPrefix,
  missingName,
} from "../shared/defined-name";
import type { Spreadsheet } from "./spreadsheet";

function placeReferredTo({ book }: Spreadsheet, reference: string): Place | undefined {
  if (reference.includes("#REF!") || !reference.includes("!")) return undefined;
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

export function loadConstant({ book }: Spreadsheet, name: string): string | undefined {
  const formula = book.getDefinedName(name)?.getFormulaOrRefString();
  return formula && constantIn(formula);
}

export function saveConstant({ book }: Spreadsheet, name: string, text: string): void {
  const item = book.getDefinedName(name);
  if (item) item.setRef(constantFormula(text));
  else book.insertDefinedName(name, constantFormula(text));
}
