import path from "node:path";
import { buildSync } from "esbuild";
import type { SheetContent } from "../../src/jobs/sheets/plan";
import { placeOf } from "../support/driver";
import { openExcel, type ExcelHost, type ExcelOptions } from "../support/excel";
import { ROOT } from "../support/paths";
import { BAD_ROW, reasonOf, UNKNOWN_LIST } from "./faulty-calls";
import { expectFault, inPageOf, watchFaults, workbookContract, type Subject } from "./workbook-contract";

// The add-in hands its workbook only to the pane, so these tests run it with a script of their own.
const script = buildSync({
  stdin: {
    resolveDir: path.join(ROOT, "src"),
    contents: `
      import { registerFunctions } from "./hosts/excel/functions";
      import { excelWorkbook } from "./hosts/excel/workbook";
      import { FaultLog } from "./hosts/shared/fault-log";
      import { insertSheets } from "./jobs/sheets/insert";
      window.insertSheets = insertSheets;
      const faults = new FaultLog();
      registerFunctions(faults);
      window.workbook = excelWorkbook(faults);`,
  },
  bundle: true,
  write: false,
}).outputFiles[0].text;

async function open(options?: ExcelOptions) {
  const excel = await openExcel({
    ...options,
    routes: {
      "**/functions.js*": (route) => route.fulfill({ contentType: "text/javascript", body: script }),
    },
  });
  return { driver: excel, inPage: inPageOf(excel, "window.workbook") };
}

const LETTER = { name: "Brev", blocks: [{ row: 0, column: 0, cells: [["Hej"]] }], printable: true };

/** For what happens in the middle of an insert. */
function onceSheetIsAdded({ book }: ExcelHost, happen: () => unknown) {
  book.add = (name) => {
    delete book.add;
    happen();
    return book.add(name);
  };
}

let subject: Subject;
let excel: ExcelHost;
const area = (address: string) => placeOf(address, excel.book.active.name);
const write = (content: SheetContent) =>
  subject.inPage((workbook, given) => workbook.write(given.name, given.content), {
    name: excel.book.active.name,
    content,
  });

beforeAll(async () => {
  const opened = await open();
  [subject, excel] = [opened, opened.driver];
});

