import type { Area } from "./plan";

const columnName = (index: number): string =>
  (index < 26 ? "" : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

export const cellArea = (row: number, column: number): Area => ({ row, column, rows: 1, columns: 1 });

export const bodyOf = (table: Area): Area => ({ ...table, row: table.row + 1, rows: table.rows - 1 });
export const columnOf = (area: Area, index: number): Area => ({
  ...area,
  column: area.column + index,
  columns: 1,
});
export const rowOf = (area: Area, index: number): Area => ({ ...area, row: area.row + index, rows: 1 });

/** `B4`, `A1:E20` or `'Mina priser'!A1:E20`. An anchored address keeps its cells when a formula is copied. */
export function addressOf(
  { row, column, rows, columns, sheet }: Area & { sheet?: string },
  anchor: "" | "$" = "",
): string {
  const corner = (down: number, across: number): string =>
    `${anchor}${columnName(across)}${anchor}${down + 1}`;
  const cells =
    corner(row, column) + (rows * columns > 1 ? `:${corner(row + rows - 1, column + columns - 1)}` : "");
  return sheet === undefined ? cells : `'${sheet.replaceAll("'", "''")}'!${cells}`;
}

export const describePlace = (place: Area & { sheet: string }): string =>
  `${place.sheet}!${addressOf({ ...place, sheet: undefined })}`;
