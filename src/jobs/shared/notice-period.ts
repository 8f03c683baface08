import { civilDate, dayOf, firstDayOf, monthContaining, type Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { earliestChangeAfter, lastDayToNotify } from "../../engine/law/deadlines";
import { dateInWords } from "../../engine/swedish";
import { readFirstDay } from "../../input/values/dates";

/** The law's two months for a change on one day, as they stand today. */
export interface NoticePeriod {
  /** A notice that the customer gets today is too late. */
  readonly isTooSoon: boolean;
  readonly hasBegun: boolean;
  /** When the customers must have, or have had, the notice. */
  readonly rule: string;
  /** The rule, and what a notice today allows. */
  readonly text: string;
}

/** Nothing while the text is no date. */
export function noticePeriod(typedStart: string, today: Day): NoticePeriod | undefined {
  const start = attempt(() => readFirstDay(typedStart, ""));
  if (start instanceof FjvError) return undefined;
  const last = lastDayToNotify(start);
  const isTooSoon = last < today;
  const rule = isTooSoon
    ? `Höjda priser får gälla från den ${dateInWords(start)} bara om kunderna fick skriftligt besked senast den ${dateInWords(last)} (18 § fjärrvärmelagen).`
    : `Kunderna ska ha skriftligt besked senast den ${dateInWords(last)}.`;
  return {
    isTooSoon,
    hasBegun: start <= today,
    rule,
    text: `${rule} Får de besked i dag kan priserna höjas tidigast den ${dateInWords(earliestChangeAfter(today))}.`,
  };
}

/** Next New Year or, if it is too late to give notice of that, the first month that it is not too late for. */
export function firstPossibleStart(today: Day): Day {
  const firstMonth = firstDayOf(monthContaining(earliestChangeAfter(today) - 1) + 1);
  return Math.max(dayOf(civilDate(today).year + 1, 0, 1), firstMonth);
}
