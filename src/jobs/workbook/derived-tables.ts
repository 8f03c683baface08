import { attempt, FjvError } from "../../engine/error";
import { FJV } from "../../functions";
import { TIME } from "../../input/fields/time";
import { isWeatherTable } from "../../input/temperatures/temperature-column";
import { textOf } from "../../input/values/text";
import { fjv } from "../sheets/formula";
import type { TableSource } from "../sheets/sources";
import { joinOptions, STRICT, withSetting } from "./corrections";
import { readingOf } from "./table-reading";

const known = new WeakMap<TableSource, Map<string, TableSource>>();

/** The same object for the same table and key, so that what depends on it is not worked out again. */
function once(from: TableSource, key: string, make: () => TableSource): TableSource {
  const tables = known.get(from) ?? new Map<string, TableSource>();
  const table = tables.get(key) ?? make();
  known.set(from, tables.set(key, table));
  return table;
}

function resultOf(name: "GRADDAGAR" | "MANADSVARDEN", from: TableSource, ownOptions = ""): TableSource {
  const options = joinOptions(from.options, ownOptions) || null;
  return once(from, `${name} ${ownOptions}`, () => ({
    rows: FJV[name](from.rows, options),
    origin: from.origin,
    derived: { from, by: (term) => fjv(name, term, options) },
  }));
}

export const holdsTemperatures = ({ rows }: TableSource): boolean => isWeatherTable(rows);

/** The weather table as degree days by month, whichever it holds. Throws if temperatures cannot be read. */
export const degreeDaysOf = (weather: TableSource): TableSource =>
  holdsTemperatures(weather) ? resultOf("GRADDAGAR", weather) : weather;

const DEGREE_DAY_KEYS = ["bas", "normalperiod", "nollor"];

/** The weather table without the choices that only degree days have, if it holds temperatures. */
export function temperaturesOf(weather: TableSource): TableSource | undefined {
  if (!holdsTemperatures(weather)) return undefined;
  const options = DEGREE_DAY_KEYS.reduce((text, key) => withSetting(text, key, ""), weather.options);
  return once(weather, "temperatures", () => ({ ...weather, options }));
}

const everySite = (meters: TableSource): TableSource => resultOf("MANADSVARDEN", meters, "anläggning=alla");

/** The meter table as use by site and month, whether it holds that or hours, days or readings. Throws a refusal. */
export const monthsOf = (meters: TableSource): TableSource =>
  readingOf("meters", meters).columns.some(({ field }) => field?.name === TIME.name) ||
  readingOf("meters", meters).fields.some(({ name }) => name === "mätarställning")
    ? everySite(meters)
    : meters;

/** Empty unless the meter table has several sites. */
export function sitesIn(meters: TableSource): string[] {
  const months = attempt(() => everySite(meters));
  const sites =
    months instanceof FjvError ? [] : [...new Set(months.rows.slice(1).map(([site]) => textOf(site)))];
  return sites.length > 1 ? sites : [];
}

/** `wanted` if the table has it, or empty if the table has only one site. Otherwise it asks for a choice. */
export function siteAmong(meters: TableSource, wanted: string): string {
  const sites = sitesIn(meters);
  if (sites.length > 0 && !sites.includes(wanted))
    throw new FjvError("Välj anläggning, så visas svaret här.");
  return sites.length > 0 ? wanted : "";
}

const siteOption = (site: string): string => (site ? `anläggning=${site}` : "");

/** One site's months, for a figure that cannot carry a doubt. `site` is empty for a table's only one. Throws a refusal. */
export const monthsOfSite = (meters: TableSource, site: string): TableSource =>
  resultOf("MANADSVARDEN", meters, joinOptions(siteOption(site), STRICT));

/** The meter table as a daily method's history for one site. */
export const daysOfSite = (meters: TableSource, site: string): TableSource =>
  once(meters, `days ${site}`, () => ({ ...meters, options: joinOptions(meters.options, siteOption(site)) }));
