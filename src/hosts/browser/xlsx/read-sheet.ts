import type { IConditionFormattingRule } from "@univerjs/preset-sheets-conditional-formatting";
import type { IRange } from "@univerjs/presets";
import { ROWS_PER_STEP, type Steps } from "../../../input/steps";
import { addressOf, cellArea } from "../../../jobs/sheets/address";
import type { Area } from "../../../jobs/sheets/plan";
import { overlap } from "../../shared/areas";
import { CELL_TYPE, indexesIn, rangeOfArea, type CellMatrix, type SheetData } from "../book-data";
import type { Reading, SheetCells } from "./read-cells";
import { formulaFromFile, type Surroundings } from "./read-formula";
import { areasAt } from "./references";
import { ruleFromFile, type RuleReading } from "./rules";
import { pixelsPerDigit, POINTS_PER_PIXEL } from "./style-words";
import { USUAL } from "./write-sheet";
import { attributesIn, find, findAll, isOff, isOn, positive, textIn, type XmlNode } from "./xml";

export const FIXED_ADDRESS =
  "Hänvisningar till en Excel-tabell eller till ett spill (A1#) blev fasta områden, som inte växer med nya rader";

/** Takes a spill's results out of the cells, where they would stand in its way. */
function moveResults(spill: Area, { cellData, size }: SheetCells, spilled: CellMatrix): void {
  for (let row = spill.row; row < Math.min(spill.row + spill.rows, size.rows); row++) {
    const cells = cellData[row] ?? {};
    for (const column of indexesIn(cells)) {
      if (column < spill.column || column >= spill.column + spill.columns) continue;
      const { v, t, s } = cells[column] ?? {};
      (spilled[row] ??= {})[column] = { v, t };
      if (row === spill.row && column === spill.column) continue;
      if (s) cells[column] = { s };
      else delete cells[column];
    }
  }
}

/** Gives the cells their formulas. One that cannot be calculated here leaves its saved results as values. */
export function* placeFormulas(
  read: SheetCells,
  sheet: string,
  around: Surroundings,
  { losses }: Reading,
): Steps<Pick<SheetData, "spills" | "spilled">> {
  const spills: Area[] = [];
  const spilled: CellMatrix = {};
  for (const [index, { row, column, text, spill }] of read.formulas.entries()) {
    if (index % ROWS_PER_STEP === 0) yield index / read.formulas.length;
    const cell = read.cellData[row]?.[column];
    const kept = formulaFromFile(text, around, { sheet, row });
    const where = (): string => `${sheet}!${addressOf(cellArea(row, column))}`;
    if (!kept || !cell) {
      losses.add(
        "Formler som använder andra tillägg, andra filer eller funktioner som saknas här blev fasta värden",
        where(),
      );
      continue;
    }
    if (kept.isFixed) losses.add(FIXED_ADDRESS, where());
    cell.f = kept.formula;
    if (typeof cell.v === "string") cell.t = CELL_TYPE.text;
    if (!spill) continue;
    spills.push(spill);
    moveResults(spill, read, spilled);
  }
  return { spills, spilled };
}

/** Cut to the sheet, since a file's range may reach the millionth row. */
const rangesWithin = (bounds: Area, addresses: string | undefined): IRange[] =>
  areasAt(addresses)
    .flatMap((area) => overlap(area, bounds) ?? [])
    .map(rangeOfArea);

export function readRules(
  tree: XmlNode,
  sheet: string,
  bounds: Area,
  around: Surroundings,
  reading: Reading,
): IConditionFormattingRule[] {
  const { styles, losses } = reading;
  const ruleReading: RuleReading = {
    style: (rule) => styles.ofRule(rule),
    colour: styles.colour,
    formula: (inFile) => formulaFromFile(inFile, around, { sheet })?.formula,
  };
  return (
    findAll(tree, "conditionalFormatting")
      .flatMap((group) => {
        const ranges = rangesWithin(bounds, group.attributes.sqref ?? textIn(find(group, "sqref")));
        return findAll(group, "cfRule").map((node) => ({
          node,
          ranges,
          priority: Number(node.attributes.priority),
        }));
      })
      // A rule without a priority only adds details to another.
      .filter(({ ranges, node }) => ranges.length > 0 && (node.attributes.priority || !node.attributes.id))
      .sort((first, second) => first.priority - second.priority)
      .flatMap(({ node, ranges }, index) => {
        const first = addressOf(cellArea(ranges[0]?.startRow ?? 0, ranges[0]?.startColumn ?? 0));
        const rule = ruleFromFile(node, first, ruleReading);
        if (!rule)
          losses.add("Villkorsstyrda format med ikoner eller ovanliga regler följde inte med", sheet);
        return rule
          ? { cfId: `rule${index}`, ranges, stopIfTrue: isOn(node.attributes.stopIfTrue), rule }
          : [];
      })
  );
}

/** How the sheet looks on screen. */
export function readLayout(tree: XmlNode, bounds: Area, { styles }: Reading): Partial<SheetData> {
  const { showGridLines, zoomScale } = attributesIn(tree, "sheetView");
  const { defaultColWidth, baseColWidth, defaultRowHeight, customHeight } = attributesIn(
    tree,
    "sheetFormatPr",
  );
  const pane = attributesIn(tree, "pane");
  const [xSplit = 0, ySplit = 0] = pane.state?.startsWith("frozen")
    ? [pane.xSplit, pane.ySplit].map(positive)
    : [];
  const height = isOn(customHeight) && positive(defaultRowHeight);
  return {
    rowCount: bounds.rows,
    columnCount: bounds.columns,
    defaultStyle: { ...styles.defaultFont },
    // A base width leaves out the margins, which take about a digit.
    defaultColumnWidth: Math.round(
      (positive(defaultColWidth) ?? (positive(baseColWidth) ?? 8) + 1) * pixelsPerDigit(styles.defaultFont),
    ),
    defaultRowHeight: height ? Math.round(height / POINTS_PER_PIXEL) : USUAL.height,
    showGridlines: isOff(showGridLines) ? 0 : 1,
    zoomRatio: (positive(zoomScale) ?? 100) / 100,
    tabColor: styles.colour(find(tree, "tabColor")) ?? "",
    freeze: { xSplit, ySplit, startRow: ySplit || -1, startColumn: xSplit || -1 },
    mergeData: findAll(tree, "mergeCell").flatMap(({ attributes }) => rangesWithin(bounds, attributes.ref)),
  };
}
