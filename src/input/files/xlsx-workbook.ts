import { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import type { Sheet } from "../meter/site-sheets";
import { attemptSteps, stretch, type Steps } from "../steps";
import { quote } from "../values/text";
import { chooseSheets, holdsData, holdsTable } from "./choose-sheets";
import type { TableFile } from "./read-table";
import { findWorkbookParts } from "./xlsx-package";
import { listElements } from "./xlsx-parts";
import { readSharedStrings, readSheet } from "./xlsx-sheet";

const BUILT_IN_DATE_FORMAT = /^(1[4-7]|22)$/;

/** For each cell style, whether it shows a date. */
export function readDateStyles(bytes: Uint8Array, path: string): boolean[] {
  const elements = listElements(bytes, path);
  const codes = new Map(elements.map(([name, format]) => [`${name}${format.numFmtId}`, format.formatCode]));
  const showsDate = (id = ""): boolean =>
    BUILT_IN_DATE_FORMAT.test(id) ||
    /[dy]|mmm/i.test(codes.get(`numFmt${id}`)?.replace(/"[^"]*"|\[[^\]]*\]|\\.|standard/gi, "") ?? "");
  return elements
    .slice(elements.findIndex(([name]) => name === "cellXfs"))
    .filter(([name]) => name === "xf")
    .map(([, style]) => showsDate(style.numFmtId));
}

/**
 * Reads cell values only. The ready-made readers tried turn an error cell into an empty one, and cannot be
 * stopped or held to an unpacked size.
 */
export function* readWorkbook(bytes: Uint8Array, wanted?: string): Steps<TableFile> {
  const { sheets, hiddenSheets, strings, styles, countsFrom1904 } = findWorkbookParts(bytes);
  const names = sheets.map((sheet) => sheet.name);
  const asked =
    wanted === undefined ? sheets : [...sheets, ...hiddenSheets].filter(({ name }) => name === wanted);
  if (asked.length === 0) {
    throw new FjvError(`Bladet ${quote(wanted)} finns inte. Välj ${listInWords(names.map(quote), "eller")}.`);
  }

  const book = {
    strings: strings ? yield* stretch(readSharedStrings(bytes, strings), 0, 0.2) : [],
    dateStyles: styles ? readDateStyles(bytes, styles) : [],
    countsFrom1904,
  };
  const read: Sheet[] = [];
  const unreadable: string[] = [];
  for (const [at, { name, key }] of asked.entries()) {
    const steps = stretch(
      readSheet(bytes, key, book),
      0.2 + (0.8 * at) / asked.length,
      0.2 + (0.8 * (at + 1)) / asked.length,
    );
    const rows = yield* attemptSteps(steps);
    // A fault in a later sheet leaves only that sheet out.
    if (rows instanceof FjvError && !read.some(holdsTable)) throw rows;
    if (rows instanceof FjvError) unreadable.push(name);
    else read.push({ name, rows });
  }
  const hidden: string[] = [];
  for (const { name, key } of wanted === undefined ? hiddenSheets : []) {
    const rows = yield* attemptSteps(stretch(readSheet(bytes, key, book), 1, 1));
    if (rows instanceof FjvError || holdsData({ name, rows })) hidden.push(name);
  }
  const { rows, chosen, leftOut } = chooseSheets(read);
  return { rows, sheets: { names, chosen, leftOut: [...leftOut, ...unreadable], hidden } };
}
