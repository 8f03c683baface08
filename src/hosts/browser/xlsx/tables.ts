// Univer has no tables, so a reference such as Kunder[Effekt] becomes an address.
import type { Area } from "../../../jobs/sheets/plan";
import { areaAt } from "./references";
import { attributesIn, decoded, findAll, isOff, positive, type XmlNode } from "./xml";

export interface Table {
  readonly name: string;
  readonly sheet: string;
  readonly area: Area;
  readonly headerRows: number;
  readonly totalRows: number;
  readonly columns: readonly string[];
}

export function tableFromFile(part: XmlNode, sheet: string): Table[] {
  const { displayName = "", ref, headerRowCount, totalsRowCount } = attributesIn(part, "table");
  const area = areaAt(ref);
  const columns = findAll(part, "tableColumn").map(({ attributes }) =>
    decoded(attributes.name ?? "").toLowerCase(),
  );
  const edges = { headerRows: isOff(headerRowCount) ? 0 : 1, totalRows: positive(totalsRowCount) ?? 0 };
  return area ? [{ name: displayName, sheet, area, columns, ...edges }] : [];
}

/** The cells that `brackets` picks from the table, for a formula in `row`. */
export function areaInTable(table: Table, brackets: string, row: number | undefined): Area | undefined {
  const { area, headerRows, totalRows } = table;
  const inside = brackets.slice(1, -1);
  const items = /^\s*\[/.test(inside)
    ? Array.from(inside.matchAll(/\[((?:'.|[^\]'])*)\]/g), ([, item = ""]) => item)
    : [inside].filter(Boolean);
  const [top, end] = [area.row + headerRows, area.row + area.rows - totalRows];
  const spans: Record<string, readonly number[] | undefined> = {
    "#all": [area.row, area.row + area.rows],
    "#headers": [area.row, top],
    "#data": [top, end],
    "#totals": [end, end + totalRows],
    "#this row": row === undefined || row < top || row >= end ? undefined : [row, row + 1],
  };
  const rows = items
    .filter((item) => item.startsWith("#"))
    .flatMap((item) => spans[item.toLowerCase()] ?? NaN);
  const columns = items
    .filter((item) => !item.startsWith("#"))
    .map((item) => table.columns.indexOf(item.replace(/'(.)/g, "$1").toLowerCase()));
  if (rows.length === 0) rows.push(top, end);
  if (columns.length === 0) columns.push(0, area.columns - 1);
  const [first, left] = [Math.min(...rows), Math.min(...columns)];
  const picked = {
    row: first,
    column: area.column + left,
    rows: Math.max(...rows) - first,
    columns: Math.max(...columns) - left + 1,
  };
  return left >= 0 && picked.rows > 0 ? picked : undefined;
}
