import { dayOf, daysInYear, lengthOf, type Day, type Period } from "../calendar";
import { Exact } from "../exact";
import { remembering } from "../remembering";
import { daysLabel, isoDate } from "../swedish";
import { shareWithin } from "./dated-quantities";
import type { MonthPart } from "./timeline";

/** The days on which a customer is supplied. Both count, and either may be absent. */
export interface Supply {
  readonly first?: Day;
  readonly last?: Day;
  /** The end may be only a reading, or the end of a contract that has since been renewed. */
  readonly mayGoOn?: boolean;
}

export const calendarYear = remembering((year: number): Period => ({
  first: dayOf(year, 0, 1),
  last: dayOf(year, 11, 31),
}));

const isPassedOver = ({ last, mayGoOn }: Supply, year: number): boolean =>
  !!mayGoOn && last !== undefined && last < calendarYear(year).first;

/** The dates as they count when a year is priced. */
export const supplyInForce = (supply: Supply | undefined, year: number): Supply | undefined =>
  supply && !isPassedOver(supply, year) ? supply : undefined;

/** The days of a year that a customer pays for. */
export function daysSupplied(supply: Supply | undefined, year: number | undefined): Period | "all" | "none" {
  if (!supply || year === undefined || isPassedOver(supply, year)) return "all";
  const whole = calendarYear(year);
  const first = Math.max(whole.first, supply.first ?? -Infinity);
  const last = Math.min(whole.last, supply.last ?? Infinity);
  if (last < first) return "none";
  return first === whole.first && last === whole.last ? "all" : { first, last };
}

/** How much of a month, or of the part that one list prices, lies within the days. */
export function shareSupplied(time: MonthPart, days: ReturnType<typeof daysSupplied>): Exact {
  if (typeof days === "string") return days === "all" ? Exact.ONE : Exact.ZERO;
  const share = shareWithin(time, days);
  return share.equals(Exact.ONE) ? Exact.ONE : share;
}

export function datesInWords({ first, last }: Supply): string {
  const start = first === undefined ? [] : [`börjar ${isoDate(first)}`];
  return [...start, ...(last === undefined ? [] : [`slutar ${isoDate(last)}`])].join(" och ");
}

/** What the dates did to a year's cost. Nothing, where they cover the year that is priced. */
export function describeSupply(supply: Supply, year: number | undefined): string {
  if (year === undefined)
    return `Leveransen ${datesInWords(supply)} enligt tabellen, men ett helt år räknas.`;
  if (isPassedOver(supply, year))
    return `Slutdatumet ${isoDate(supply.last as Day)} kan vara en avläsning eller ett förnyat avtal, så hela ${year} räknas. Har kunden flyttat, skriv datumet under rubriken Frånträde.`;
  const days = daysSupplied(supply, year);
  if (days === "all") return "";
  if (days === "none") return `Leveransen ${datesInWords(supply)}, så inget räknas för ${year}.`;
  return `Räknas för ${daysLabel(days)}, ${lengthOf(days)} av årets ${daysInYear(year)} dagar.`;
}
