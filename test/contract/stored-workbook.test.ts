// The workbook that a browser has stored must open in every later release. Never change these records.
import { DATABASE, STORE } from "../../src/hosts/browser/storage/database";
import { bookFrom, recordsOf } from "../../src/hosts/browser/storage/stored-book";
import { finish } from "../../src/input/steps";

const FORMAT_1 = new Map([
  [
    "a/0",
    '{"cellData":{"0":{"1":{"f":"=FJV.ARSKOSTNAD(\\"Broby\\",A201,16)","s":"bold"}}},"rowData":{"0":{"h":40}}}',
  ],
  ["a/200", '{"cellData":{"200":{"0":{"v":80000,"t":2}}},"rowData":{}}'],
  [
    "arbetsbok",
    '{"format":1,"name":"FJV","styles":{"bold":{"bl":1}},"names":[{"name":"FJV_Kunder","formula":"Kalkyl!$A$201"}],' +
      '"settings":{"fjv.prislista":"{\\"format\\":1,\\"id\\":\\"broby\\"}"},' +
      '"sheets":[{"id":"a","name":"Kalkyl","rowCount":1000,"rules":[],"custom":{"printable":true},"blocks":["a/0","a/200"]}]}',
  ],
]);

test("format 1 opens, from the same place", () => {
  expect([DATABASE, STORE]).toEqual(["fjv", "arbetsbok"]);
  expect(bookFrom(FORMAT_1)).toEqual({
    name: "FJV",
    styles: { bold: { bl: 1 } },
    names: [{ name: "FJV_Kunder", formula: "Kalkyl!$A$201" }],
    settings: { "fjv.prislista": '{"format":1,"id":"broby"}' },
    sheets: [
      {
        id: "a",
        name: "Kalkyl",
        rowCount: 1000,
        rules: [],
        custom: { printable: true },
        cellData: {
          0: { 1: { f: '=FJV.ARSKOSTNAD("Broby",A201,16)', s: "bold" } },
          200: { 0: { v: 80000, t: 2 } },
        },
        rowData: { 0: { h: 40 } },
      },
    ],
  });
});

test("format 1 is what is written", () => {
  expect(finish(recordsOf(bookFrom(FORMAT_1)))).toEqual(FORMAT_1);
});

test("a later format, or a workbook that lacks a block, is not opened in part", () => {
  const later = FORMAT_1.get("arbetsbok").replace('"format":1', '"format":2');
  expect(() => bookFrom(new Map(FORMAT_1).set("arbetsbok", later))).toThrow("nyare version");
  expect(() => bookFrom(new Map([...FORMAT_1].slice(1)))).toThrow();
});
