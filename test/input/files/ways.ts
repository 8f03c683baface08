import { dateCell, xlsxOf } from "./xlsx-writer";

type Rows = string[][];
type Way = (rows: Rows) => Uint8Array;

const NUMBER = /^-?(0|[1-9]\d{0,9})(\.\d+)?$/;
const DATE = /^(\d{4})-(\d\d)(?:-(\d\d))?$/;
const SWEDISH = "januari februari mars april maj juni juli augusti september oktober november december".split(
  " ",
);
const ENGLISH = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const textOf = (rows: Rows, delimiter = ";", newline = "\n") =>
  rows
    .map(
      (row) => row.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter) + newline,
    )
    .join("");
const saved = (rows: Rows, delimiter?: string, newline?: string) =>
  Buffer.from(textOf(rows, delimiter, newline));
const eachCell = (rows: Rows, change: (cell: string) => string) => rows.map((row) => row.map(change));

const numbers = (rows: Rows, decimal: string, thousands = "") =>
  eachCell(rows, (cell) => {
    if (!NUMBER.test(cell)) return cell;
    const [whole, decimals] = cell.split(".");
    return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (decimals ? decimal + decimals : "");
  });

const dates = (rows: Rows, write: (year: string, month: string, day?: string) => string) =>
  eachCell(rows, (cell) => {
    const [, year, month, day] = DATE.exec(cell) ?? [];
    return year ? write(year, month, day) : cell;
  });

export const serialOf = (iso: string) => (Date.parse(iso) - Date.parse("1899-12-30")) / 86_400_000;

const asSheet = (rows: Rows, shift = 0) =>
  rows.map((row) =>
    row.map((cell) =>
      DATE.test(cell) ? dateCell(serialOf(cell) - shift) : NUMBER.test(cell) ? Number(cell) : cell,
    ),
  );

const UNIT = / \((.+)\)$/;
const unitsOf = (header: string[]) => header.map((cell) => UNIT.exec(cell)?.[1] ?? "");
const withoutUnits = (header: string[]) => header.map((cell) => cell.replace(UNIT, ""));

/** The ways in which people save a table. Each must give the same result as the clean file. */
export const WAYS: Record<string, Way> = {
  commas: (rows) => saved(rows, ","),
  semicolons: (rows) => saved(rows),
  tabs: (rows) => saved(rows, "\t"),
  "a sep= line": (rows) => Buffer.from(`sep=|\r\n${textOf(rows, "|")}`),
  "a byte-order mark": (rows) => Buffer.from(`\ufeff${textOf(rows)}`),
  "UTF-16": (rows) => Buffer.from(`\ufeff${textOf(rows, "\t", "\r\n")}`, "utf16le"),
  "UTF-16, big-endian": (rows) => Buffer.from(`\ufeff${textOf(rows)}`, "utf16le").swap16(),
  "UTF-16 without a mark": (rows) => Buffer.from(textOf(rows), "utf16le"),
  "Windows-1252": (rows) => Buffer.from(textOf(numbers(rows, ",", "\u00a0")), "latin1"),
  "old Mac line endings": (rows) => saved(rows, ";", "\r"),
  "mixed line endings": (rows) =>
    Buffer.from(rows.map((row, at) => textOf([row], ",", ["\r\n", "\n", "\r"][at % 3])).join("")),
  "every field quoted": (rows) =>
    Buffer.from(rows.map((row) => row.map((cell) => `"${cell}"`).join(", ")).join("\n")),
  "title and metadata rows": (rows) =>
    saved([
      ["Export, sida 1"],
      ["Skapad", "2025-07-01 08:15"],
      ["Period", "2025-01-01 - 2025-06-30"],
      [],
      ...rows,
    ]),
  "empty rows": (rows) => saved(rows.flatMap((row) => [row, [], ["", " ", ""]])),
  "a total row": (rows) =>
    saved([...rows, rows[1].map((cell, at) => (at ? (NUMBER.test(cell) ? "999" : "") : "Summa"))]),
  "notes in a spare column": (rows) =>
    saved(rows.map((row, at) => (at % 2 ? [...row, "", "kollat, ok"] : row))),
  "columns in reverse": (rows) => saved(rows.map((row) => row.toReversed())),
  "headers in capitals": ([header, ...rows]) => saved([header.map((cell) => cell.toUpperCase()), ...rows]),
  "stray spaces": ([header, ...rows]) =>
    saved([
      header.map((cell) => ` ${cell.replaceAll(" ", "\u00a0")} `),
      ...eachCell(rows, (cell) => `\u00a0${cell} `),
    ]),
  "decimal comma": (rows) => saved(numbers(rows, ",")),
  "decimal comma, quoted between commas": (rows) => saved(numbers(rows, ","), ","),
  "thousands by spaces": (rows) => saved(numbers(rows, ",", "\u202f")),
  "thousands by points": (rows) => saved(numbers(rows, ",", ".")),
  "thousands by commas": (rows) => saved(numbers(rows, ".", ","), ","),
  "a minus sign": (rows) => saved(eachCell(rows, (cell) => cell.replace(/^-/, "−"))),
  "dashes for empty cells": (rows) => saved(eachCell(rows, (cell) => cell || "-")),
  "units in the cells": ([header, ...rows]) =>
    saved([
      withoutUnits(header),
      ...rows.map((row) => row.map((cell, at) => `${cell} ${unitsOf(header)[at]}`.trim())),
    ]),
  "units in a row of their own": ([header, ...rows]) =>
    saved([withoutUnits(header), unitsOf(header), ...rows]),
  "dates as serials": (rows) =>
    saved(eachCell(rows, (cell) => (DATE.test(cell) ? String(serialOf(cell)) : cell))),
  "dates without dashes": (rows) => saved(dates(rows, (year, month, day = "") => year + month + day)),
  "dates with the day first": (rows) =>
    saved(dates(rows, (year, month, day = "28") => `${day}/${month}/${year}`)),
  "dates with the month first": (rows) =>
    saved(dates(rows, (year, month, day = "28") => `${+month}/${+day}/${year}`)),
  "Swedish month names": (rows) =>
    saved(dates(rows, (year, month, day = "") => `${day} ${SWEDISH[+month - 1]} ${year}`)),
  "English short months": (rows) =>
    saved(
      dates(rows, (year, month, day) => `${day ? `${day}-` : ""}${ENGLISH[+month - 1]}-${year.slice(2)}`),
    ),
  xlsx: (rows) => xlsxOf([{ name: "Data", rows: asSheet(rows) }]),
  "xlsx with text only": (rows) => xlsxOf([{ name: "Data", rows: numbers(rows, ",") }]),
  "xlsx with dates from 1904": (rows) =>
    xlsxOf([{ name: "Data", rows: asSheet(rows, 1462) }], { date1904: true }),
  "xlsx behind a cover sheet": (rows) =>
    xlsxOf([
      { name: "Info", rows: [["Export från portalen"], ["År", 2025]] },
      { name: "Data", rows: [[], ...asSheet(rows).map((row) => ["", ...row])] },
    ]),
};
