import type { Cell } from "../../input/values/cell";
import { columnOf, rowOf } from "./address";
import { putRounding, showsWhole } from "./footing";
import type { Term } from "./formula";
import type { LiveSheet } from "./live-sheet";
import { HEADER, TEXT } from "./looks";
import type { Area, Look, PlanCell } from "./plan";

type Headers = readonly (readonly [text: PlanCell, look: Look])[];

/** A formula and the value that it has now. */
export type Figure = readonly [formula: Term, value: Cell];
type Rows = readonly (readonly (Figure | PlanCell)[])[];

export const isFigure = (cell: Figure | PlanCell | undefined): cell is Figure => Array.isArray(cell);

const valueOf = (cell: Figure | PlanCell | undefined): Cell =>
  isFigure(cell) ? cell[1] : typeof cell === "object" || cell === undefined ? "" : cell;

/** Headers that are aligned as their columns, which widen to fit them. */
export function putHeader(sheet: LiveSheet, headers: Headers): Area {
  const area = sheet.put([headers.map(([text]) => text)], HEADER);
  headers.forEach(([text, { align }], at) => {
    sheet.format(columnOf(area, at), { align });
    if (typeof text === "string") sheet.fit(area.column + at, text, TEXT);
  });
  return area;
}

/** A table of a fixed size whose cells are texts or figures. Returns it with its header. */
export function putFigures(sheet: LiveSheet, headers: Headers, rows: Rows): Area {
  const header = putHeader(sheet, headers);
  const body = sheet.put(
    rows.map((cells) => cells.map((cell) => (isFigure(cell) ? sheet.cell(...cell) : cell))),
  );
  headers.forEach(([, look], at) => {
    sheet.format(columnOf(body, at), look);
    const runsOn = at === headers.length - 1 && look === TEXT;
    for (const cells of runsOn ? [] : rows) {
      const value = valueOf(cells[at]);
      if (value !== "") sheet.fit(body.column + at, value, look);
    }
  });
  return { ...header, rows: rows.length + 1 };
}

/** As `putFigures`, for rows of which the last is their sum. Returns the others, with the header. */
export function putSummed(sheet: LiveSheet, headers: Headers, rows: Rows): Area {
  const table = putFigures(sheet, headers, rows);
  const added = { ...table, row: table.row + 1, rows: rows.length - 1 };
  sheet.format(rowOf(table, rows.length), { bold: true });
  const columns = headers.map(([, look], at) =>
    showsWhole(look)
      ? { cells: columnOf(added, at), values: rows.slice(0, -1).map((cells) => valueOf(cells[at])) }
      : undefined,
  );
  putRounding(sheet, columns.slice(1));
  return { ...table, rows: rows.length };
}
