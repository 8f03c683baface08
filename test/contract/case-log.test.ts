// The log of cases, format 1. A workbook that holds one must open in every later version.
import { Exact } from "../../src/engine/exact";
import { workbookLog } from "../../src/jobs/invoice/log/case-log";
import { memoryWorkbook } from "../taskpane/price-lists/memory-workbook";

const HEADER =
  "Datum,Kund,Kundnummer,Anläggning,Faktura,Från,Till,Ärende,Orsak,Belopp (kr),Moms,Status,Svar".split(",");
const ROW = [
  46100,
  "Brf Eken",
  "0042",
  "A-1",
  "17",
  45717,
  45747,
  "Stämmer fakturan?",
  "Dubblett",
  -6250.5,
  "inkl. moms",
  "Krediteras",
  "Hej!",
];
const ENTRY = {
  day: 46100,
  name: "Brf Eken",
  customerNumber: "0042",
  site: "A-1",
  invoiceNumber: "17",
  period: { first: 45717, last: 45747 },
  title: "Stämmer fakturan?",
  cause: "Dubblett",
  amount: Exact.of(-6250.5),
  vat: "inkl. moms",
  status: "Krediteras",
  reply: "Hej!",
};
const plain = (entries) => entries.map((entry) => ({ ...entry, amount: entry.amount.toNumber() }));

async function stored(rows, format = "1") {
  const book = memoryWorkbook();
  book.names.FJV_Arenden = book.put("Logg", 2, 1, rows);
  await book.workbook.saveConstant("FJV_Arenden_format", format);
  return { ...book, log: workbookLog(book.workbook) };
}

test("a first case starts the sheet, its name and its format", async () => {
  const { workbook, sheets, names } = memoryWorkbook();
  await workbookLog(workbook).add(ENTRY);
  expect([sheets.Ärenden, names.FJV_Arenden, await workbook.loadConstant("FJV_Arenden_format")]).toEqual([
    [HEADER, ROW],
    { sheet: "Ärenden", row: 0, column: 0, rows: 2, columns: 13 },
    "1",
  ]);
});

test("a log whose columns the user has moved and added to is read and continued by its headers", async () => {
  const { log, sheets } = await stored(
    [HEADER, ROW].map((cells, at) => [at ? "Telefon" : "Kanal", ...cells.toReversed()]),
  );
  await log.add(ENTRY);
  expect(plain(await log.read())).toEqual(plain([ENTRY, ENTRY]));
  expect(sheets.Logg[4].slice(1)).toEqual([null, ...ROW.toReversed()]);
});

test("a log that has lost a column, or has a later format, is refused and left alone", async () => {
  const [cut, later] = [await stored([HEADER.with(9, "Summa"), ROW]), await stored([HEADER, ROW], "2")];
  await expect(cut.log.read()).rejects.toThrow(/saknar rubriken Belopp \(kr\)/);
  await expect(later.log.add(ENTRY)).rejects.toThrow(/nyare version/);
  expect(later.sheets.Logg).toHaveLength(4);
});

test("a deleted log is started anew", async () => {
  const { log, names } = await stored([HEADER, ROW]);
  names.FJV_Arenden = undefined;
  expect(await log.read()).toEqual([]);
  await log.add(ENTRY);
  expect(plain(await log.read())).toEqual(plain([ENTRY]));
});
