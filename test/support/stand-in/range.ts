import { enclosing, surroundingRegion } from "../../../src/hosts/shared/areas";
import type { Area } from "../../../src/jobs/sheets/plan";
import { addressOf, placeOf, type Value } from "../driver";
import { A1, type Book, type Properties, type Sheet, type StoredCell } from "./book";
import {
  demand,
  isBoolean,
  isColour,
  isFormula,
  isOneOf,
  isWithin,
  Refusal,
  settable,
  type HostObject,
} from "./host-object";

export type RangeObject = HostObject & { sheet: Sheet; area: Area };

const [ROWS, COLUMNS] = [1_048_576, 16_384];
const MOST_CELLS_READ = 5_000_000;

const RANGE_FORMAT = {
  Font: { Bold: isBoolean, Italic: isBoolean, Color: isColour, Size: isWithin(1, 409) },
  Fill: { Color: isColour },
  HorizontalAlignment: isOneOf("Left", "Right"),
  VerticalAlignment: isOneOf("Top"),
  IndentLevel: isWithin(0, 250),
  RowHeight: isWithin(0, 409),
  WrapText: isBoolean,
  ColumnWidth: isWithin(0, 1342),
};
const HIGHLIGHT = {
  Custom: {
    Rule: { Formula: isFormula },
    Format: { Font: { Bold: isBoolean, Color: isColour }, Fill: { Color: isColour } },
  },
};

/** Reads a value as Excel reads what is typed. */
function typed(value: Value): StoredCell {
  demand(value !== null, "null, which may have been NaN, leaves a cell as it was");
  if (typeof value !== "string" || value === "") return { value };
  demand(value.length <= 32_767, "a cell holds at most 32 767 characters");
  if (value.startsWith("'")) return { value: value.slice(1) };
  demand(value.startsWith("="), `Excel may take the text ${value} for a number, a date or a formula`);
  demand(isFormula(value) && value.length <= 8192, `${value} is not a formula in English syntax`);
  return { value: "", formula: value };
}

function valueType({ value, isError, formula }: StoredCell) {
  if (isError) return "Error";
  if (value === "" && !formula) return "Empty";
  return { string: "String", number: "Double", boolean: "Boolean" }[typeof value as string];
}

export function rangeObject(book: Book, sheet: Sheet, area: Area, worksheet: () => HostObject): RangeObject {
  const { row, column, rows, columns } = area;
  const isOnSheet = row >= 0 && column >= 0 && row + rows <= ROWS && column + columns <= COLUMNS;
  const isWhole = [row, column, rows, columns].every(Number.isInteger);
  demand(isOnSheet && isWhole && rows > 0 && columns > 0, `there is no range ${JSON.stringify(area)}`);

  const other = (at: Area) => rangeObject(book, sheet, at, worksheet);
  const fits = (given: unknown[][]) =>
    given.length === rows && given.every((line) => line.length === columns);
  function each(read: (cell: StoredCell) => unknown) {
    if (rows * columns > MOST_CELLS_READ) throw new Refusal("RangeExceedsLimit");
    return sheet.cellsIn(area).map((line) => line.map(read));
  }
  function newFormat() {
    const properties: Properties = {};
    sheet.formats.push({ area, properties });
    return properties;
  }
  function addHighlight(type: string) {
    demand(type === "Custom", `unknown conditional format ${type}`);
    const properties: Properties = {};
    sheet.highlights.push({ address: addressOf(area), properties });
    return settable(HIGHLIGHT, () => properties);
  }
  function dataValidation(): HostObject {
    const dropDown = { address: addressOf(area), choices: [] as string[], refusesOthers: true };
    return {
      set: {
        Rule({ list: { source } }: { list: { source: string } }) {
          demand(source.length <= 255, "a list's source holds at most 255 characters");
          const listed = source.startsWith("=") && sheet.cellsIn(placeOf(source.replace(/[=$]/g, ""), ""));
          const choices = listed ? listed.map(([cell]) => cell.value) : source.split(",");
          sheet.dropDowns.push(Object.assign(dropDown, { choices }));
        },
        ErrorAlert: ({ showAlert }: { showAlert: boolean }) => void (dropDown.refusesOthers = showAlert),
      },
    };
  }

  return {
    sheet,
    area,
    get: {
      Address: () =>
        `${/^\p{L}[\p{L}\d]*$/u.test(sheet.name) ? sheet.name : `'${sheet.name}'`}!${addressOf(area)}`,
      RowIndex: () => row,
      ColumnIndex: () => column,
      RowCount: () => rows,
      ColumnCount: () => columns,
      Values: () => each((cell) => cell.value),
      ValueTypes: () => each(valueType),
      Formulas: () => each((cell) => cell.formula ?? (cell.spilledFrom ? "" : cell.value)),
    },
    set: {
      Formulas(given: Value[][]) {
        demand(fits(given), `the array does not have the shape of ${addressOf(area)}`);
        sheet.put(
          area,
          given.map((line) => line.map(typed)),
        );
      },
      ColumnHidden: (isHidden: boolean) => void (newFormat().columnHidden = isHidden),
      NumberFormat(given: string[][]) {
        demand(given.length === 1 && given[0].length === 1, "a range takes one number format");
        newFormat().numberFormat = given[0][0];
      },
    },
    members: {
      Worksheet: worksheet,
      Format() {
        const format = settable(RANGE_FORMAT, newFormat, "format.");
        format.members.AutofitRows = () => void (newFormat().autofitRows = true);
        return format;
      },
      ConditionalFormats() {
        sheet.gotHighlightAfterFormula ||= sheet.hasFormulas();
        return { members: { Add: addHighlight } };
      },
      GetSpecialCellsOrNullObject(type: string) {
        demand(type === "Formulas", `the stand-in does not look for ${type}`);
        return sheet.hasFormulas() ? {} : null;
      },
      DataValidation: dataValidation,
      Merge() {
        const hidden = sheet.cellsIn(area).flat().slice(1);
        demand(
          !hidden.some((cell) => cell.value !== "" || cell.formula),
          "merging keeps only the first cell",
        );
        sheet.merged.push(addressOf(area));
      },
      Insert(shift: string) {
        demand(shift === "Down" && columns === COLUMNS, "the stand-in inserts only whole rows");
        book.insertRows(sheet, area);
        return other(area);
      },
      GetCell: (down: number, across: number) => other({ ...A1, row: row + down, column: column + across }),
      GetLastCell: () => other({ ...A1, row: row + rows - 1, column: column + columns - 1 }),
      // Office.js writes a large array as slices of rows, after checking its shape.
      _ValidateArraySize: (height: number, width: number) =>
        demand(
          height === rows && width === columns,
          `the array does not have the shape of ${addressOf(area)}`,
        ),
      GetRow: (down: number) => other({ ...area, row: row + down, rows: 1 }),
      GetBoundingRect: (last: RangeObject) => other(enclosing(area, last.area)),
      GetEntireRow: () => other({ ...area, column: 0, columns: COLUMNS }),
      GetSurroundingRegion: () => other(surroundingRegion(area, (...at) => sheet.isFilled(...at))),
      GetSpillParentOrNullObject() {
        const { spilledFrom } = sheet.cell(row, column);
        return spilledFrom ? other(spilledFrom) : null;
      },
    },
  };
}
