import { FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { dayAt } from "../../engine/meter/clock";
import type { DailyMean } from "../../engine/meter/degree-days";
import { withZerosDoubted } from "../../engine/meter/zero-temperatures";
import { counted, isoDate } from "../../engine/swedish";
import { PLACE } from "../fields/identities";
import { alternatives } from "../meter/choices";
import { groupRows } from "../meter/meters";
import { timeReader, timeUnlessNote } from "../meter/row-time";
import { isTimeHeader, type SeriesTable } from "../meter/series-table";
import { findTimeColumns } from "../meter/time-columns";
import { stampOf } from "../meter/timeline";
import { finish, ROWS_PER_STEP, stretch, type Steps } from "../steps";
import type { TableChoices } from "../table/choices";
import { doubtUnreadColumns } from "../table/column-doubts";
import { matchField } from "../table/match-field";
import { inRow, type Column, type Row } from "../table/table";
import { requireValue } from "../values/argument";
import type { Cell, Range } from "../values/cell";
import type { DateOrder } from "../values/moment";
import { parseNumberText } from "../values/number-text";
import { withOldDateAsText } from "../values/old-serial";
import { fold, quote, textOf } from "../values/text";
import { hasNoValue } from "../vocabulary/quality-words";
import { openStackedTables } from "./stacked-files";
import { findTemperatureColumn } from "./temperature-column";

export interface TemperatureChoices extends TableChoices {
  /** Exactly 0 °C is never taken for an empty cell. */
  readonly believesZeros?: boolean;
  readonly dateOrder?: DateOrder;
}

export interface PlaceTemperatures {
  /** Empty if the table names no place. */
  readonly place: string;
  /** In order, each at most once. */
  readonly days: readonly DailyMean[];
}

const [COLDEST, WARMEST] = [Exact.of(-60), Exact.of(45)];
const CELSIUS = /^([°º]? ?c|[°℃]|grader( c(elsius)?)?)?$/i;

/** No temperature has thousands, so its mark is always a decimal mark. */
export function readCelsius(cell: Cell | undefined, name: string): Exact {
  const given = requireValue(cell, name, "Ange en temperatur i °C.");
  const parsed = typeof given === "string" ? parseNumberText(given) : undefined;
  const fromText = parsed && CELSIUS.test(parsed.suffix) ? parsed.value : undefined;
  const value = typeof given === "number" && Number.isFinite(given) ? Exact.of(given) : fromText;
  if (value && !value.isBelow(COLDEST) && !value.isAbove(WARMEST)) return value;
  throw new FjvError(
    `${name} ${quote(cell)} är ingen temperatur mellan −60 och 45 °C. Rätta värdet eller lämna det tomt.`,
  );
}

/** A normal period reaches before 2000. */
function withOldSerialsAsText(table: SeriesTable, temperature: Column): SeriesTable {
  const dates = table.openColumns.filter(
    (column) => column !== temperature && (isTimeHeader(column) || !table.freeColumns.includes(column)),
  );
  const indexes = new Set(dates.map(({ index }) => index));
  const asText = (cell: Cell, at: number): Cell =>
    typeof cell === "number" && indexes.has(at) ? withOldDateAsText(cell) : cell;
  return { ...table, rows: table.rows.map((row) => ({ ...row, cells: row.cells.map(asText) })) };
}

function* readPlaces(opened: SeriesTable, dateOrder?: DateOrder): Steps<PlaceTemperatures[]> {
  const column = findTemperatureColumn(opened);
  const table = withOldSerialsAsText(opened, column);
  const time = findTimeColumns(table, false);
  if (time.end) table.log.skip(time.end, "Dygnet läses ur en annan kolumn.");
  const readTime = timeReader(table, { ...time, end: undefined, statedMonth: undefined }, dateOrder);
  const placeColumn =
    table.chosen.get(PLACE.name) ?? table.freeColumns.find((free) => matchField(free, PLACE));
  if (placeColumn) table.log.use(placeColumn, PLACE);
  doubtUnreadColumns(table);

  function readRow(row: Row, days: Map<number, DailyMean & { row: number }>): void {
    const start = timeUnlessNote(row, readTime, [column])?.start;
    if (!start) return;
    if (start.precision === "month")
      throw new FjvError("raden gäller en hel månad. Det behövs ett dygnsmedel per dag.");
    const day = dayAt(stampOf(start, undefined).wall);
    const cell = row.cells[column.index];
    const celsius = hasNoValue(cell) ? undefined : readCelsius(cell, column.text);
    const twin = days.get(day);
    if (!twin) return void days.set(day, { day, row: row.number, celsius });
    throw new FjvError(
      `${isoDate(day)} står två gånger, också på rad ${twin.row}. Ange ett dygnsmedel per dag, inte timvärden eller flera stationer.`,
    );
  }

  const places: PlaceTemperatures[] = [];
  let done = 0;
  for (const { id, rows } of placeColumn
    ? groupRows(table.rows, placeColumn)
    : [{ id: "", rows: table.rows }]) {
    const days = new Map<number, DailyMean & { row: number }>();
    for (const row of rows) {
      if (done++ % ROWS_PER_STEP === 0) yield done / table.rows.length;
      inRow(table, row, () => readRow(row, days));
    }
    places.push({ place: textOf(id), days: [...days.values()].sort((a, b) => a.day - b.day) });
  }
  return places;
}

/** Where files overlap, the one that starts first counts: SMHI's archive is checked, and its latest months are not. */
function joinFiles(files: readonly PlaceTemperatures[]): DailyMean[] {
  const days = new Map<number, DailyMean>();
  for (const file of files.toSorted((a, b) => (a.days[0]?.day ?? 0) - (b.days[0]?.day ?? 0))) {
    for (const mean of file.days) if (!days.get(mean.day)?.celsius) days.set(mean.day, mean);
  }
  return [...days.values()].sort((a, b) => a.day - b.day);
}

/** `name` is the argument's, for messages. The range may hold several files of one station, one below the other. */
export function* readPlaceTemperatures(
  range: Range,
  name: string,
  choices: TemperatureChoices = {},
): Steps<PlaceTemperatures[]> {
  const tables = openStackedTables(range, name, choices);
  const read: PlaceTemperatures[] = [];
  for (const [index, table] of tables.entries())
    read.push(
      ...(yield* stretch(
        readPlaces(table, choices.dateOrder),
        index / tables.length,
        (index + 1) / tables.length,
      )),
    );
  const count = read.reduce((sum, { days }) => sum + days.filter(({ celsius }) => celsius).length, 0);
  if (count === 0) throw new FjvError(`${name} har inga värden under rubrikerna. Ta med raderna i området.`);
  if (choices.log) choices.log.count = counted(count, "dygnsmedel", "dygnsmedel");
  return [...new Map(read.map(({ place }) => [fold(place), place]))].map(([key, place]) => {
    const days = joinFiles(read.filter((file) => fold(file.place) === key));
    return { place, days: choices.believesZeros ? days : withZerosDoubted(days) };
  });
}

export function* readTemperatures(
  range: Range,
  name: string,
  choices?: TemperatureChoices,
): Steps<readonly DailyMean[]> {
  const places = yield* readPlaceTemperatures(range, name, choices);
  if (places.length === 1) return (places[0] as PlaceTemperatures).days;
  throw refusal(
    `${name} har flera orter: ${alternatives(places.map(({ place }) => place))}. Ta bara med den ena i området.`,
    { problem: "ambiguous", field: PLACE.name, table: name },
  );
}

export const readDailyMeans = (
  range: Range,
  name: string,
  choices?: TemperatureChoices,
): readonly DailyMean[] => finish(readTemperatures(range, name, choices));