describe("Excel as a Workbook", () => {
  workbookContract(() => subject);

  test("formats, highlights, charts, widths and the print setup reach the sheet", async () => {
    const look = {
      bold: true,
      italic: true,
      fontSize: 14,
      color: "#112233",
      fill: "#FFEEDD",
      wrap: true,
      top: true,
    } as const;
    await write({
      blocks: [{ row: 0, column: 0, cells: [["Månad", { formula: "=1" }]] }],
      formats: [
        { area: area("A1:B2"), look },
        { area: area("B2:B9"), look: { bold: false, align: "right", numberFormat: "#,##0.00" } },
      ],
      highlights: [
        { area: area("A2:B9"), when: { formula: '=$A2="Summa"' }, look: { bold: true, fill: "#EEEEEE" } },
      ],
      charts: [{ title: "Kostnad", data: area("A1:C13"), position: area("E2:K16") }],
      columnWidths: [200, 80],
      printable: true,
      printColumns: 14,
      repeatedRow: 4,
      landscape: true,
    });
    const sheet = excel.book.active;
    expect(sheet.formatAt("B2")).toEqual({
      "format.font.bold": false,
      "format.font.italic": true,
      "format.font.size": 14,
      "format.font.color": "#112233",
      "format.fill.color": "#FFEEDD",
      "format.horizontalAlignment": "Right",
      "format.indentLevel": 1,
      "format.verticalAlignment": "Top",
      "format.wrapText": true,
      autofitRows: true,
      numberFormat: "#,##0.00",
    });
    expect(sheet.formatAt("A1")["format.columnWidth"]).toBe(150);
    expect(sheet.highlights).toEqual([
      {
        address: "A2:B9",
        properties: {
          "custom.rule.formula": '=$A2="Summa"',
          "custom.format.font.bold": true,
          "custom.format.fill.color": "#EEEEEE",
        },
      },
    ]);
    expect(sheet.gotHighlightAfterFormula).toBe(false);
    expect(sheet.charts).toMatchObject([
      { data: "A1:C13", position: "E2:K16", properties: { "title.text": "Kostnad", "legend.visible": true } },
    ]);
    expect(sheet.properties).toMatchObject({
      "pageLayout.printGridlines": false,
      "pageLayout.orientation": "Landscape",
      printArea: "A:N",
      printTitleRows: "5:5",
      "pageLayout.zoom": { horizontalFitToPages: 1, verticalFitToPages: 0 },
    });
  });

  test("running text is merged, and a drop-down offers its choices without refusing other values", async () => {
    const choices = [
      ["exkl", "inkl"],
      ["Bångbro 2019, företag", "Broby"],
      ["x".repeat(200), "y".repeat(200)],
    ];
    await write({
      blocks: [{ row: 0, column: 0, cells: [["Hej"]] }],
      formats: [{ area: area("A1:D1"), look: { wrap: true, mergedHeight: 60 } }],
      dropDowns: choices.map((each, row) => ({ area: area(`B${row + 5}`), choices: each })),
    });
    const sheet = excel.book.active;
    expect([sheet.merged, sheet.formatAt("A1")]).toEqual([
      ["A1:D1"],
      { "format.wrapText": true, "format.rowHeight": 45 },
    ]);
    expect(sheet.dropDowns).toEqual(
      choices.map((each, row) => ({ address: `B${row + 5}`, choices: each, refusesOthers: false })),
    );
    expect(["N1", "O1", "P1"].map((cell) => sheet.formatAt(cell).columnHidden)).toEqual([
      undefined,
      true,
      true,
    ]);
  });

  test("a sheet is kept though Excel refuses its page set-up", async () => {
    excel.book.hasPrinter = false;
    await excel.page.evaluate(`insertSheets(workbook, [${JSON.stringify(LETTER)}])`);
    excel.book.hasPrinter = true;
    expect(await excel.values("Brev!A1")).toEqual([["Hej"]]);
  });

  test("an insert is one undo step where Excel can, and still works where it refuses that", async () => {
    // This office.js is older than undo groups, so the request for one is seen where it is made.
    const insert = `(async () => {
      const [run, asked] = [Excel.run, []];
      Excel.run = (...args) => (asked.push(Boolean(args[0].mergeUndoGroup)), run(...args));
      await insertSheets(workbook, ${JSON.stringify([LETTER, LETTER])});
      Excel.run = run;
      return asked;
    })()`;
    expect(await excel.page.evaluate(insert)).not.toContain(true);
    const { driver } = await open({ apiLevel: "1.20" });
    expect(await driver.page.evaluate(insert)).toContain(true);
    for (const code of ["UndoNotSupported", "GeneralException"]) {
      onceSheetIsAdded(driver, () => (driver.book.failNext = code));
      expect((await driver.page.evaluate<boolean[]>(insert)).slice(-1)).toEqual([false]);
    }
    expect(await driver.sheets()).toEqual([
      "Blad1",
      "Brev",
      "Brev 2",
      "Brev 3",
      "Brev 4",
      "Brev 5",
      "Brev 6",
    ]);
    expect(await driver.values()).toEqual([["Hej"]]);
  });

  test("an insert waits for a cell that the user starts to edit in the middle of it", async () => {
    let looks = 0;
    onceSheetIsAdded(excel, () =>
      Object.defineProperty(excel.book, "isEditingCell", { get: () => ++looks < 3, configurable: true }),
    );
    const outcome = await excel.page.evaluate(
      `insertSheets(workbook, [${JSON.stringify({ ...LETTER, name: "Tålamod" })}]).catch((error) => error.reason)`,
    );
    Object.defineProperty(excel.book, "isEditingCell", { value: false, writable: true });
    expect([outcome, await excel.values()]).toEqual([["Tålamod"], [["Hej"]]]);
  });

  test("half a sheet that cannot be removed at once is named, and removed when the user is back", async () => {
    onceSheetIsAdded(excel, () => (excel.book.isInactive = true));
    const reason = await excel.page.evaluate(
      `insertSheets(workbook, [${JSON.stringify({ ...LETTER, name: "Halvt" })}]).catch((error) => error.reason)`,
    );
    excel.book.isInactive = false;
    expect(reason).toMatch(/Klicka i arbetsboken.*”Halvt”/);
    await excel.until(async () => !(await excel.sheets()).includes("Halvt"));
  });

  test("all of a sheet's formulas share one wait, which can be cancelled and then says what happened", async () => {
    const blocks = [0, 1, 2].map((row) => ({ row, column: 0, cells: [[{ formula: "=FJV.PRISLISTOR()" }]] }));
    const plan = { name: "Väntan", blocks, formats: [{ area: area("A1"), look: { wrap: true } }] };
    const insert = (polls: number) =>
      excel.page.evaluate<[number, string]>(`(async () => {
        const [wait, cancel] = [setTimeout, new AbortController()];
        let count = 0;
        window.setTimeout = (resume, time) => (time === 200 && ++count === ${polls} && cancel.abort(), wait(resume));
        const outcome = await insertSheets(workbook, [${JSON.stringify(plan)}], { signal: cancel.signal }).catch((error) => error.reason);
        window.setTimeout = wait;
        return [count, String(outcome)];
      })()`);
    Object.defineProperty(excel.book, "isCalculating", { value: true, configurable: true, writable: true });
    const [waited, cancelled] = [await insert(Infinity), await insert(3)];
    excel.book.isCalculating = false;
    expect(waited[0]).toBeLessThanOrEqual(150);
    expect(cancelled).toEqual([3, expect.stringMatching(/^Avbrutet.*tagits bort.*Ångra/)]);
    expect(await excel.sheets()).not.toContain("Väntan 2");
  });

  test("a result that arrives late is reported with its sheet, so that the pane reads the table again", async () => {
    await excel.page.evaluate(
      "void (window.stop = workbook.watchChanges((sheet) => (window.changed = sheet)))",
    );
    await excel.until(() => excel.book.events.has("Calculated"));
    await excel.calculate("A1", "PRISLISTOR");
    await excel.until(async () => (await excel.page.evaluate("window.changed")) === excel.book.active.name);
    await excel.page.evaluate("stop()");
    await excel.until(() => excel.book.events.size === 0);
  });

  test("the formula syntax follows Excel's decimal mark", async () => {
    expect(await subject.inPage((workbook) => workbook.hasDecimalComma())).toBe(true);
    excel.book.decimalSeparator = ".";
    expect(await subject.inPage((workbook) => workbook.hasDecimalComma())).toBe(false);
  });

  test("what the pane reads unasked waits for a cell that is being edited", async () => {
    await excel.set("A1", 7);
    let looks = 0;
    Object.defineProperty(excel.book, "isEditingCell", { get: () => ++looks < 4, configurable: true });
    const read = await subject.inPage(
      (workbook, place) =>
        Promise.all([workbook.read(place), workbook.tableAround(place), workbook.namedPlaces("Inget")]),
      area("A1"),
    );
    Object.defineProperty(excel.book, "isEditingCell", { value: false, writable: true });
    expect(read).toEqual([[[7]], area("A1"), []]);
  });

  test("read gives up on a function that never answers, and says so", async () => {
    excel.book.active.put(area("A1"), [[{ value: "#BUSY!", isError: true }]]);
    const reason = await subject.inPage(async (workbook, place) => {
      const wait = window.setTimeout;
      Object.assign(window, { setTimeout: (resume: () => void) => wait(resume) });
      return workbook
        .read(place)
        .catch((error) => error.reason)
        .finally(() => (window.setTimeout = wait));
    }, area("A1"));
    expect(reason).toMatch("inte räknat klart");
  });

  test("read waits for a function that has not answered, and gives errors as Error objects", async () => {
    const sheet = excel.book.active;
    const cell = sheet.cell.bind(sheet);
    let looks = 0;
    sheet.cell = (row, column) =>
      column === 0 && ++looks < 5 ? { value: "#UPPTAGEN!", isError: true } : cell(row, column);
    sheet.put(area("A1"), [[{ value: 7 }, { value: "#SAKNAS!", isError: true }]]);
    const read = await subject.inPage(
      async (workbook, place) =>
        (await workbook.read(place))[0].map((c) => (c instanceof Error ? [c.message] : c)),
      area("A1:B1"),
    );
    expect(read).toEqual([7, ["#SAKNAS!"]]);
  });

  test("while a cell is being edited the user is told, and settings still work", async () => {
    excel.book.isEditingCell = true;
    const [reason, setting] = await subject.inPage(async (workbook) => [
      await workbook.addSheet("Ny").catch((error) => error.reason),
      await workbook.saveSetting("vy", "faktura").then(() => workbook.loadSetting("vy")),
    ]);
    excel.book.isEditingCell = false;
    expect([reason, setting]).toEqual([
      expect.stringMatching("En cell redigeras. Tryck på Retur"),
      "faktura",
    ]);
  });

  test("read waits while Excel is calculating", async () => {
    let looks = 0;
    Object.defineProperty(excel.book, "isCalculating", { get: () => ++looks < 3, configurable: true });
    await subject.inPage((workbook, place) => workbook.read(place), area("A1"));
    expect(looks).toBe(3);
  });

  test.each([
    ["InvalidSelection", "Markera ett enda sammanhängande"],
    ["AccessDenied", "Ta bort skyddet"],
    ["ResponsePayloadSizeLimitExceeded", "Området är för stort"],
    ["GeneralException", "Excel kunde inte utföra åtgärden (GeneralException)"],
  ])("Excel's %s is put in Swedish", async (code, words) => {
    excel.book.failNext = code;
    expect(
      await subject.inPage((workbook) => workbook.selectedData().catch((error) => error.reason)),
    ).toMatch(words);
  });

  test("settings are kept in the workbook, and a failure to save is reported", async () => {
    const { driver, inPage } = await open({ settings: { prislista: "broby" } });
    expect(await inPage((workbook) => workbook.loadSetting("prislista"))).toBe("broby");
    await inPage((workbook) => workbook.saveSetting("vy", "faktura"));
    expect(driver.book.settings).toEqual({ prislista: "broby", vy: "faktura" });
    driver.book.isReadOnly = true;
    const reason = await inPage((workbook) =>
      workbook.saveSetting("vy", "scenario").catch((error) => error.reason),
    );
    expect(reason).toMatch("kunde inte sparas");
  });

  test("the theme follows Office's", async () => {
    expect(await subject.inPage((workbook) => workbook.isDarkTheme())).toBe(false);
    expect(await (await open({ dark: true })).inPage((workbook) => workbook.isDarkTheme())).toBe(true);
  });
});

