// What a workbook from Excel may hold that the browser workbook has no place for.
import type { Losses } from "./losses";
import { A4, MARGINS } from "./write-sheet";
import { find, isOn, attributesIn, type XmlNode } from "./xml";

/** By the kind of a relation from the workbook or a sheet. */
const PARTS: Readonly<Record<string, string>> = {
  comments: "Kommentarer och anteckningar",
  pivottable: "Pivottabeller (deras värden står kvar)",
  table: "Excel-tabellernas format och filter (deras värden står kvar)",
  slicer: "Utsnitt",
  vbaproject: "Makron",
  connections: "Dataanslutningar",
  externallink: "Länkar till andra filer",
  chartsheet: "Diagramblad",
};

/** By the name of an element in the workbook or a sheet. */
const ELEMENTS: Readonly<Record<string, string>> = {
  autoFilter: "Filter (bortfiltrerade rader är dolda)",
  hyperlink: "Klickbara länkar",
  sparklineGroup: "Miniatyrdiagram",
  sheetProtection: "Bladskydd",
  oleObject: "Inbäddade objekt",
  control: "Knappar och andra kontroller",
  oddHeader: "Sidhuvud och sidfot",
  oddFooter: "Sidhuvud och sidfot",
  brk: "Sidbrytningar",
  scenario: "Scenarier",
};

function hasOwnPaper(tree: XmlNode): boolean {
  const margins = attributesIn(tree, "pageMargins");
  const { paperSize = A4 } = attributesIn(tree, "pageSetup");
  const differs = ([side, usual]: [string, number]): boolean =>
    Math.abs(Number(margins[side] ?? usual) - usual) > 0.05;
  return Number(paperSize) !== A4 || Object.entries(MARGINS).some(differs);
}

export function noteLeftBehind(
  tree: XmlNode,
  kinds: readonly string[],
  losses: Losses,
  sheet?: string,
): void {
  const found = [
    ...Object.entries(PARTS).filter(([kind]) => kinds.includes(kind)),
    ...Object.entries(ELEMENTS).filter(([name]) => find(tree, name)),
  ].map(([, what]) => what);
  if (isOn(attributesIn(tree, "workbookProtection").lockStructure)) found.push("Arbetsbokens skydd");
  if (hasOwnPaper(tree)) found.push("Marginaler och pappersstorlek");
  for (const what of new Set(found)) losses.add(`${what} följde inte med`, sheet);
}
