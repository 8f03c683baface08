import type { Month } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { spikeInStatus } from "../../engine/meter/month-spikes";
import { readHistories, readMonthlyUse, type MonthlyUse } from "../months/history";
import { finish } from "../steps";
import { idKey } from "../table/accounts";
import { Doubts } from "../table/doubts";
import { rangeOf } from "../values/argument";
import type { Argument, Range } from "../values/cell";
import { quote } from "../values/text";
import type { MeterChoices } from "./choices";
import { openMeterTable } from "./layout";
import type { MeterData } from "./read-meter";
import { metersAcross, readChosenMeter, readEveryMeter, type ReadMeter } from "./read-meters";
import { timeReader } from "./row-time";
import type { SeriesTable } from "./series-table";
import { findTimeColumns } from "./time-columns";

const NAME = "Historik";

/** `enhet` is only for a history that states no unit. */
function open(range: Range, choices: MeterChoices, name = NAME): [SeriesTable, MeterChoices] {
  return [openMeterTable(range, name, choices), { ...choices, keepsStatedUnit: true }];
}

export const readHistoryMeter = (range: Range, choices: MeterChoices = {}): MeterData =>
  finish(readChosenMeter(...open(range, choices)));

/** A meter that cannot be read does not stop the others. */
export const readHistoryMeters = (range: Range, choices: MeterChoices = {}, name = NAME): ReadMeter[] =>
  finish(readEveryMeter(...open(range, choices, name)));

/** The months as MANADSVARDEN gives them, without the incomplete ones. */
export function monthsOfMeter({ months, hasUnit, isCorrected }: MeterData): MonthlyUse {
  const [use, spikes] = [new Map<Month, Exact>(), new Map<Month, string>()];
  for (const { month, value, completeness, findings } of months) {
    if (value && completeness !== "Ofullständig") use.set(month, value);
    const spike = spikeInStatus(findings.join("; "));
    if (spike) spikes.set(month, spike);
  }
  return { use, spikes, hasUnit, isCorrected };
}

/** True if most of the table's days are followed by the next day. A table of months, however faulty, is not. */
function holdsDays(table: SeriesTable, { dateOrder }: MeterChoices): boolean {
  const readTime = timeReader(table, findTimeColumns(table, true), dateOrder);
  const days = new Set(table.rows.map(({ cells }) => attempt(() => readTime(cells).start.day)));
  return [...days].filter((day) => typeof day === "number" && days.has(day + 1)).length * 2 > days.size;
}

/** Days, hours and a column for each meter are beyond the reader of months. */
export function needsMeterReader(range: Range, given: MeterChoices): boolean {
  const choices = { ...given, log: undefined, doubts: undefined };
  const isMeterData = attempt(() => {
    const table = openMeterTable(range, NAME, choices);
    return metersAcross(table, choices).length > 1 || holdsDays(table, choices);
  });
  return isMeterData === true;
}

/** Only the meter's reader honours `typ` and `kolumn`. */
export const asksForMeter = ({ kind, column }: MeterChoices): boolean => (kind ?? column) !== undefined;

/** Days read as months give a refusal, or at most one month. */
export const mayBeDays = (asMonths: MonthlyUse | FjvError): boolean =>
  asMonths instanceof FjvError || asMonths.use.size < 2;

function readMonthRows(argument: Argument, choices: MeterChoices): MonthlyUse {
  const { meter, prefersCorrected } = choices;
  if (meter === undefined) return readMonthlyUse(argument, prefersCorrected, choices);
  const own = readHistories(argument, prefersCorrected, choices).groupedBy("site")(idKey(meter));
  if (own instanceof FjvError) throw own;
  if (own) return own;
  throw new FjvError(`${NAME} saknar anläggningen ${quote(meter)}. Rätta val anläggning, eller ta bort det.`);
}

/** One customer's months, from a table of months or by summing days or hours. */
export function readHistory(argument: Argument, choices: MeterChoices): MonthlyUse {
  const range = rangeOf(argument);
  if (!asksForMeter(choices)) {
    // Its doubts count only if this reading does.
    const doubts = new Doubts();
    const months = attempt(() => readMonthRows(argument, { ...choices, doubts }));
    if (!mayBeDays(months) || !needsMeterReader(range, choices)) {
      if (months instanceof FjvError) throw months;
      for (const doubt of doubts.all) choices.doubts?.add(doubt);
      return months;
    }
  }
  return monthsOfMeter(readHistoryMeter(range, choices));
}
