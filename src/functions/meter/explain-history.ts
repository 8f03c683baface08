import { attempt, FjvError } from "../../engine/error";
import { warning } from "../../engine/note";
import { monthLabel } from "../../engine/swedish";
import { METER_OPTIONS, meterChoices } from "../../input/meter/choices";
import { asksForMeter, needsMeterReader } from "../../input/meter/meter-history";
import { readMonthlyUse } from "../../input/months/history";
import { readTableChoices, TABLE_OPTIONS } from "../../input/table/choices";
import type { Explain } from "../../input/table/reading";
import { rangeOf, readYesOrNo } from "../../input/values/argument";
import type { Range } from "../../input/values/cell";
import { option, readOptions, type Options } from "../../input/values/options";
import { explainMeter } from "./explain";

const without = (options: Options<string>, keys: readonly string[]): Range | undefined => {
  const pairs = Object.entries(options).flatMap(([key, cell = null]) =>
    keys.includes(key) ? [] : [[key, cell]],
  );
  return pairs.length > 0 ? pairs : undefined;
};

/** A history is read as meter data where it holds days, and else as `explainMonths` reads it, with its spikes named. */
export const explainingHistory =
  (explainMonths: Explain): Explain =>
  (table, val) => {
    const options = readOptions(val, [...TABLE_OPTIONS, "spikar"], METER_OPTIONS);
    const choices = { ...meterChoices(options, readTableChoices(options)), doubts: undefined };
    if (asksForMeter(choices) || needsMeterReader(rangeOf(table), choices))
      return explainMeter(table, without({ anläggning: "alla", ...options }, ["spikar"]));
    const reading = explainMonths(table, without(options, ["spikar", ...METER_OPTIONS]));
    const months = attempt(() => readMonthlyUse(table, false, choices));
    if (months instanceof FjvError || option(options, "spikar", readYesOrNo)) return reading;
    const spikes = [...months.spikes].map(([month, spike]) => warning(`${monthLabel(month)}: ${spike}.`));
    return { ...reading, notes: [...reading.notes, ...spikes] };
  };
