import { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import type { Cell, Range } from "../values/cell";
import { stretch, type Steps } from "../steps";
import { quote } from "../values/text";
import type { TableFile } from "./read-table";
import { findWorkbookParts } from "./xlsx-package";
import { listElements } from "./xlsx-parts";
import { readSharedStrings, readSheet } from "./xlsx-sheet";

const BUILT_IN_DATE_FORMAT = /^(1[4-7]|22)$/;

/** For each cell style, whether it shows a date. */
function readDateStyles(bytes: Uint8Array, path: string): boolean[] {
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

const isFigure = (cell: Cell): boolean => typeof cell === "number" || /^\s*-?\d/.test(String(cell));

/** A cover sheet has a few lines of text and at most a couple of figures. */
const rowsWithFigures = (rows: Range): number => rows.filter((row) => row.some(isFigure)).length;
const LEAST_TABLE_ROWS = 3;

/**
 * Reads cell values only. The ready-made readers tried turn an error cell into an empty one, and cannot be
 * stopped or held to an unpacked size.
 */
export function* readWorkbook(bytes: Uint8Array, wanted?: string): Steps<TableFile> {
  const { sheets, strings, styles, countsFrom1904 } = findWorkbookParts(bytes);
  const names = sheets.map((sheet) => sheet.name);
  if (wanted !== undefined && !names.includes(wanted)) {
    throw new FjvError(`Bladet ${quote(wanted)} finns inte. Välj ${listInWords(names.map(quote), "eller")}.`);
  }

  const book = {
    strings: strings ? yield* stretch(readSharedStrings(bytes, strings), 0, 0.2) : [],
    dateStyles: styles ? readDateStyles(bytes, styles) : [],
    countsFrom1904,
  };
  let best = { rows: [] as Range, chosen: "", figures: -1 };
  for (const { name, key } of sheets.filter((sheet) => sheet.name === (wanted ?? sheet.name))) {
    const rows = yield* stretch(readSheet(bytes, key, book), 0.2, 1);
    const figures = rowsWithFigures(rows);
    if (rows.length > 0 && figures > best.figures) best = { rows, chosen: name, figures };
    if (figures >= LEAST_TABLE_ROWS) break;
  }
  return { rows: best.rows, sheets: { names, chosen: best.chosen } };
}
