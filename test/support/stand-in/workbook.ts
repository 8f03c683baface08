import { enclosing } from "../../../src/hosts/shared/areas";
import type { Area } from "../../../src/jobs/sheets/plan";
import { addressOf } from "../driver";
import { A1, type Book, type Sheet } from "./book";
import { demand, isBoolean, isOneOf, isText, Refusal, settable, type HostObject } from "./host-object";
import { namesObject } from "./names";
import { rangeObject, type RangeObject } from "./range";

const CHART = { Title: { Text: isText }, Legend: { Position: isOneOf("Bottom"), Visible: isBoolean } };
const SHEET = {
  Gridlines: isBoolean,
  PageLayout: {
    PrintGridlines: isBoolean,
    PaperSize: isOneOf("A4"),
    Orientation: isOneOf("Portrait", "Landscape"),
    Zoom: (zoom: unknown) =>
      Object.keys(zoom as object).every((key) => /^(horizont|vertic)alFitToPages$/.test(key)),
  },
};

function addChart(sheet: Sheet, type: string, data: RangeObject, seriesBy: string): HostObject {
  demand(type === "ColumnClustered" && seriesBy === "Columns", `unknown chart ${type} by ${seriesBy}`);
  const stored: Sheet["charts"][number] = { type, data: addressOf(data.area), seriesBy, properties: {} };
  sheet.charts.push(stored);
  const chart = settable(CHART, () => stored.properties);
  chart.members.SetPosition = (first: RangeObject, last: RangeObject) => {
    stored.position = addressOf(enclosing(first.area, last.area));
  };
  return chart;
}

const rangeOn = (book: Book, sheet: Sheet, area: Area) =>
  rangeObject(book, sheet, area, () => sheetObject(book, sheet));

function sheetObject(book: Book, sheet: Sheet): HostObject {
  const { set, members } = settable(SHEET, () => sheet.properties);
  return {
    identity: { Id: sheet.id },
    get: { Name: () => sheet.name },
    set,
    members: {
      ...members,
      PageLayout() {
        if (!book.hasPrinter) throw new Refusal("GeneralException");
        const layout = members.PageLayout();
        layout.members.SetPrintArea = (address: string) => {
          demand(/^[A-Z]+:[A-Z]+$/.test(address), `unknown print area ${address}`);
          sheet.properties.printArea = address;
        };
        layout.members.SetPrintTitleRows = (address: string) => {
          demand(/^\d+:\d+$/.test(address), `${address} is not whole rows`);
          sheet.properties.printTitleRows = address;
        };
        return layout;
      },
      Charts: () => ({
        members: { Add: (...args: [string, RangeObject, string]) => addChart(sheet, ...args) },
      }),
      GetRange: () => rangeOn(book, sheet, A1),
      GetCell: (row: number, column: number) => rangeOn(book, sheet, { ...A1, row, column }),
      GetRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
        rangeOn(book, sheet, { row, column, rows, columns }),
      GetUsedRangeOrNullObject() {
        const used = sheet.used();
        return used ? rangeOn(book, sheet, used) : null;
      },
      Activate: () => void (book.active = sheet),
      Delete() {
        if (book.sheets.length === 1) throw new Refusal("InvalidOperation");
        book.sheets.splice(book.sheets.indexOf(sheet), 1);
        if (book.active === sheet) book.active = book.sheets.at(-1)!;
      },
    },
  };
}

function sheetsObject(book: Book): HostObject {
  function find(nameOrId: string) {
    const sheet = book.find(nameOrId);
    return sheet ? sheetObject(book, sheet) : null;
  }
  function getItem(nameOrId: string) {
    const sheet = find(nameOrId);
    if (!sheet) throw new Refusal("ItemNotFound");
    return sheet;
  }
  return {
    items: () => book.sheets.map((sheet) => sheetObject(book, sheet)),
    members: {
      GetItem: getItem,
      GetItemOrNullObject: find,
      Add(name: string) {
        demand(/^(?!')[^\\/?*:[\]]{1,31}(?<!')$/.test(name), `a sheet cannot be named ${name}`);
        demand(!book.find(name), `there is already a sheet ${name}`);
        return sheetObject(book, book.add(name));
      },
      ...Object.fromEntries(
        ["Activated", "Calculated", "DataChanged", "RowSorted"].flatMap((event) => [
          [`_Register${event}Event`, () => void book.events.add(event)],
          [`_Unregister${event}Event`, () => void book.events.delete(event)],
        ]),
      ),
    },
  };
}

export function workbookObject(book: Book): HostObject {
  return {
    members: {
      Application: () => ({
        get: {
          // Excel can stay at Pending for ever.
          CalculationState: () => (book.isCalculating ? "Calculating" : "Pending"),
          DecimalSeparator: () => book.decimalSeparator,
          CalculationMode: () => book.calculationMode,
        },
        members: { Calculate: (type: string) => void (type === "Full" && book.fullCalculations++) },
      }),
      Names: () => namesObject(book, (sheet, area) => rangeOn(book, sheet, area)),
      Worksheets: () => sheetsObject(book),
      GetSelectedRange: () => rangeOn(book, book.active, book.active.selection),
      GetActiveCell: () => rangeOn(book, book.active, { ...book.active.selection, rows: 1, columns: 1 }),
    },
  };
}
