import { FjvError } from "../../../engine/error";
import { columnOf, describePlace } from "../../sheets/address";
import { insertSheet } from "../../sheets/insert";
import { DATE, HEADER, MONEY, TEXT } from "../../sheets/looks";
import type { Look, SheetPlan } from "../../sheets/plan";
import { grownPlace } from "../../workbook/follow-table";
import { readPlace } from "../../workbook/read-source";
import { writeEdit } from "../../workbook/table-edit";
import type { NamedPlace, Place, Workbook } from "../../workbook/workbook";
import { entriesIn, LOG_COLUMNS, LOG_HEADERS, rowOfEntry, type LogColumn, type LogEntry } from "./log-entry";

export interface CaseLog {
  /** The same array until the log changes. `changed` are the sheets whose cells have. */
  readonly read: (changed?: ReadonlySet<string>) => Promise<readonly LogEntry[]>;
  /** Returns where the case now stands, in words. */
  readonly add: (entry: LogEntry) => Promise<string>;
}

/** Permanent. The name covers the header and the rows, and the constant says how they are to be read. */
const LOG_NAME = "FJV_Arenden";
const FORMAT_NAME = "FJV_Arenden_format";
const FORMAT = "1";

const HEADER_ROW = LOG_COLUMNS.map((column) => LOG_HEADERS[column]);
const LOOKS: Partial<Record<LogColumn, Look>> = { day: DATE, first: DATE, last: DATE, amount: MONEY };
const WIDTHS: Partial<Record<LogColumn, number>> = {
  name: 170,
  site: 150,
  title: 200,
  cause: 180,
  reply: 600,
};

const EMPTY_LOG: SheetPlan = {
  name: "Ärenden",
  blocks: [{ row: 0, column: 0, cells: [HEADER_ROW] }],
  formats: [{ area: { row: 0, column: 0, rows: 1, columns: HEADER_ROW.length }, look: HEADER }],
  columnWidths: LOG_COLUMNS.map((column) => WIDTHS[column] ?? 100),
  // The replies are too long to print beside the rest.
  printable: true,
  printColumns: LOG_COLUMNS.indexOf("reply"),
  repeatedRow: 0,
  landscape: true,
};

/** A longer log is read again only when its sheet is known to have changed. */
const MOST_ROWS_TO_REREAD = 200;

const namedLog = async (workbook: Workbook): Promise<NamedPlace | undefined> =>
  (await workbook.namedPlaces(LOG_NAME)).find(({ name }) => name.toLowerCase() === LOG_NAME.toLowerCase());

/** Nothing if there is no log, or if its sheet has been deleted. */
async function findLog(workbook: Workbook): Promise<Place | undefined> {
  const named = (await namedLog(workbook))?.place;
  if (named && ((await workbook.loadConstant(FORMAT_NAME)) ?? FORMAT) !== FORMAT)
    throw new FjvError("Ärendeloggen är skriven av en nyare version av FJV. Uppdatera tillägget.");
  return named && grownPlace(workbook, named);
}

async function startLog(workbook: Workbook): Promise<Place> {
  const sheet = await insertSheet(workbook, EMPTY_LOG);
  const place = { sheet, row: 0, column: 0, rows: 1, columns: HEADER_ROW.length };
  if (await namedLog(workbook)) await workbook.removeName(LOG_NAME);
  await workbook.addName(LOG_NAME, place);
  await workbook.saveConstant(FORMAT_NAME, FORMAT);
  return place;
}

async function addEntry(workbook: Workbook, entry: LogEntry): Promise<string> {
  const place = (await findLog(workbook)) ?? (await startLog(workbook));
  const rows = await workbook.read({ ...place, rows: 1 });
  const [header = []] = rows;
  // A line break would make the row as tall as the letter.
  const cells = rowOfEntry({ ...entry, reply: entry.reply.replace(/\s*\n\s*/g, " ") }, header);
  const edit = { changes: [], addedRows: [cells] };
  const grown = await workbook.asOneStep(async (step) => {
    const written = await writeEdit(step, { rows, place, headerRow: 1 }, edit, {});
    const added = { ...written, row: written.row + written.rows - 1, rows: 1 };
    const formats = LOG_COLUMNS.flatMap((column) => {
      const at = header.indexOf(LOG_HEADERS[column]);
      return at < 0 ? [] : { area: columnOf(added, at), look: LOOKS[column] ?? TEXT };
    });
    await step.write(place.sheet, { blocks: [], formats });
    await step.moveName(LOG_NAME, written);
    return written;
  });
  return `Ärendet står på rad ${grown.row + grown.rows} i bladet ”${grown.sheet}”.`;
}

export function workbookLog(workbook: Workbook): CaseLog {
  let known = { address: "", cells: "[]", entries: [] as readonly LogEntry[] };
  async function read(changed?: ReadonlySet<string>): Promise<readonly LogEntry[]> {
    const place = await findLog(workbook);
    const address = place ? describePlace(place) : "";
    const isKnown = place && place.rows > MOST_ROWS_TO_REREAD && address === known.address;
    if (isKnown && changed && !changed.has(place.sheet)) return known.entries;
    const rows = place ? await readPlace(workbook, place) : [];
    const cells = JSON.stringify(rows);
    known = { address, cells, entries: cells === known.cells ? known.entries : place ? entriesIn(rows) : [] };
    return known.entries;
  }
  return { read, add: (entry) => addEntry(workbook, entry) };
}

/** An example's log, which leaves the workbook alone. */
export function exampleLog(): CaseLog {
  let entries: readonly LogEntry[] = [];
  return {
    read: () => Promise.resolve(entries),
    add: (entry) => {
      entries = [...entries, entry];
      return Promise.resolve("Ärendet är avslutat. I ett exempel skrivs det inte till arbetsboken.");
    },
  };
}
