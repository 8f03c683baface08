import { monthContaining, type Month } from "../../engine/calendar";
import type { Weather } from "../../engine/capacity/monthly-history";
import { FjvError } from "../../engine/error";
import { listsAtHand } from "../../functions/shared/list-range";
import { networkOf } from "../../functions/shared/network-rises";
import { namedFields } from "../../input/measures/read-measures";
import { readWeatherByPlace } from "../../input/months/weather";
import type { OutcomeEntry, OutcomeTable } from "../../input/outcome/outcome-entry";
import { readOutcome } from "../../input/outcome/read-outcome";
import { readTableChoices, TABLE_OPTIONS, type TableChoices } from "../../input/table/choices";
import type { Argument } from "../../input/values/cell";
import { readOptions } from "../../input/values/options";
import { fold } from "../../input/values/text";
import type { TableSource } from "../sheets/sources";
import { degreeDaysOf } from "../workbook/derived-tables";
import type { Building } from "./buildings";

export type Indexes = Pick<Weather, "actual" | "normal">;

const choicesOf = ({ options }: TableSource, lists: Argument = null): TableChoices =>
  readTableChoices(readOptions(options ?? null, TABLE_OPTIONS), namedFields(listsAtHand(lists)));

/** Invoices or monthly meter values of all years, as PROGNOS reads them. */
export function readAllOutcome(source: TableSource, lists: Argument): OutcomeTable {
  const settings = {
    choices: choicesOf(source, lists),
    ownFields: namedFields(listsAtHand(lists)),
    allowZeros: true,
  };
  return readOutcome(source.rows, { ...settings, year: new Date().getFullYear() });
}

/** The last month in which anything was used. */
export function lastMonthIn(entries: readonly OutcomeEntry[]): Month | undefined {
  const last = entries.reduce(
    (day, { period, use }) =>
      use === "some" && !(period instanceof FjvError) ? Math.max(day, period.last) : day,
    0,
  );
  return last > 0 ? monthContaining(last) : undefined;
}

/** Each building's degree days: its network's where the table has several places. */
export function weatherFinder(
  weather: TableSource | undefined,
): (building?: Building) => Indexes | undefined {
  const table = weather && degreeDaysOf(weather);
  const byPlace = table && readWeatherByPlace(table.rows, choicesOf(table));
  if (typeof byPlace !== "object") return () => undefined;
  return (building) => {
    const network = building && !(building.list instanceof FjvError) ? fold(networkOf(building.list)) : "";
    return byPlace.size === 1 ? [...byPlace.values()][0] : (byPlace.get(network) ?? byPlace.get(""));
  };
}
