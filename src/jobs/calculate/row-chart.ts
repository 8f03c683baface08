import type { Cell, Range } from "../../input/values/cell";
import { bodyOf, columnOf, rowOf } from "../sheets/address";
import { putFigures, type Figure } from "../sheets/figure-table";
import { expression, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { QUANTITY, TEXT } from "../sheets/looks";
import type { Area } from "../sheets/plan";

/** The rows that another list or level may add to the chart. */
const SPARE_BARS = 2;

interface RowChart {
  readonly title: string;
  readonly amount: readonly [column: number, name: string];
  /** Which of the rows below the header get a bar: as a formula on all of them, and for their values now. */
  readonly test: Term;
  readonly isShown: (cells: readonly Cell[], at: number) => boolean;
  readonly position: Area;
}

/** A chart of some of a table's rows. They are copied to the right of the page, since a chart needs adjacent cells. */
export function chartOfRows(sheet: LiveSheet, table: Area, values: Range, chart: RowChart): void {
  const { title, amount, test, isShown, position } = chart;
  const { row } = sheet;
  const names = columnOf(bodyOf(table), 0);
  const shown = values.slice(1).filter(isShown);
  const places = expression`IF(${test},ROW(${names})-ROW(${rowOf(names, 0)})+1,${table.rows})`;
  const rows = Array.from({ length: shown.length + (sheet.isLive ? SPARE_BARS : 0) }, (_, at) =>
    [0, amount[0]].map((column): Figure => [
      expression`IFERROR(INDEX(${columnOf(bodyOf(table), column)},SMALL(${places},${at + 1})),"")`,
      shown[at]?.[column] ?? "",
    ]),
  );
  sheet.moveTo(position.row + 1, position.column + position.columns + 1);
  const data = putFigures(
    sheet,
    [
      ["Diagrammets rader", TEXT],
      [amount[1], QUANTITY],
    ],
    rows,
  );
  sheet.charts.push({ title, data, position });
  sheet.moveTo(row, 0);
}
