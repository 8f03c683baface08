import { Exact } from "../exact";

/** Use and flow are scaled, as by BUDGET's `förbrukning`; the capacity and the level stay. */
export const WEATHER_YEARS = [
  { name: "Varmt år", scale: Exact.ratio(9, 10) },
  { name: "Kallt år", scale: Exact.ratio(11, 10) },
] as const;
