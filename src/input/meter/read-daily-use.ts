import { refusal } from "../../engine/error";
import { hasDays, totalsByDay, type DayUse } from "../../engine/meter/daily-use";
import type { Range } from "../values/cell";
import type { MeterChoices } from "./choices";
import { readHistoryMeter } from "./meter-history";
import type { MeterData } from "./read-meter";

export function daysOfMeter({ energy }: MeterData): DayUse[] {
  if (hasDays(energy)) return totalsByDay(energy);
  throw refusal("Historik har inte ett värde för varje dygn. Ange dygns- eller timvärden.", {
    problem: "missing",
    field: "dygn",
    table: "Historik",
  });
}

/** One meter's days. */
export const readDailyUse = (range: Range, choices?: MeterChoices): DayUse[] =>
  daysOfMeter(readHistoryMeter(range, choices));
