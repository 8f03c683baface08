import type { Argument, Cell, Range } from "../../../src/input/values/cell";
import { MANADSVARDEN } from "../../../src/functions/meter/monthly-values";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** Every `step` from `from` up to, but not including, `to`. */
export const times = (from: string, to: string, step: number): Date[] =>
  Array.from(
    { length: (Date.parse(to) - Date.parse(from)) / step },
    (_, at) => new Date(Date.parse(from) + at * step),
  );

export const days = (from: string, to: string): string[] =>
  times(from, to, DAY).map((time) => time.toISOString().slice(0, 10));

/** The platform's own time-zone data, as a second opinion on ours. */
const STOCKHOLM = new Intl.DateTimeFormat("sv-SE", {
  timeZone: "Europe/Stockholm",
  dateStyle: "short",
  timeStyle: "short",
});
export const swedishTime = (time: Date): string => STOCKHOLM.format(time);

export const result = (data: Range, val?: Argument): Range => MANADSVARDEN.run(data, val).slice(1);

/** Month, kWh and the first word of the status. */
export const months = (data: Range, val?: Argument): Cell[][] =>
  result(data, val).map(([month, kWh, , status]) => [month, kWh, String(status).split(":")[0]]);
