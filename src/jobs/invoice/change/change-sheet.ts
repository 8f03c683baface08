import type { CostChange } from "../../../engine/change/steps";
import { capitalised } from "../../../engine/swedish";
import { changeTable } from "../../../functions/change/declaration";
import { rowOf } from "../../sheets/address";
import { SheetBuilder } from "../../sheets/builder";
import { fjv } from "../../sheets/formula";
import { HEADER, MONEY, TEXT } from "../../sheets/looks";
import type { Area, SheetPlan } from "../../sheets/plan";
import { placeLists, placeTable } from "../../sheets/place-table";
import { typedCell } from "../../shared/typed-cell";
import type { ChangeRequest } from "./change-request";

const WIDTHS = [150, 150, 110, 110, 110, 110, 110, 110];
const RESULT_TOP = 2;
const CHART_SIZE = { rows: 15, columns: 5 };

/** A row for each key, which makes the rows a `val` range. */
function placeOptions(sheet: SheetBuilder, options: string): Area | undefined {
  const cells = options
    .split("; ")
    .filter(Boolean)
    .map((pair) => {
      const at = pair.indexOf("=");
      return sheet.input(capitalised(pair.slice(0, at)), typedCell(pair.slice(at + 1)));
    });
  return cells[0] && { row: cells[0].row, column: cells[0].column - 1, rows: cells.length, columns: 2 };
}

export function changeSheet(change: CostChange, request: ChangeRequest, isLive: boolean): SheetPlan {
  const { lists, before, after, weather, basis, options } = request;
  const sheet = new SheetBuilder("Kostnadsändring", WIDTHS, isLive);
  const values = changeTable(change, basis);
  sheet.title("Varför har kostnaden ändrats?");

  // The result refers to the inputs, which are therefore placed first, below it.
  const inputsTop = RESULT_TOP + values.length + 2;
  sheet.moveTo(inputsTop, 0);
  sheet.heading("Indata");
  const vat = sheet.choice("Moms", basis, ["inkl", "exkl"]);
  const choices = placeOptions(sheet, options);
  const tables = [
    placeTable(sheet, "Före", before),
    placeTable(sheet, "Efter", after),
    weather && placeTable(sheet, "Graddagar", weather),
  ];
  const formula = fjv("FORANDRING", placeLists(sheet, lists), ...tables, vat, choices);

  sheet.moveTo(RESULT_TOP, 0);
  sheet.heading("Från före till efter");
  const table = sheet.spill(formula, values, [TEXT, MONEY, TEXT]);
  for (const index of [1, values.length - 1])
    sheet.format({ ...rowOf(table, index), columns: 2 }, { bold: true });
  sheet.format({ ...rowOf(table, 0), columns: WIDTHS.length }, HEADER);
  const widths = [before, after, weather, lists].map((source) =>
    typeof source === "object" ? (source.rows[0]?.length ?? 0) : 0,
  );
  const chartColumn = Math.max(...widths) + 1;
  sheet.charts.push({
    title: "Kostnad före och efter, och vad som ändrade den",
    data: { ...table, columns: 2 },
    position: { row: inputsTop + 1, column: chartColumn, ...CHART_SIZE },
  });
  return sheet.plan();
}
