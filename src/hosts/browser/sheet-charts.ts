// Univer's own charts are not open source, so a sheet's charts are painted onto its grid. They cannot be moved or edited.
import {
  SheetExtension,
  type SpreadsheetSkeleton,
  type UniverRenderingContext,
} from "@univerjs/preset-sheets-core";
import type { IScale, Worksheet } from "@univerjs/presets";
import type { ChartData } from "../../jobs/shared/chart";
import type { ChartPlan } from "../../jobs/sheets/plan";
import type { chartPicture } from "../../taskpane/ui/draw-chart";
import type { SheetExtras } from "./book-data";
import type { Spreadsheet } from "./spreadsheet";

/** Above the cells' text and borders. */
const Z_INDEX = 70;
const MARGIN = 4;

function dataOf(sheet: Worksheet, { data: { row, column, rows, columns } }: ChartPlan): ChartData {
  const valueAt = (down: number, across: number): unknown => sheet.getCell(row + down, column + across)?.v;
  // The cell's own value, since `getCell` gives a number as its formatted text.
  const numberAt = (down: number, across: number): number => {
    const value = sheet.getCellValueOnly(row + down, column + across)?.v;
    return typeof value === "number" ? value : 0;
  };
  const body = Array.from({ length: rows - 1 }, (_, at) => at + 1).filter((down) => valueAt(down, 0));
  return {
    labels: body.map((down) => String(valueAt(down, 0))),
    series: Array.from({ length: columns - 1 }, (_, at) => ({
      name: String(valueAt(0, at + 1) ?? ""),
      values: body.map((down) => numberAt(down, at + 1)),
    })),
    isSideBySide: true,
    unit: "",
  };
}

/** The chart library is loaded when the first chart is shown. */
let paint: typeof chartPicture | undefined;

class SheetCharts extends SheetExtension {
  override uKey = "FjvCharts";
  protected override Z_INDEX = Z_INDEX;
  private readonly pictures = new WeakMap<ChartPlan, { key: string; picture: HTMLCanvasElement }>();

  override draw(
    context: UniverRenderingContext,
    { scaleX = 1 }: IScale,
    skeleton: SpreadsheetSkeleton,
  ): void {
    const { charts = [] }: SheetExtras = skeleton.worksheet.getCustomMetadata() ?? {};
    if (charts.length === 0) return;
    if (!paint) return void this.load();
    for (const chart of charts) {
      const { row, column, rows, columns } = chart.position;
      const { startX, startY } = skeleton.getNoMergeCellWithCoordByIndex(row, column, false);
      const { endX, endY } = skeleton.getNoMergeCellWithCoordByIndex(
        row + rows - 1,
        column + columns - 1,
        false,
      );
      const [width, height] = [endX - startX - 2 * MARGIN, endY - startY - 2 * MARGIN];
      if (width <= 0 || height <= 0) continue;
      const frame = { title: chart.title, width, height, scale: scaleX * devicePixelRatio };
      const data = dataOf(skeleton.worksheet, chart);
      const key = JSON.stringify([data, frame]);
      const known = this.pictures.get(chart);
      const picture = known?.key === key ? known.picture : paint(data, frame);
      this.pictures.set(chart, { key, picture });
      context.drawImage(picture, startX + MARGIN, startY + MARGIN, width, height);
    }
  }

  private async load(): Promise<void> {
    // The pane says so when the library cannot be loaded.
    paint = (await import("../../taskpane/ui/draw-chart").catch(() => undefined))?.chartPicture;
    if (paint) this.parent?.makeDirty(true);
  }
}

/** For the workbook that is open now. */
export function showCharts({ api, book }: Pick<Spreadsheet, "api" | "book">): void {
  api.registerSheetMainExtension(book.getId(), new SheetCharts());
}
