import { FjvError, refusal } from "../../engine/error";
import type { SeriesTable } from "../meter/series-table";
import type { TableChoices } from "../table/choices";
import { isFigure, isSameRow } from "../table/locate-header";
import type { Cell, Range } from "../values/cell";
import { fold, isBlankOrZero, quote, textOf } from "../values/text";
import { openTemperatureTable } from "./temperature-column";

const startsSmhiFile = ([first]: readonly Cell[]): boolean =>
  typeof first === "string" && /stationsnamn/i.test(first) && fold(first) === "stationsnamn";

/** The name and number below `Stationsnamn`. */
function findStation({ titleRows }: SeriesTable): string | undefined {
  const at = titleRows.findIndex(startsSmhiFile);
  return at < 0 ? undefined : titleRows[at + 1]?.slice(0, 2).map(textOf).join(" ").trim();
}

/** The index in the table's body at which another file starts: with SMHI's first line, or with its titles and the header again. */
function findNextFile({ body, headerCells }: SeriesTable): number {
  const at = body.findIndex((row) => startsSmhiFile(row) || isSameRow(headerCells, row));
  if (at < 0 || startsSmhiFile(body[at] ?? [])) return at;
  const isRecord = (row: readonly Cell[]): boolean => isFigure(row.find((cell) => !isBlankOrZero(cell)));
  const last = body.slice(0, at).findLastIndex(isRecord);
  return last < 0 ? -1 : last + 1;
}

const MOST_FILES = 200;

/** Each file of a range as its own table, with the range's row numbers. The log describes the first. */
export function openStackedTables(range: Range, name: string, choices: TableChoices): SeriesTable[] {
  const tables: SeriesTable[] = [];
  for (let start = 0; start >= 0;) {
    const rest = start === 0 ? range : range.map((row, index) => (index < start ? [] : row));
    const table = openTemperatureTable(rest, name, start === 0 ? choices : { ...choices, log: undefined });
    if (tables.length === MOST_FILES)
      throw new FjvError(
        `${name} har fler än ${MOST_FILES} tabeller under varandra. Ta bort de upprepade rubrikerna.`,
      );
    const next = findNextFile(table);
    const end = next < 0 ? Infinity : table.headerRow + next;
    tables.push({ ...table, rows: table.rows.filter(({ number }) => number <= end) });
    start = next < 0 ? -1 : end;
  }
  const [station, other] = new Set(tables.flatMap((table) => findStation(table) ?? []));
  if (!other) return tables;
  throw refusal(
    `${name} kommer från två stationer, ${quote(station)} och ${quote(other)}. Använd filer från en och samma station.`,
    {
      problem: "ambiguous",
      table: name,
    },
  );
}
