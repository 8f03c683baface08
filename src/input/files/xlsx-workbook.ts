import { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import type { Cell, Range } from "../values/cell";
import { finish, stretch, type Steps } from "../steps";
import { quote } from "../values/text";
import { unreadableFormat } from "./file-format";
import type { TableFile } from "./read-table";
import { partsOf, scanPart, type Attributes } from "./xlsx-parts";
import { readSharedStrings, readSheet } from "./xlsx-sheet";

const WORKBOOK = "xl/workbook.xml";
const RELATIONS = "xl/_rels/workbook.xml.rels";
const BUILT_IN_DATE_FORMAT = /^(1[4-7]|22)$/;

function elementsOf(bytes: Uint8Array, path: string): [name: string, attributes: Attributes][] {
  const elements: [string, Attributes][] = [];
  finish(scanPart(bytes, path, { open: (name, attributes) => elements.push([name, attributes]) }));
  return elements;
}

/** For each cell style, whether it shows a date. */
function dateStylesOf(bytes: Uint8Array, path: string): boolean[] {
  const elements = elementsOf(bytes, path);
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
  const parts = partsOf(bytes);
  if (!parts.has(WORKBOOK)) throw unreadableFormat("ett zip-arkiv eller ett annat dokument än xlsx");
  const workbook = elementsOf(bytes, WORKBOOK);
  const relations = elementsOf(bytes, RELATIONS).map(([, { Id, Type = "", Target = "" }]) => ({
    id: Id,
    kind: Type.split("/").at(-1),
    path: Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`,
  }));
  const pathOf = (kind: string): string | undefined =>
    relations.find((relation) => relation.kind === kind && parts.has(relation.path))?.path;
  const sheets = workbook.flatMap(([element, sheet]) => {
    const [, id] = Object.entries(sheet).find(([key]) => key.endsWith(":id")) ?? [];
    const part = relations.find((relation) => relation.id === id && relation.kind === "worksheet");
    const isShown = element === "sheet" && !/hidden/i.test(sheet.state ?? "");
    return isShown && part ? [{ name: sheet.name ?? "", path: part.path }] : [];
  });
  const names = sheets.map((sheet) => sheet.name);
  if (wanted !== undefined && !names.includes(wanted)) {
    throw new FjvError(`Bladet ${quote(wanted)} finns inte. Välj ${listInWords(names.map(quote), "eller")}.`);
  }

  const [stringsPath, stylesPath] = [pathOf("sharedStrings"), pathOf("styles")];
  const book = {
    strings: stringsPath ? yield* stretch(readSharedStrings(bytes, stringsPath), 0, 0.2) : [],
    dateStyles: stylesPath ? dateStylesOf(bytes, stylesPath) : [],
    countsFrom1904: workbook.some(([, { date1904 }]) => date1904 === "1" || date1904 === "true"),
  };
  let best = { rows: [] as Range, chosen: "", figures: -1 };
  for (const { name, path } of sheets.filter((sheet) => sheet.name === (wanted ?? sheet.name))) {
    const rows = yield* stretch(readSheet(bytes, path, book), 0.2, 1);
    const figures = rowsWithFigures(rows);
    if (rows.length > 0 && figures > best.figures) best = { rows, chosen: name, figures };
    if (figures >= LEAST_TABLE_ROWS) break;
  }
  return { rows: best.rows, sheets: { names, chosen: best.chosen } };
}
