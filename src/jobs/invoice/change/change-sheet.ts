import { changeTable } from "../../../functions/change/declaration";
import { rowOf } from "../../sheets/address";
import { fjv } from "../../sheets/formula";
import { inWords } from "../../sheets/in-words";
import type { LiveSheet } from "../../sheets/live-sheet";
import { HEADER, MONEY, TEXT } from "../../sheets/looks";
import type { SheetSpec } from "../../sheets/sheet-spec";
import type { Comparison } from "./change-request";

const WIDTHS = [150, 150, 110, 110, 110, 110, 110];
const CHART_ROWS = 15;

function layOut(sheet: LiveSheet, { change, request }: Comparison): void {
  const { lists, before, after, weather, basis, options } = request;
  const values = changeTable(change, basis);
  sheet.title("Varför har kostnaden ändrats?");
  const formula = fjv(
    "FORANDRING",
    sheet.referToLists(lists),
    sheet.refer("Före", before),
    sheet.refer("Efter", after),
    sheet.refer("Väder", weather),
    basis,
    options || null,
  );
  sheet.heading("Från före till efter");
  const table = sheet.spill(...inWords(formula, values), [TEXT, MONEY, TEXT]);
  for (const index of [1, values.length - 1])
    sheet.format({ ...rowOf(table, index), columns: 2 }, { bold: true });
  // The explanations run on through the columns to their right, which must therefore stay empty.
  const page = { ...rowOf(table, 0), columns: WIDTHS.length };
  sheet.format(page, HEADER);
  sheet.put([WIDTHS.map(() => null)]);
  sheet.charts.push({
    title: "Kostnad före och efter, och vad som ändrade den",
    data: { ...table, columns: 2 },
    position: { ...page, row: sheet.row, rows: CHART_ROWS },
  });
}

export const changeSheet = (comparison: Comparison): SheetSpec => ({
  name: "Kostnadsändring",
  columnWidths: WIDTHS,
  layOut: (sheet) => layOut(sheet, comparison),
});
