import { attempt, FjvError } from "../../engine/error";
import { SITE } from "../fields/identities";
import { isTotalLabel } from "../vocabulary/total-labels";
import type { Cell, Range } from "../values/cell";
import { fold, isBlank, textOf } from "../values/text";
import { parseHeader, says } from "../vocabulary/header";
import { isDefaultSheetName } from "../vocabulary/meter-words";
import { findEnergyCandidates, openMeterTable } from "./layout";
import { findMeters, idAboveTable } from "./meters";
import type { SeriesTable } from "./series-table";
import { zoneInTitle } from "./time-zone";

export interface Sheet {
  readonly name: string;
  readonly rows: Range;
}

/** A sheet that holds meter values, and whose they are. */
interface SiteSheet extends Sheet {
  readonly table: SeriesTable;
  /** Equal for sheets whose figures mean the same. */
  readonly layout: string;
  /** The site of the whole sheet, unless its rows name their own. */
  readonly site?: Cell;
  readonly ids: readonly string[];
}

/** `Hus A` and `Solvägen 3` are sites. `2025`, `Budget`, `El` and `Timvärden` are other views of one. */
function namesSite(sheetName: string): boolean {
  const name = parseHeader(sheetName);
  if (name.year || name.month !== undefined || isTotalLabel(sheetName) || isDefaultSheetName(name))
    return false;
  if (says(name, "address")) return true;
  if (name.qualifiers.length > 0 || name.unit) return false;
  return says(name, "thing") || name.unknownWords.length > 0 || /^\d+$/.test(name.key);
}

/** The headers, and what the rows above them say of units, years, supplies and time zone. */
function layoutOf(table: SeriesTable): string {
  const said = table.titleRows
    .flat()
    .filter((cell) => typeof cell === "string")
    .map(parseHeader)
    .filter((title) => !says(title, "address"))
    .flatMap(({ unit, year, qualifiers }) => [unit?.symbol, year, ...qualifiers].filter(Boolean));
  const headers = table.allColumns.map(({ text }) => text).filter(Boolean);
  return JSON.stringify([headers, [...new Set(said)].sort(), zoneInTitle(table)]);
}

function asSiteSheet(sheet: Sheet): SiteSheet | undefined {
  const read = attempt(() => {
    const table = openMeterTable(sheet.rows, sheet.name, {});
    // Refuses a table without energy.
    findEnergyCandidates(table, {});
    const own = findMeters(table).flatMap(({ site }) => site ?? []);
    const site =
      own.length > 0 ? undefined : idAboveTable(table) || (namesSite(sheet.name) ? sheet.name : "");
    const ids = (site === undefined ? own : [textOf(site)]).map(fold);
    return ids.every(Boolean) ? { ...sheet, table, layout: layoutOf(table), site, ids } : undefined;
  });
  return read instanceof FjvError ? undefined : read;
}

/** The site comes last, so that the other columns keep their letters. */
function stack([first, ...others]: readonly [SiteSheet, ...SiteSheet[]]): Range {
  const width = [first, ...others]
    .flatMap(({ rows }) => rows)
    .reduce((most, row) => Math.max(most, row.length), 0);
  const withCell = (row: readonly Cell[], last: Cell | undefined): Cell[] =>
    last === undefined || row.every(isBlank)
      ? [...row]
      : [...Array.from({ length: width }, (_, at) => row[at] ?? ""), last];
  const bodyStart = ({ table }: SiteSheet): number => table.headerRow + Number(table.hasUnitsRow);
  const top = first.rows
    .slice(0, bodyStart(first))
    .map((row, at) =>
      at === first.table.headerRow - 1 && first.site !== undefined ? withCell(row, SITE.label) : row,
    );
  const bodies = [first, ...others].flatMap((sheet) =>
    sheet.rows.slice(bodyStart(sheet)).map((row) => withCell(row, sheet.site)),
  );
  return [...top, ...bodies];
}

/** Takes the sheets that follow a workbook's first table, one at a time. */
export interface SiteJoiner {
  /** True if the sheet is another site's values in the same layout, and so has been joined. */
  readonly add: (sheet: Sheet) => boolean;
  readonly rows: () => Range;
}

/** Joins a workbook with a sheet for each site into one table. Nothing if `first` is not one site's meter values. */
export function siteJoiner(first: Sheet): SiteJoiner | undefined {
  const lead = asSiteSheet(first);
  if (!lead) return undefined;
  const others: SiteSheet[] = [];
  const ids = new Set(lead.ids);
  return {
    add: (sheet) => {
      const next = asSiteSheet(sheet);
      const isAlike = next?.layout === lead.layout && (next.site === undefined) === (lead.site === undefined);
      if (!isAlike || next.ids.some((id) => ids.has(id))) return false;
      for (const id of next.ids) ids.add(id);
      others.push(next);
      return true;
    },
    rows: () => (others.length > 0 ? stack([lead, ...others]) : first.rows),
  };
}
