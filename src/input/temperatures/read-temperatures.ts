import { FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { dayAt } from "../../engine/meter/clock";
import type { DailyMean } from "../../engine/meter/degree-days";
import { isoDate } from "../../engine/swedish";
import { requireValue } from "../values/argument";
import type { Cell, Range } from "../values/cell";
import type { DateOrder } from "../values/moment";
import { parseNumberText } from "../values/number-text";
import { withOldDateAsText } from "../values/old-serial";
import { finish, ROWS_PER_STEP, type Steps } from "../steps";
import { quote } from "../values/text";
import type { Grid } from "../meter/grid";
import { timeReader, timeUnlessNote } from "../meter/row-time";
import { hasNoValue } from "../meter/samples";
import { findTemperatureGrid, temperatureColumnOf } from "./temperature-column";
import { findTimeColumns } from "../meter/time-columns";
import { stampOf } from "../meter/timeline";
import { isTimeLabel } from "../meter/vocabulary";

export interface Temperatures {
  /** In order, each at most once. */
  readonly days: readonly DailyMean[];
  readonly dayHeader: string;
  readonly temperatureHeader: string;
}

const NAME = "Temperaturer";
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
function withOldSerialsAsText(grid: Grid): Grid {
  const columns = new Set(grid.labels.filter(isTimeLabel).map(({ index }) => index));
  const asText = (cell: Cell, at: number): Cell =>
    typeof cell === "number" && columns.has(at) ? withOldDateAsText(cell) : cell;
  return { ...grid, rows: grid.rows.map(({ number, cells }) => ({ number, cells: cells.map(asText) })) };
}

export function* readTemperatureGrid(found: Grid, dateOrder?: DateOrder): Steps<Temperatures> {
  const label = temperatureColumnOf(found);
  const grid = withOldSerialsAsText(found);
  const time = { ...findTimeColumns(grid, NAME), end: undefined };
  const readTime = timeReader(grid, time, dateOrder);
  const days = new Map<number, DailyMean & { row: number }>();
  for (const [index, row] of grid.rows.entries()) {
    if (index % ROWS_PER_STEP === 0) yield index / grid.rows.length;
    within(`${NAME}, rad ${row.number}`, () => {
      const start = timeUnlessNote(row, readTime, [label])?.start;
      if (!start) return;
      if (start.precision === "month")
        throw new FjvError("raden gäller en hel månad. Graddagar räknas på ett dygnsmedel per dag.");
      const day = dayAt(stampOf(start, undefined).wall);
      const twin = days.get(day);
      if (twin) {
        throw new FjvError(
          `${isoDate(day)} står två gånger, också på rad ${twin.row}. Ange ett dygnsmedel per dag, inte timvärden eller flera stationer.`,
        );
      }
      const cell = row.cells[label.index];
      days.set(day, {
        day,
        row: row.number,
        celsius: hasNoValue(cell) ? undefined : readCelsius(cell, label.text),
      });
    });
  }
  const sorted = [...days.values()].sort((a, b) => a.day - b.day);
  if (!sorted.some(({ celsius }) => celsius))
    throw new FjvError(`${NAME} har inga värden under rubrikerna. Ta med raderna i området.`);
  return { days: sorted, dayHeader: (time.date ?? time.day)?.text ?? "", temperatureHeader: label.text };
}

/** `name` is the argument's, for messages. */
export const readDailyMeans = (range: Range, name: string): readonly DailyMean[] =>
  within(name, () => finish(readTemperatureGrid(findTemperatureGrid(range)))).days;
