import type { Steps } from "../../../input/steps";
import { addressOf, cellArea } from "../../../jobs/sheets/address";
import type { Area } from "../../../jobs/sheets/plan";
import { enclosing } from "../../shared/areas";
import { areaOfRange, indexesIn, type SheetData } from "../book-data";
import { validationsXml } from "./drop-downs";
import { rulesXml } from "./rules";
import { pixelsPerDigit, POINTS_PER_PIXEL } from "./style-words";
import { styleNumberer, valueOf, writeRows, type Writing } from "./write-cells";
import { fileFormula } from "./write-formula";
import { colourTag } from "./write-styles";
import { attributesOf, DECLARATION, listTag, RELATIONSHIPS, SPREADSHEET, tag } from "./xml";

export const A4 = 9;
/** In inches. */
export const MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 } as const;
/** Univer's, in pixels. */
export const USUAL = { width: 88, height: 24 } as const;

const widthOf = (pixels: number, { styles }: Writing): number =>
  Math.min(255, Math.round((pixels / pixelsPerDigit(styles.normal)) * 256) / 256);

const fitsWidth = ({ custom }: SheetData): boolean => Boolean(custom?.printable || custom?.printColumns);

/** From A1 to the last value, spill, merged cell or chart. */
export function usedArea({ cellData, spills = [], mergeData = [], custom }: SheetData): Area {
  let [rows, columns] = [1, 1];
  for (const row of indexesIn(cellData)) {
    const cells = cellData[row];
    const last = indexesIn(cells).findLast((column) => valueOf(cells?.[column]) !== undefined);
    if (last !== undefined) [rows, columns] = [row + 1, Math.max(columns, last + 1)];
  }
  const others = [
    ...spills,
    ...mergeData.map(areaOfRange),
    ...(custom?.charts ?? []).map(({ position }) => position),
  ];
  return others.reduce(enclosing, { row: 0, column: 0, rows, columns });
}

function viewXml({ freeze, showGridlines, zoomRatio = 1 }: SheetData, isActive: boolean): string {
  const [across, down] = [Math.max(freeze?.xSplit ?? 0, 0), Math.max(freeze?.ySplit ?? 0, 0)];
  const pane = tag("pane", {
    xSplit: across || undefined,
    ySplit: down || undefined,
    topLeftCell: addressOf(cellArea(down, across)),
    activePane: `${down ? "bottom" : "top"}${across ? "Right" : "Left"}`,
    state: "frozen",
  });
  const view = {
    showGridLines: Number(showGridlines) === 0 && "0",
    tabSelected: isActive,
    zoomScale: zoomRatio !== 1 && Math.round(zoomRatio * 100),
    workbookViewId: 0,
  };
  return tag("sheetViews", {}, tag("sheetView", view, across + down > 0 && pane));
}

function columnsXml(sheet: SheetData, writing: Writing): string {
  const styleNumber = styleNumberer(sheet, writing);
  const columns = indexesIn(sheet.columnData).flatMap((column) => {
    const { w, hd, s } = sheet.columnData?.[column] ?? {};
    if (!w && !hd && !s) return [];
    const width = widthOf(w ?? sheet.defaultColumnWidth ?? USUAL.width, writing);
    const given = {
      width,
      style: s ? styleNumber([s]) : undefined,
      hidden: Boolean(hd),
      customWidth: Boolean(w),
    };
    return tag("col", { min: column + 1, max: column + 1, ...given });
  });
  return columns.length > 0 ? tag("cols", {}, columns) : "";
}

function beforeRows(sheet: SheetData, writing: Writing, { isActive, used }: SheetPlace): string[] {
  const { defaultColumnWidth = USUAL.width, defaultRowHeight = USUAL.height } = sheet;
  const fit = fitsWidth(sheet) && tag("pageSetUpPr", { fitToPage: 1 });
  return [
    tag("sheetPr", {}, colourTag("tabColor", { rgb: sheet.tabColor }), fit),
    tag("dimension", { ref: addressOf(used) }),
    viewXml(sheet, isActive),
    tag("sheetFormatPr", {
      defaultColWidth: widthOf(defaultColumnWidth, writing),
      defaultRowHeight: defaultRowHeight * POINTS_PER_PIXEL,
      customHeight: defaultRowHeight !== USUAL.height,
    }),
    columnsXml(sheet, writing),
  ];
}

function afterRows(sheet: SheetData, writing: Writing, { putAside }: SheetPlace): string[] {
  const { charts = [], dropDowns = [], landscape } = sheet.custom ?? {};
  const merges = (sheet.mergeData ?? []).map((range) =>
    tag("mergeCell", { ref: addressOf(areaOfRange(range)) }),
  );
  const rules = rulesXml(sheet.rules, {
    styleNumber: (style) => writing.styles.ofRule(style),
    formula(typed) {
      // Excel calls no add-in from a conditional format.
      const formula = fileFormula(typed);
      return formula?.addInCalls.length === 0 ? formula.text : undefined;
    },
    lose: () =>
      writing.losses.add(
        "Villkorsstyrda format med ikoner eller ovanliga regler följde inte med",
        sheet.name,
      ),
  });
  return [
    listTag("mergeCells", merges),
    ...rules,
    validationsXml(dropDowns, putAside),
    tag("pageMargins", MARGINS),
    // With no number of pages for the height, the sheet runs on to as many as it needs.
    tag("pageSetup", {
      paperSize: A4,
      fitToHeight: fitsWidth(sheet) && "0",
      orientation: landscape ? "landscape" : "portrait",
    }),
    charts.length > 0 ? tag("drawing", { "r:id": "rId1" }) : "",
  ];
}

/** What a sheet needs to know of its workbook. */
export interface SheetPlace {
  readonly isActive: boolean;
  readonly used: Area;
  readonly putAside: readonly (readonly string[])[];
}

export function* writeSheet(
  sheet: SheetData,
  writing: Writing,
  place: SheetPlace,
  emit: (xml: string) => void,
): Steps<void> {
  const spaces = attributesOf({ xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS });
  emit(`${DECLARATION}<worksheet${spaces}>${beforeRows(sheet, writing, place).join("")}<sheetData>`);
  yield* writeRows(sheet, writing, emit);
  emit(`</sheetData>${afterRows(sheet, writing, place).join("")}</worksheet>`);
}