describe("the reason for an error in Excel", () => {
  beforeAll(async () => {
    await excel.addSheet("Fel här");
    await watchFaults(subject);
  });

  test("is given while the cell is active, and follows its result", async () => {
    await excel.calculate("B4", UNKNOWN_LIST.name, ...UNKNOWN_LIST.args);
    await excel.select("B4");
    await expectFault(subject, { address: "'Fel här'!B4", reason: reasonOf(UNKNOWN_LIST) });
    await excel.calculate("B4", "ARSKOSTNAD", "Broby", 80000, 16);
    await expectFault(subject, undefined);
  });

  test("is found for a spilled cell", async () => {
    await excel.calculate("A10", BAD_ROW.name, ...BAD_ROW.args);
    await excel.select("F12");
    await expectFault(subject, { address: "'Fel här'!F12", reason: reasonOf(BAD_ROW, 2, 5) });
    await excel.select("F11");
    await expectFault(subject, undefined);
  });

  test("is advice, where Excel itself stopped the formula", async () => {
    excel.book.active.put(area("H1"), [[{ value: "#SPILL!", isError: true, formula: "=FJV.PRISLISTOR()" }]]);
    await excel.select("H1");
    await excel.until(async () => /Töm cellerna/.test(await excel.page.evaluate("faults.at(-1)?.reason")));
  });

  test("is no longer watched for after the stop", async () => {
    expect(excel.book.events.size).toBe(2);
    await excel.page.evaluate("stopWatching()");
    await excel.until(() => excel.book.events.size === 0);
  });
});
