import { civilDate, dayOf, weekdayOf, type Day } from "../calendar";

const FRIDAY = 5;
const FIRST_YEAR_OF_NATIONAL_DAY = 2005;

/** The Gregorian computus, by Lichtenberg's form of Gauss's rule. */
function easterSunday(year: number): Day {
  const century = Math.floor(year / 100);
  const leapSkips = Math.floor((3 * century + 3) / 4);
  const golden = year % 19;
  const moonAge = (19 * golden + 15 + leapSkips - Math.floor((8 * century + 13) / 25)) % 30;
  const fullMoon = dayOf(year, 2, 21 + moonAge - Math.floor((moonAge + Math.floor(golden / 11)) / 29));
  return fullMoon + 7 - weekdayOf(fullMoon);
}

/** The public holidays that can fall on a weekday, and the three eves that count as such. */
function daysOff(year: number): Day[] {
  const easter = easterSunday(year);
  const june19 = dayOf(year, 5, 19);
  const midsummerEve = june19 + ((FRIDAY - weekdayOf(june19) + 7) % 7);
  const whitMondayOrNationalDay = year < FIRST_YEAR_OF_NATIONAL_DAY ? easter + 50 : dayOf(year, 5, 6);
  return [
    ...[1, 6].map((day) => dayOf(year, 0, day)),
    ...[-2, 1, 39].map((days) => easter + days),
    dayOf(year, 4, 1),
    whitMondayOrNationalDay,
    midsummerEve,
    ...[24, 25, 26, 31].map((day) => dayOf(year, 11, day)),
  ];
}

const isDayOff = (day: Day): boolean =>
  weekdayOf(day) % 6 === 0 || daysOff(civilDate(day).year).includes(day);

/** A due date or a last day to act moves forward to a working day. */
export const workingDayFrom = (day: Day): Day => (isDayOff(day) ? workingDayFrom(day + 1) : day);
