import { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import { stackFiles } from "../../input/temperatures/stacked-files";
import { isWeatherTable } from "../../input/temperatures/temperature-column";
import type { TableSource } from "../sheets/sources";

/** Temperature files as one table, since a recent winter can lie across SMHI's archive and its latest months. */
export function joinSources(sources: readonly TableSource[]): TableSource {
  const [only, second] = sources;
  if (only && !second) return only;
  if (!sources.every(({ rows }) => isWeatherTable(rows)))
    throw new FjvError("Bara temperaturfiler kan öppnas tillsammans. Öppna mätarexporter en i taget.");
  return {
    rows: stackFiles(sources.map(({ rows }) => rows)),
    origin: listInWords(sources.map(({ origin }) => origin)),
  };
}
