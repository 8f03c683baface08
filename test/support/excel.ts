// The built add-in under the real office.js, with a strict stand-in for Excel. See driver.ts for the methods.
//
//   const excel = await openExcel({ dark: true, width: 320, settings: { key: "value" } });
//   await excel.set("A1", [["Kund", "kWh"], ["A", 80000]]);
//   await excel.select("A1");
//   await excel.pane.getByRole("button", { name: "…" }).click();
//   await excel.until(() => excel.book.sheets.length === 2);
//   expect(await excel.formulas("B9")).toEqual([["=FJV.ARSKOSTNAD(B3,B4,B5)"]]);
//
// The stand-in does not calculate: a formula's value is "". `call` runs one function as Excel would, and
// `calculate` also puts the result in a cell. `book` holds the formats, highlights, charts and settings,
// `book.isEditingCell = true` makes Excel refuse, and a request that Excel would not accept fails the test.
import path from "node:path";
import type { Page, Route } from "playwright-core";
import { newPage, problems, until, type PageOptions } from "./browser";
import { addressOf, asRows, isFormulaText, placeOf, type Driver, type Value } from "./driver";
import { DIST, ROOT } from "./paths";
import { A1, Book } from "./stand-in/book";
import { connect, type ExcelArgument } from "./stand-in/connection";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

export interface ExcelOptions extends PageOptions {
  settings?: Record<string, string>;
  /** What the first sheet holds from A1 when the add-in starts. */
  cells?: Value[][];
  /** Where the add-in's files are, and the page's path below that. */
  folder?: string;
  pagePath?: string;
  /** Answers requests for the add-in's own files in place of the server. */
  routes?: Record<string, (route: Route) => unknown>;
  /** Runs on the blank page, before the add-in is loaded. */
  prepare?: (page: Page) => unknown;
  /** Excel's, where it is newer than the 1.14 that the add-in asks for. */
  apiLevel?: string;
}

/** Opens a page of the add-in with office.js at hand, and with or without Excel behind it. */
export async function openAddInPage(options: ExcelOptions, book?: Book) {
  const { page, url } = await newPage(options.folder ?? DIST, {
    width: 350,
    height: 800,
    ...options,
    dark: false,
  });
  await page.route(`${CDN}**`, (route) => {
    const file = route.request().url().slice(CDN.length);
    return route.fulfill({ path: path.join(ROOT, "node_modules/@microsoft/office-js/dist", file) });
  });
  for (const [pattern, answer] of Object.entries(options.routes ?? {})) await page.route(pattern, answer);
  const connection = book && (await connect(page, book, options));
  await options.prepare?.(page);
  await page.goto(url + (options.pagePath ?? "taskpane.html"), { waitUntil: "domcontentloaded" });
  return { page, connection };
}

const stored = (rows: (Value | null)[][]) =>
  rows.map((row) =>
    row.map((cell) => (isFormulaText(cell) ? { value: "", formula: cell } : { value: cell ?? "" })),
  );

export async function openExcel(options: ExcelOptions = {}) {
  const book = new Book(options.settings ?? {}, problems);
  book.active.put(A1, stored(options.cells ?? []));
  const { page, connection } = await openAddInPage(options, book);
  const { ready, call, notify } = connection!;
  await ready;

  function locate(address?: string) {
    const place = address
      ? placeOf(address, book.active.name)
      : { ...book.active.fromA1(), sheet: book.active.name };
    return { place, sheet: book.sheet(place.sheet) };
  }
  async function cells(address?: string) {
    const { place, sheet } = locate(address);
    return sheet.cellsIn(place);
  }
  const values = async (address?: string) =>
    (await cells(address)).map((row) => row.map((cell) => cell.value));

  const driver: Driver = {
    page,
    until,
    pane: page.locator("#pane"),
    async set(address, given) {
      const { place, sheet } = locate(address);
      sheet.put(place, stored(asRows(given)));
      await notify("DataChanged", sheet);
    },
    values,
    value: async (address) => (await values(address))[0][0],
    formulas: async (address) => (await cells(address)).map((row) => row.map((cell) => cell.formula ?? "")),
    async select(address) {
      const { place, sheet } = locate(address);
      book.active = sheet;
      sheet.selection = place;
      await notify("selectionChanged");
    },
    sheets: async () => book.sheets.map((sheet) => sheet.name),
    activeSheet: async () => book.active.name,
    async activate(name) {
      book.active = book.sheet(name);
      await notify("Activated");
    },
    addSheet: (name) => driver.activate(book.add(name).name),
  };

  /** Does what Excel does with `=FJV.name(args)` in the cell: calls the function and spills its result. */
  async function calculate(address: string, name: string, ...args: ExcelArgument[]) {
    const { place, sheet } = locate(address);
    const result = await call(name, args, `${sheet.name}!${addressOf(place)}`);
    const rows = (Array.isArray(result) ? result : [[result]]).map((row, down) =>
      row.map((cell, across) => ({
        ...(typeof cell === "object" ? { value: cell.error, isError: true } : { value: cell }),
        ...(down + across === 0 ? { formula: `=FJV.${name}(…)` } : { spilledFrom: place }),
      })),
    );
    sheet.put(place, rows);
    await notify("Calculated");
  }

  return { ...driver, book, calculate, call: (name: string, ...args: ExcelArgument[]) => call(name, args) };
}

export type ExcelHost = Awaited<ReturnType<typeof openExcel>>;
