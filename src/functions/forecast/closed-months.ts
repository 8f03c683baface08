import { monthContaining, monthOf, yearOf } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { monthLabel } from "../../engine/swedish";
import { OUTCOME, type OutcomeEntry } from "../../input/outcome/outcome-entry";
import type { Doubts } from "../../input/table/doubts";
import type { Cell } from "../../input/values/cell";
import { readMonth } from "../../input/values/dates";
import { monthNamedOrNumbered } from "../../input/values/month-names";
import { quote, textOf } from "../../input/values/text";

/** `till=` as a number of closed months. */
export function readClosedMonths(cell: Cell, name: string, year: number): number {
  const named = monthNamedOrNumbered(textOf(cell));
  const month = named === undefined ? readMonth(cell, name) : monthOf(year, named);
  if (yearOf(month) === year) return month - monthOf(year, 0) + 1;
  throw new FjvError(
    `${name} ${quote(cell)} ligger inte i ${year}. Ange den sista stängda månaden, som "till=${year}-03".`,
  );
}

function monthsUpToLast(entries: readonly OutcomeEntry[], year: number): number {
  let last = -Infinity;
  for (const { period } of entries) if (!(period instanceof FjvError)) last = Math.max(last, period.last);
  return last === -Infinity ? 0 : Math.min(12, monthContaining(last) - monthOf(year, 0) + 1);
}

/** The months up to the year's last with a value. Zeros all the way to December may be a form's unfilled months. */
export function monthsWithValues(entries: readonly OutcomeEntry[], year: number, doubts?: Doubts): number {
  const valued = entries.filter(({ use }) => use !== "none");
  const closed = monthsUpToLast(valued, year);
  const used = monthsUpToLast(
    valued.filter(({ use, hasAmount }) => use === "some" || hasAmount),
    year,
  );
  if (closed === 12 && used > 0 && used < closed) {
    const last = monthLabel(monthOf(year, used - 1));
    doubts?.add({
      table: OUTCOME,
      finding: `Efter ${last} har utfall bara nollor, så hela året räknas som stängt. Val "till=${last}" stänger vid den månaden.`,
      question: "Är nollorna verklig förbrukning?",
      yes: "nollor=ja",
      no: `till=${last}`,
    });
  }
  return closed;
}
