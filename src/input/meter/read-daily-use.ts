import { attempt, FjvError, refusal, within } from "../../engine/error";
import { hasDays, useByDay, type DayUse } from "../../engine/meter/daily-use";
import { finish } from "../steps";
import type { Range } from "../values/cell";
import { fold, textOf } from "../values/text";
import type { MeterChoices } from "./choices";
import type { Grid, GridRow } from "./grid";
import { findMeterGrid, readMeterGrid } from "./read-meter";
import { isCustomerLabel, isIdLabel } from "./vocabulary";

export interface MeterDays {
  readonly facility?: string;
  readonly customer?: string;
  readonly days: readonly DayUse[] | FjvError;
}

function daysIn(grid: Grid, name: string, choices: MeterChoices): DayUse[] {
  const { energy } = within(name, () => finish(readMeterGrid(grid, choices)));
  if (hasDays(energy)) return useByDay(energy);
  throw refusal(`${name} har inte ett värde för varje dygn. Ange dygns- eller timvärden.`, {
    problem: "missing",
    field: "dygn",
    table: name,
  });
}

/** One meter's days. `name` is the argument's, for messages. */
export const readDailyUse = (range: Range, name: string, choices: MeterChoices = {}): DayUse[] =>
  daysIn(findMeterGrid(range), name, choices);

/** Every meter's days. One that cannot be read does not stop the others. */
export function readDailyUseByMeter(range: Range, name: string, choices: MeterChoices = {}): MeterDays[] {
  const grid = findMeterGrid(range);
  const customer = grid.labels.find(isCustomerLabel);
  const facility = grid.labels.find((label) => isIdLabel(label) && !isCustomerLabel(label));
  const meters = new Map<string, { facility?: string; customer?: string; rows: GridRow[] }>();
  for (const row of grid.rows) {
    const ids = {
      facility: facility && textOf(row.cells[facility.index]),
      customer: customer && textOf(row.cells[customer.index]),
    };
    const key = fold(ids.facility ?? ids.customer ?? "");
    if (!meters.has(key)) meters.set(key, { ...ids, rows: [] });
    meters.get(key)?.rows.push(row);
  }
  return [...meters.values()].map(({ rows, ...ids }) => ({
    ...ids,
    days: attempt(() => daysIn({ ...grid, rows }, name, choices)),
  }));
}
