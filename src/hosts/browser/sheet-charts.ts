// Univer's own charts are not open source, so a sheet's charts are painted onto its grid. They cannot be moved or edited.
import {
  SheetExtension,
  type FWorkbook,
  type SpreadsheetSkeleton,
  type UniverRenderingContext,
} from "@univerjs/preset-sheets-core";
import type { FUniver, IScale } from "@univerjs/presets";
import type { Range } from "../../input/values/cell";
import { textOf } from "../../input/values/text";
import type { ChartData } from "../../jobs/shared/chart";
import type { ChartPlan } from "../../jobs/sheets/plan";
import type { chartPicture } from "../../taskpane/ui/draw-chart";
import type { SheetExtras } from "./book-data";
import { cellsIn } from "./cells";

/** Above the cells' text and borders. */
const Z_INDEX = 70;
const MARGIN = 4;

/** A row without a label is a spare one. */
function dataOf([header = [], ...rows]: Range): ChartData {
  const body = rows.filter(([label]) => label !== "");
  return {
    labels: body.map(([label]) => textOf(label)),
    series: header.slice(1).map((name, at) => ({
      name: textOf(name),
      values: body.map((cells) => cells[at + 1]).map((cell) => (typeof cell === "number" ? cell : 0)),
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

  constructor(private readonly book: FWorkbook) {
    super();
  }

  override draw(
    context: UniverRenderingContext,
    { scaleX = 1 }: IScale,
    skeleton: SpreadsheetSkeleton,
  ): void {
    const { charts = [] }: SheetExtras = skeleton.worksheet.getCustomMetadata() ?? {};
    const sheet = charts.length > 0 && this.book.getSheetBySheetId(skeleton.worksheet.getSheetId());
    if (!sheet) return;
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
      const data = dataOf(cellsIn(sheet, chart.data));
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

export function showCharts(api: FUniver, book: FWorkbook): void {
  api.registerSheetMainExtension(book.getId(), new SheetCharts(book));
}
