// Univer has no place for charts, drop-downs and the page's setup. They are kept with their sheet, so that a saved
// file has them.
import { adjustRangeOnMutation, type FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import type { Area, SheetContent } from "../../jobs/sheets/plan";
import { hasCells } from "../shared/areas";
import { areaOfRange, rangeOfArea, type SheetExtras } from "./book-data";

const MOVES_CELLS = /^sheet\.mutation\.((insert|remove)-(rows?|col)|move-(rows|columns|range))$/;

const extrasOf = (sheet: FWorksheet): SheetExtras => sheet.getSheet().getCustomMetadata() ?? {};

export function addExtras(sheet: FWorksheet, content: SheetContent & SheetExtras): void {
  const { charts = [], dropDowns = [], printable, printColumns, repeatedRow, landscape } = content;
  const had = extrasOf(sheet);
  sheet.getSheet().setCustomMetadata({
    ...had,
    charts: [...(had.charts ?? []), ...charts],
    dropDowns: [
      ...(had.dropDowns ?? []),
      ...dropDowns.filter(({ area, choices }) => hasCells(area) && choices.length > 0),
    ],
    ...(printable && { printable }),
    ...(printColumns && { printColumns }),
    ...(repeatedRow !== undefined && { repeatedRow }),
    ...(landscape && { landscape }),
  });
}

function afterMove(extras: SheetExtras, moved: (area: Area) => Area | undefined): SheetExtras {
  const { charts = [], dropDowns = [], printColumns, repeatedRow } = extras;
  const printed =
    printColumns && moved({ row: 0, column: 0, rows: Number.MAX_SAFE_INTEGER, columns: printColumns });
  return {
    ...extras,
    charts: charts.flatMap((chart) => {
      const data = moved(chart.data);
      return data && data.rows > 1 && data.columns > 1
        ? { ...chart, data, position: moved(chart.position) ?? chart.position }
        : [];
    }),
    dropDowns: dropDowns.flatMap((dropDown) => {
      const area = moved(dropDown.area);
      return area ? { ...dropDown, area } : [];
    }),
    ...(repeatedRow !== undefined && {
      repeatedRow: moved({ row: repeatedRow, column: 0, rows: 1, columns: Number.MAX_SAFE_INTEGER })?.row,
    }),
    ...(printed && { printColumns: printed.column + printed.columns }),
  };
}

interface MoveParameters {
  readonly subUnitId?: string;
  readonly from?: { readonly subUnitId: string };
  readonly to?: { readonly subUnitId: string };
}

/** Keeps charts and drop-downs on their cells when rows or columns are inserted, removed or moved. */
export function followMovedCells(api: FUniver): void {
  api.addEvent(api.Event.CommandExecuted, (command) => {
    if (!MOVES_CELLS.test(command.id)) return;
    const { from, to, subUnitId = from?.subUnitId } = command.params as MoveParameters;
    const sheet = api.getActiveWorkbook()?.getSheetBySheetId(subUnitId ?? "");
    if (!sheet || from?.subUnitId !== to?.subUnitId) return;
    function moved(area: Area): Area | undefined {
      const range = adjustRangeOnMutation(
        rangeOfArea(area),
        command as Parameters<typeof adjustRangeOnMutation>[1],
      );
      return range ? areaOfRange(range) : undefined;
    }
    sheet.getSheet().setCustomMetadata(afterMove(extrasOf(sheet), moved));
  });
}
