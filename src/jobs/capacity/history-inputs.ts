import type { Argument, Cell } from "../../input/values/cell";
import type { TableSource } from "../sheets/sources";

/** The arguments of DISTRIBUTIONSTAL after the list. */
export interface HistoryInputs {
  readonly history: TableSource;
  readonly category: Cell;
  readonly year: Cell;
  readonly weather: TableSource | "korrigerad" | null;
  readonly options: string;
}

export function historyArguments({
  history,
  category,
  year,
  weather,
  options,
}: HistoryInputs): [Argument, Argument, Argument, Argument, Argument] {
  return [
    history.rows,
    category,
    year,
    weather === null || typeof weather === "string" ? weather : weather.rows,
    options,
  ];
}
