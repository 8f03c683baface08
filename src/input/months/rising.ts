import { refusal } from "../../engine/error";
import type { Exact } from "../../engine/exact";

const YEAR = 12;

/** The index at which the first twelve strictly rising values start. */
function startOfRise(months: readonly Exact[]): number | undefined {
  for (let start = 0, at = 1; start + YEAR <= months.length; at++) {
    if (!(months[at] as Exact).isAbove(months[at - 1] as Exact)) start = at;
    else if (at - start === YEAR - 1) return start;
  }
  return undefined;
}

/** True for one year that rises by even steps within a longer series that does not. No register does that. */
function isEvenRamp(months: readonly Exact[], start: number): boolean {
  const step = (at: number): Exact => (months[at + 1] as Exact).minus(months[at] as Exact);
  const alwaysRises = months.slice(1).every((value, at) => value.isAbove(months[at] as Exact));
  return !alwaysRises && step(start).equals(step(start + 5));
}

/**
 * Twelve rising months are probably meter readings, and are refused. Where a stated unit says that they are use,
 * the warning is returned instead. `months` are in order of time, and `table` is the argument's name.
 */
export function checkRising(months: readonly Exact[], hasUnit: boolean, table?: string): string | undefined {
  const start = startOfRise(months);
  if (start === undefined) return undefined;
  const warning = `${table ?? "Förbrukningen"} stiger varje månad i ett helt år och ser ut att vara mätarställningar. Gör månadsvärden av dem med FJV.MANADSVARDEN.`;
  if (hasUnit || isEvenRamp(months, start)) return warning;
  throw refusal(`${warning} Är det ändå förbrukning, skriv ut enheten i rubriken eller efter talen.`, {
    problem: "unlikely",
    field: "förbrukning",
    table,
  });
}
