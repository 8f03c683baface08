import { strToU8, zipSync } from "fflate";

/** A cell's own XML attributes and content, for what a plain value cannot say. */
export interface RawCell {
  attributes: string;
  xml: string;
}
export type SheetCell = string | number | boolean | RawCell;
export interface Sheet {
  name: string;
  rows: SheetCell[][];
  hidden?: boolean;
}

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export const dateCell = (serial: number): RawCell => ({ attributes: 's="1"', xml: `<v>${serial}</v>` });

export function xlsxOf(sheets: Sheet[], { date1904 = false } = {}): Uint8Array {
  const strings: string[] = [];
  const raw = (cell: SheetCell): RawCell => {
    if (typeof cell === "object") return cell;
    if (typeof cell === "string") return { attributes: 't="s"', xml: `<v>${strings.push(cell) - 1}</v>` };
    return { attributes: typeof cell === "boolean" ? 't="b"' : "", xml: `<v>${Number(cell)}</v>` };
  };
  const rowXml = (cells: SheetCell[], row: number) => {
    const content = cells.map((cell, column) => {
      if (cell === "") return "";
      const { attributes, xml } = raw(cell);
      return `<c r="${String.fromCharCode(65 + column)}${row + 1}" ${attributes}>${xml}</c>`;
    });
    return cells.length ? `<row r="${row + 1}">${content.join("")}</row>` : "";
  };
  const relation = (id: string, kind: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATION}/${kind}" Target="${target}"/>`;
  const parts: Record<string, string> = Object.fromEntries(
    sheets.map(({ rows }, index) => [
      `xl/worksheets/sheet${index}.xml`,
      `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData></worksheet>`,
    ]),
  );
  const listed = sheets.map(
    ({ name, hidden }, index) =>
      `<sheet name="${name}" r:id="s${index}" state="${hidden ? "hidden" : "visible"}"/>`,
  );
  parts["xl/workbook.xml"] =
    `<workbook xmlns:r="${RELATION}"><workbookPr date1904="${Number(date1904)}"/><sheets>${listed.join("")}</sheets></workbook>`;
  parts["xl/_rels/workbook.xml.rels"] = `<Relationships>${[
    ...sheets.map((_, index) => relation(`s${index}`, "worksheet", `worksheets/sheet${index}.xml`)),
    relation("t", "sharedStrings", "sharedStrings.xml"),
    relation("u", "styles", "/xl/styles.xml"),
  ].join("")}</Relationships>`;
  parts["xl/sharedStrings.xml"] =
    `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join("")}</sst>`;
  parts["xl/styles.xml"] =
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts><cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>';
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
