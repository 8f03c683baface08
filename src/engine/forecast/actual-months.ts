import { valueIn, type ByMonth } from "../billing/profile";
import type { Supply } from "../billing/supply";
import {
  daysIn,
  firstDayOf,
  lastDayOf,
  lengthOf,
  monthContaining,
  monthOf,
  monthOfYearOf,
  monthsIn,
  type Period,
} from "../calendar";
import type { Measures } from "../charges/measures";
import { refusal, type FjvError } from "../error";
import { Exact } from "../exact";
import { remembering } from "../remembering";
import { daysLabel, monthLabel } from "../swedish";

/** What was delivered and billed. Each figure is absent where the table has none. */
export interface Actual {
  readonly energy?: Exact;
  readonly flow?: Exact;
  readonly capacity?: Exact;
  /** Then the capacity is in kW; otherwise it is in the list's own unit. */
  readonly capacityHasUnit?: boolean;
  readonly measures?: Measures;
  /** In the table's VAT basis. */
  readonly billed?: Exact;
}

/** An invoice, or a meter's month. */
export interface Reported {
  readonly figures: Actual;
  readonly row: number;
  readonly period: Period;
}

/** What a customer's reported periods are spread by. */
export interface Spreading {
  readonly year: number;
  /** The budget's use in a whole year. */
  readonly use: ByMonth;
  readonly supply?: Supply;
}

/** A long table has few different days. */
const monthAt = remembering(monthContaining);

/** Whole months, or cut only by the customer's own start and end. An invoice may name the day after the last. */
function explainedPeriod({ row, period }: Reported, supply: Supply | undefined): Period {
  const endsMonth = period.last === lastDayOf(monthAt(period.last));
  const last = !endsMonth && period.last - 1 === supply?.last ? supply.last : period.last;
  const startsWell = period.first === firstDayOf(monthAt(period.first)) || period.first === supply?.first;
  if (startsWell && (endsMonth || last === supply?.last) && last >= period.first)
    return { first: period.first, last };
  throw refusal(
    `Utfall, rad ${row}: ${daysLabel(period)} är inte hela månader. Ange hela månader (FJV.MANADSVARDEN gör dem av avläsningar), eller kundens Tillträde eller Frånträde om det förklarar perioden.`,
    { problem: "unlikely", table: "Utfall", row },
  );
}

/** Each month's share of the period: as the budget's use within the customer's dates, or failing that by days. */
function sharesOf(period: Period, { use, supply }: Spreading): Exact[] {
  const months = monthsIn(period);
  const byUse = (first = -Infinity, last = Infinity): Exact[] =>
    months.map(({ month }) => {
      const days = lengthOf({
        first: Math.max(first, period.first, firstDayOf(month)),
        last: Math.min(last, period.last, lastDayOf(month)),
      });
      return valueIn(use, monthOfYearOf(month)).times(Exact.ratio(Math.max(0, days), daysIn(month)));
    });
  const weights =
    [byUse(supply?.first, supply?.last), byUse()].find((each) => !Exact.sum(each).isZero()) ??
    months.map(({ days }) => Exact.of(days));
  const total = Exact.sum(weights);
  return weights.map((weight) => weight.over(total));
}

/** A measure in kWh of the use is spread with it. Any other holds for each month. */
const measuresFor = (measures: Measures, share: Exact): Measures => ({
  remedy: measures.remedy,
  find: (measure, month) => {
    const reading = measures.find(measure, month);
    const isSpread = reading && measure.kind === "peak" && reading.form !== "share";
    return isSpread ? { ...reading, value: reading.value.times(share) } : reading;
  },
});

const partOf = (whole: Actual, share: Exact): Actual => ({
  energy: whole.energy?.times(share),
  flow: whole.flow?.times(share),
  capacity: whole.capacity,
  capacityHasUnit: whole.capacityHasUnit,
  measures: whole.measures && measuresFor(whole.measures, share),
  billed: whole.billed?.times(share),
});

export const twiceRefusal = (month: number, first: number, second: number): FjvError =>
  refusal(
    `Utfall har ${monthLabel(month)} på både rad ${first} och rad ${second}. Behåll en rad per kund och månad, eller skilj anläggningar åt med kolumnen Anläggning i båda tabellerna.`,
    { problem: "ambiguous", table: "Utfall", row: second },
  );

const hasUse = ({ energy }: Actual): boolean => !!energy && !energy.isZero();

/** A row without use of its own, such as a correction, adds only its amount to the month's other row. */
const isCorrection = (one: Actual): boolean =>
  !hasUse(one) && (!one.energy || one.billed?.isZero() === false);

function merged(earlier: Actual, later: Actual): Actual {
  const main = hasUse(later) || !earlier.energy ? later : earlier;
  return { ...main, billed: Exact.sumBy([earlier, later], ({ billed }) => billed) };
}

/** The year's months from January, each with its part of what was reported. Only the closed months must be whole. */
export function actualMonths(
  reported: readonly Reported[],
  spreading: Spreading,
  closedMonths: number,
): (Actual | undefined)[] {
  const january = monthOf(spreading.year, 0);
  const months = new Array<Actual | undefined>(12).fill(undefined);
  const rows: number[] = [];
  const add = (at: number, part: Actual, row: number): void => {
    if (at < 0 || at > 11) return;
    const earlier = months[at];
    if (earlier && !isCorrection(earlier) && !isCorrection(part))
      throw twiceRefusal(january + at, rows[at] as number, row);
    months[at] = earlier ? merged(earlier, part) : part;
    if (!earlier || hasUse(part)) rows[at] = row;
  };
  for (const each of reported) {
    const start = monthAt(each.period.first) - january;
    if (start > 11 || monthAt(each.period.last) < january) continue;
    const period = start < closedMonths ? explainedPeriod(each, spreading.supply) : each.period;
    if (monthAt(period.last) === january + start) add(start, each.figures, each.row);
    else
      sharesOf(period, spreading).forEach((share, offset) =>
        add(start + offset, partOf(each.figures, share), each.row),
      );
  }
  return months.slice(0, closedMonths);
}
