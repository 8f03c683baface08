import { monthOfYearOf, type Month } from "../../engine/calendar";
import { refusal } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import { IS_IT_HEAT, isHeatSettled, SAYS_HEAT } from "./column-doubts";
import type { Column, Grid } from "./table";

/** Raises a doubt about figures that heat hardly has. Under a header that is itself in doubt, it refuses them. */
export interface ContentsCheck {
  /** Twelve months from January. */
  readonly year: (kWh: readonly Exact[], row?: number) => void;
  /** Any months of one series. */
  readonly months: (kWh: Iterable<readonly [Month, Exact | undefined]>, row?: number) => void;
  /** A period's use beside its effekt in kW. */
  readonly hours: (kWh: Exact, kW: Exact | undefined, days: number, row?: number) => void;
}

const SUMMER = [5, 6, 7];
const WINTER = [11, 0, 1];
/** Summer has more days, so a level load uses a little more then. */
const SUMMER_MARGIN = 1.05;
/** An effekt may be a winter's mean power, which a cold month passes. */
const SHORT_PERIOD_MARGIN = 1.25;
export const DAYS_A_YEAR = 365;

const sumOf = (kWh: readonly Exact[], months: readonly number[]): number => {
  let sum = 0;
  for (const month of months) sum += (kWh[month] as Exact).toNumber();
  return sum;
};

export const isWinter = (month: Month): boolean => WINTER.includes(monthOfYearOf(month));
const isSummer = (month: Month): boolean => SUMMER.includes(monthOfYearOf(month));

/** False unless there are two months of each season to compare. */
export function isHigherInSummer(series: Iterable<readonly [Month, Exact | undefined]>): boolean {
  const [summer, winter]: [number[], number[]] = [[], []];
  for (const [month, value] of series) {
    const season = isSummer(month) ? summer : isWinter(month) ? winter : undefined;
    if (value) season?.push(value.toNumber());
  }
  const meanOf = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
  return summer.length > 1 && winter.length > 1 && meanOf(summer) > meanOf(winter) * SUMMER_MARGIN;
}

/** `column` holds the use, or its first month. */
export function contentsCheck(grid: Grid, column: Column | undefined): ContentsCheck {
  const isSettled = isHeatSettled(grid);
  const raise = (what: string, question: string, row?: number): void => {
    const finding = `${row ? `Förbrukningen på rad ${row}` : "Förbrukningen"} ${what}.`;
    const place = { table: grid.name, column: column && column.index + 1, row };
    const onHeader = grid.log.doubts.find((doubt) => doubt.question === IS_IT_HEAT);
    if (!onHeader) return grid.log.doubt({ ...place, finding, question, yes: SAYS_HEAT });
    const reason = `${onHeader.finding} ${finding} Är det ändå fjärrvärme, ange val "${SAYS_HEAT}".`;
    throw refusal(reason, { ...place, problem: "unlikely", option: SAYS_HEAT });
  };
  const inSummer = (row?: number): void =>
    raise("är större på sommaren än på vintern", "Är det ändå fjärrvärme?", row);
  return {
    year: (kWh, row) => {
      if (!isSettled && sumOf(kWh, SUMMER) > sumOf(kWh, WINTER) * SUMMER_MARGIN) inSummer(row);
    },
    months: (kWh, row) => {
      if (!isSettled && isHigherInSummer(kWh)) inSummer(row);
    },
    hours: (kWh, kW, days, row) => {
      if (!kW || kW.isZero() || isSettled) return;
      const most = kW.toNumber() * 24 * (days < DAYS_A_YEAR ? days * SHORT_PERIOD_MARGIN : days);
      if (kWh.toNumber() > most)
        raise(`är mer än ${formatNumber(kW)} kW ger dygnet runt`, "Stämmer både kWh och effekt?", row);
    },
  };
}
