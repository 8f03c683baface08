import { FjvError } from "../../../engine/error";
import type { Range } from "../../../input/values/cell";
import { columnOf } from "../../sheets/address";
import { insertSheet } from "../../sheets/insert";
import { DATE, HEADER, MONEY, TEXT } from "../../sheets/looks";
import type { Look, SheetPlan } from "../../sheets/plan";
import { grownPlace } from "../../workbook/follow-table";
import { readPlace } from "../../workbook/read-source";
import { writeEdit } from "../../workbook/table-edit";
import type { Place, Workbook } from "../../workbook/workbook";
import { entriesIn, LOG_COLUMNS, LOG_HEADERS, rowOfEntry, type LogColumn, type LogEntry } from "./log-entry";

export interface CaseLog {
  readonly read: () => Promise<LogEntry[]>;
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
};

interface Found {
  readonly place: Place;
  readonly rows: Range;
}

/** Nothing if there is no log, or if its sheet has been deleted. */
async function findLog(workbook: Workbook): Promise<Found | undefined> {
  const names = await workbook.namedPlaces(LOG_NAME);
  const named = names.find(({ name }) => name.toLowerCase() === LOG_NAME.toLowerCase())?.place;
  if (!named) return undefined;
  if (((await workbook.loadConstant(FORMAT_NAME)) ?? FORMAT) !== FORMAT)
    throw new FjvError("Ärendeloggen är skriven av en nyare version av FJV. Uppdatera tillägget.");
  const place = await grownPlace(workbook, named);
  return { place, rows: await readPlace(workbook, place) };
}

async function startLog(workbook: Workbook): Promise<Found> {
  const sheet = await insertSheet(workbook, EMPTY_LOG);
  const place = { sheet, row: 0, column: 0, rows: 1, columns: HEADER_ROW.length };
  const names = await workbook.namedPlaces(LOG_NAME);
  if (names.some(({ name }) => name.toLowerCase() === LOG_NAME.toLowerCase()))
    await workbook.removeName(LOG_NAME);
  await workbook.addName(LOG_NAME, place);
  await workbook.saveConstant(FORMAT_NAME, FORMAT);
  return { place, rows: [HEADER_ROW] };
}

async function addEntry(workbook: Workbook, entry: LogEntry): Promise<string> {
  const { place, rows } = (await findLog(workbook)) ?? (await startLog(workbook));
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

export const workbookLog = (workbook: Workbook): CaseLog => ({
  read: async () => {
    const log = await findLog(workbook);
    return log ? entriesIn(log.rows) : [];
  },
  add: (entry) => addEntry(workbook, entry),
});

/** An example's log, which leaves the workbook alone. */
export function exampleLog(): CaseLog {
  const entries: LogEntry[] = [];
  return {
    read: () => Promise.resolve([...entries]),
    add: (entry) => {
      entries.push(entry);
      return Promise.resolve("Ärendet är avslutat. I ett exempel skrivs det inte till arbetsboken.");
    },
  };
}
