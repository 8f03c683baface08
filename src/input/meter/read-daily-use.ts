import { attempt, FjvError, refusal } from "../../engine/error";
import { hasDays, totalsByDay, type DayUse } from "../../engine/meter/daily-use";
import { finish } from "../steps";
import type { Range } from "../values/cell";
import type { MeterChoices } from "./choices";
import { openMeterTable } from "./layout";
import type { MeterData } from "./read-meter";
import { readChosenMeter, readEveryMeter } from "./read-meters";
import type { SeriesTable } from "./series-table";

export interface MeterDays {
  readonly facility?: string;
  readonly customer?: string;
  readonly days: readonly DayUse[] | FjvError;
}

function daysIn({ energy }: MeterData, name: string): DayUse[] {
  if (hasDays(energy)) return totalsByDay(energy);
  throw refusal(`${name} har inte ett värde för varje dygn. Ange dygns- eller timvärden.`, {
    problem: "missing",
    field: "dygn",
    table: name,
  });
}

const open = (range: Range, name: string, choices: MeterChoices = {}): [SeriesTable, MeterChoices] => [
  openMeterTable(range, name, choices),
  { ...choices, keepsStatedUnit: true },
];

/** One meter's days. `name` is the argument's, for messages. */
export const readDailyUse = (range: Range, name: string, choices?: MeterChoices): DayUse[] =>
  daysIn(finish(readChosenMeter(...open(range, name, choices))), name);

/** Every meter's days. One that cannot be read does not stop the others. */
export const readDailyUseByMeter = (range: Range, name: string, choices?: MeterChoices): MeterDays[] =>
  finish(readEveryMeter(...open(range, name, choices))).map(({ site, customer, data }) => ({
    facility: site,
    customer,
    days: data instanceof FjvError ? data : attempt(() => daysIn(data, name)),
  }));
