import { lengthOf, type Day } from "../calendar";
import { FjvError } from "../error";
import { Exact } from "../exact";
import { isoDate } from "../swedish";
import { ratePeriods, type RateChange, type RatePeriod } from "./reference-rates";

export interface LatePayment {
  readonly amount: Exact;
  readonly due: Day;
  readonly paid: Day;
  /** One rate for the whole time, or changes to add to the built-in ones. */
  readonly referenceRate: Exact | readonly RateChange[];
}

/** `rate` is the interest charged: the reference rate plus the margin. */
export interface InterestPeriod extends RatePeriod {
  readonly referenceRate: Exact;
  /** Unrounded. */
  readonly interest: Exact;
}

export interface LateInterest {
  readonly periods: readonly InterestPeriod[];
  readonly total: Exact;
}

/** Räntelagen (1975:635), 6 §. */
const MARGIN = Exact.ratio(8, 100);
const DAYS_PER_YEAR = 365;

export function lateInterest({ amount, due, paid, referenceRate }: LatePayment): LateInterest {
  const known =
    referenceRate instanceof Exact
      ? [{ first: due, last: paid, rate: referenceRate }]
      : ratePeriods(referenceRate);
  const periods: InterestPeriod[] = [];
  for (let first = due + 1; first <= paid;) {
    const inForce = known.find((period) => period.first <= first && first <= period.last);
    if (!inForce) {
      throw new FjvError(
        `Referensräntan för ${isoDate(first)} är inte känd. Ange Riksbankens referensränta, som en räntesats eller som en tabell med Datum och Ränta.`,
      );
    }
    const period = { first, last: Math.min(paid, inForce.last) };
    const rate = inForce.rate.plus(MARGIN);
    const interest = amount.times(rate).times(Exact.ratio(lengthOf(period), DAYS_PER_YEAR));
    periods.push({ ...period, referenceRate: inForce.rate, rate, interest });
    first = period.last + 1;
  }
  return { periods, total: Exact.sum(periods.map((period) => period.interest)).round(2) };
}
