// The pane's drop-downs, as a file's validations.
import { addressOf } from "../../../jobs/sheets/address";
import type { Area, DropDown } from "../../../jobs/sheets/plan";
import { fitInline } from "../../shared/choices";
import { textCell, type CellMatrix, type SheetData } from "../book-data";
import { areasAt, placeAt } from "./references";
import { escaped, find, listTag, tag, textIn, type XmlNode } from "./xml";

/** A hidden sheet with a column for each list that a validation cannot hold itself. */
export const CHOICES_SHEET = "FJV_Förslag";
const VERY_HIDDEN = 2;
const MOST_CHOICES = 10_000;

const isInline = (choices: readonly string[]): boolean =>
  fitInline(choices) && !choices.some((choice) => choice.includes('"'));

export function listsToPutAside(sheets: readonly SheetData[]): (readonly string[])[] {
  const lists = sheets.flatMap(({ custom }) => custom?.dropDowns ?? []).map(({ choices }) => choices);
  return lists.filter((choices) => !isInline(choices));
}

export function choicesSheet(lists: readonly (readonly string[])[]): SheetData {
  const cellData: CellMatrix = {};
  lists.forEach((choices, column) =>
    choices.forEach((choice, row) => ((cellData[row] ??= {})[column] = textCell(choice))),
  );
  return { id: CHOICES_SHEET, name: CHOICES_SHEET, hidden: VERY_HIDDEN, cellData, rules: [] };
}

export function validationsXml(
  dropDowns: readonly DropDown[],
  putAside: readonly (readonly string[])[],
): string {
  const validations = dropDowns.map(({ area, choices }) => {
    const aside = {
      sheet: CHOICES_SHEET,
      row: 0,
      column: putAside.indexOf(choices),
      rows: choices.length,
      columns: 1,
    };
    const source = isInline(choices) ? `"${choices.join()}"` : addressOf(aside, "$");
    const given = { type: "list", allowBlank: 1, sqref: addressOf(area) };
    return tag("dataValidation", given, tag("formula1", {}, escaped(source)));
  });
  return listTag("dataValidations", validations);
}

/** None unless the validation is a list. Choices that stand in cells are copied. */
export function dropDownsFromFile(
  validation: XmlNode,
  cellsOf: (sheet?: string) => CellMatrix | undefined,
): DropDown[] {
  const source = textIn(find(validation, "formula1")).trim();
  const place = placeAt(source);
  function choicesIn(cells: CellMatrix | undefined, { row, column, rows, columns }: Area): string[] {
    const length = Math.min(rows * columns, MOST_CHOICES);
    const cellAt = (index: number): unknown =>
      cells?.[row + Math.floor(index / columns)]?.[column + (index % columns)]?.v;
    return Array.from({ length }, (_, index) => cellAt(index))
      .filter((value) => value !== undefined)
      .map(String);
  }
  const choices = place
    ? choicesIn(cellsOf(place.sheet), place)
    : (/^"([^]*)"$/.exec(source)?.[1]?.split(",") ?? []);
  if (validation.attributes.type !== "list" || choices.length === 0) return [];
  return areasAt(validation.attributes.sqref ?? textIn(find(validation, "sqref"))).map((area) => ({
    area,
    choices,
  }));
}
