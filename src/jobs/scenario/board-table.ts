// A table on the board's page: a column for today, and one for each alternative.
import { cellArea, rowOf } from "../sheets/address";
import { wrappedHeight } from "../sheets/fit";
import { builtIn, type Term } from "../sheets/formula";
import { withoutErrors } from "../sheets/in-words";
import type { LiveSheet } from "../sheets/live-sheet";
import { HEADER, NOT_CALCULATED, TEXT, WHOLE } from "../sheets/looks";
import type { Area, Look, PlanCell } from "../sheets/plan";
import { isFigure, putFigures, type Figure } from "../sheets/figure-table";
import type { Scenario } from "./scenario-run";
import type { Worked, Workings } from "./sheet-workings";

export const FIGURE_WIDTH = 120;
export const NONE = "–";

export interface Line {
  readonly label: string;
  readonly today?: Figure | PlanCell;
  readonly of: (worked: Worked, at: number) => Figure | PlanCell;
  readonly look?: Look;
}

/** The columns keep their widths, so a long name takes more lines. */
export function makeRoom(sheet: LiveSheet, cell: Area, texts: readonly string[], look: Look): void {
  const mergedHeight = Math.max(...texts.map((text) => wrappedHeight(text, FIGURE_WIDTH, look) ?? 0));
  if (mergedHeight > 0) sheet.format(cell, { mergedHeight });
}

export const makeRoomForNames = (sheet: LiveSheet, { row }: Area, scenarios: readonly Scenario[]): void =>
  makeRoom(
    sheet,
    cellArea(row, 0),
    scenarios.map(({ recipe }) => recipe.alternative.name),
    HEADER,
  );

export const hasFailed = ({ outcome }: Worked): Term =>
  builtIn("ISERROR", cellArea(outcome.row, outcome.column));

/** An alternative that has failed leaves empty cells, which must not read as 0 kr or as no customers. */
export const unlessFailed = (worked: Worked, cell: Figure | PlanCell): Figure | PlanCell =>
  isFigure(cell) ? [builtIn("IF", hasFailed(worked), NOT_CALCULATED, withoutErrors(cell[0])), cell[1]] : cell;

export function addLines(
  sheet: LiveSheet,
  { alternatives }: Workings,
  corner: string,
  lines: readonly Line[],
): Area {
  const hasToday = lines.some(({ today }) => today !== undefined);
  const names = alternatives.map(({ scenario }) => scenario.recipe.alternative.name);
  sheet.row++;
  const table = putFigures(
    sheet,
    [[corner, TEXT], ...[hasToday ? "I dag" : null, ...names].map((name) => [name, WHOLE] as const)],
    lines.map(({ label, today = null, of }) => [
      label,
      unlessFailed(alternatives[0] as Worked, today),
      ...alternatives.map((each, at) => unlessFailed(each, of(each, at))),
    ]),
  );
  makeRoomForNames(
    sheet,
    table,
    alternatives.map(({ scenario }) => scenario),
  );
  lines.forEach(
    ({ look }, at) =>
      look && sheet.format({ ...rowOf(table, at + 1), column: 1, columns: names.length + 1 }, look),
  );
  return table;
}
