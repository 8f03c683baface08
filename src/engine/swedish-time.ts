import { civilDate, dayOf, weekdayOf, type Day, type MonthOfYear } from "./calendar";

export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_DAY = 86_400;

const FIRST_YEAR_WITH_SUMMER_TIME = 1980;
const FIRST_YEAR_ENDING_IN_OCTOBER = 1996;

function lastSunday(year: number, month: MonthOfYear): Day {
  const last = dayOf(year, month + 1, 0);
  return last - weekdayOf(last);
}

/** Seconds that Swedish clocks are ahead of UTC. `utc` counts seconds from day 0. */
export function swedishOffset(utc: number): number {
  const { year } = civilDate(Math.floor(utc / SECONDS_PER_DAY));
  const changeIn = (month: MonthOfYear): number =>
    lastSunday(year, month) * SECONDS_PER_DAY + SECONDS_PER_HOUR;
  const autumn = year >= FIRST_YEAR_ENDING_IN_OCTOBER ? 9 : 8;
  const isSummer = year >= FIRST_YEAR_WITH_SUMMER_TIME && utc >= changeIn(2) && utc < changeIn(autumn);
  return (isSummer ? 2 : 1) * SECONDS_PER_HOUR;
}
