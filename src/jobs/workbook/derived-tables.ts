import { FJV } from "../../functions";
import { isWeatherTable } from "../../input/temperatures/temperature-column";
import { fjv } from "../sheets/formula";
import type { TableSource } from "../sheets/sources";
import { joinOptions } from "./corrections";
import { readingOf } from "./table-reading";

function derivedBy(name: "GRADDAGAR" | "MANADSVARDEN", ownOptions = ""): (from: TableSource) => TableSource {
  const known = new WeakMap<TableSource, TableSource>();
  return (from) => {
    const options = joinOptions(from.options, ownOptions) || null;
    const table = known.get(from) ?? {
      rows: FJV[name](from.rows, options),
      origin: from.origin,
      derived: { from, by: (term) => fjv(name, term, options) },
    };
    known.set(from, table);
    return table;
  };
}

const fromTemperatures = derivedBy("GRADDAGAR");
const fromMeter = derivedBy("MANADSVARDEN", "anläggning=alla");

export const holdsTemperatures = ({ rows }: TableSource): boolean => isWeatherTable(rows);

/** The weather table as degree days by month, whichever it holds. Throws if temperatures cannot be read. */
export const degreeDaysOf = (weather: TableSource): TableSource =>
  holdsTemperatures(weather) ? fromTemperatures(weather) : weather;

/** The meter table as use by site and month, whether it holds that or hours, days or readings. Throws a refusal. */
export const monthsOf = (meters: TableSource): TableSource =>
  readingOf("meters", meters).fields.some(({ name }) => name === "tid") ? fromMeter(meters) : meters;
