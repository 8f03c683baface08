import { siteJoiner, type Sheet } from "../meter/site-sheets";
import type { Cell, Range } from "../values/cell";

const LEAST_TABLE_ROWS = 3;

const isFigure = (cell: Cell): boolean => typeof cell === "number" || /^\s*-?\d/.test(String(cell));

/** Counted only as far as it takes to tell a table. */
function rowsWithFigures({ rows }: Sheet): number {
  let count = 0;
  for (const row of rows) if (row.some(isFigure) && ++count === LEAST_TABLE_ROWS) break;
  return count;
}

/** A cover sheet has a few lines of text and at most a couple of figures. */
export const holdsTable = (sheet: Sheet): boolean => rowsWithFigures(sheet) === LEAST_TABLE_ROWS;

/** A header with a row of figures below it, which a cover's captions and values are not. */
export const holdsData = (sheet: Sheet): boolean =>
  holdsTable(sheet) ||
  sheet.rows.some((row, at) => {
    const above = sheet.rows[at - 1] ?? [];
    return row.some(isFigure) && above.filter((cell) => cell !== "").length > 1 && !above.some(isFigure);
  });

/** The first table, joined with the sheets of other sites like it. `leftOut` are the other sheets that hold data. */
export function chooseSheets(sheets: readonly Sheet[]): { rows: Range; chosen: string[]; leftOut: string[] } {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const most = Math.max(...filled.map(rowsWithFigures));
  const first = filled.find((sheet) => rowsWithFigures(sheet) === most);
  if (!first) return { rows: [], chosen: [], leftOut: [] };
  const others = filled.filter((sheet) => sheet !== first);
  const joiner = others.some(holdsData) ? siteJoiner(first) : undefined;
  const joined = others.filter((sheet) => joiner?.add(sheet));
  return {
    rows: joiner?.rows() ?? first.rows,
    chosen: [first, ...joined].map(({ name }) => name),
    leftOut: others.filter((sheet) => !joined.includes(sheet) && holdsData(sheet)).map(({ name }) => name),
  };
}
