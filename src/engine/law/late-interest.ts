import { lengthOf, type Day, type Period } from "../calendar";
import { refusal } from "../error";
import { Exact } from "../exact";
import { formatPercent, isoDate } from "../swedish";
import { BUILT_IN_PERIODS, periodOn, ratePeriods, type GivenRate, type RateChange } from "./reference-rates";
import { workingDayFrom } from "./working-days";

export interface LatePayment {
  readonly amount: Exact;
  readonly due: Day;
  readonly paid: Day;
  /** One rate for the whole time, or changes to add to the built-in ones. */
  readonly referenceRate: GivenRate | readonly RateChange[];
}

export interface InterestPeriod extends Period {
  readonly referenceRate: Exact;
  /** The reference rate plus the margin. */
  readonly rate: Exact;
  /** Unrounded. */
  readonly interest: Exact;
}

export interface LateInterest {
  /** None for a payment that was on time. */
  readonly periods: readonly InterestPeriod[];
  readonly total: Exact;
}

/** Räntelagen (1975:635), 6 §. */
const MARGIN = Exact.ratio(8, 100);
const DAYS_PER_YEAR = 365;
const FIELD = "referensränta";

/** A due date on a closed day moves to the next working day: skuldebrevslagen (1936:81), 5 §. */
export const daysOverdue = ({ due, paid }: Pick<LatePayment, "due" | "paid">): Period => ({
  first: workingDayFrom(due) + 1,
  last: paid,
});

/** A 0 that may be an empty cell is believed only for days on which the Riksbank's rate was 0. */
function refuseDoubtfulZero({ first, last }: Period): void {
  const known = periodOn(BUILT_IN_PERIODS, first);
  if (known?.rate.isZero()) {
    if (known.last < last) refuseDoubtfulZero({ first: known.last + 1, last });
    return;
  }
  const remedy = known
    ? `Riksbankens var ${formatPercent(known.rate)}. Utelämna räntan eller fyll i den`
    : "Fyll i räntan";
  throw refusal(
    `Referensränta 0 för ${isoDate(first)} kan vara en tom cell. ${remedy}. Om 0 stämmer skriver du det som text: "0 %" i formeln eller '0 % i cellen.`,
    { problem: "unlikely", field: FIELD },
  );
}

export function lateInterest(payment: LatePayment): LateInterest {
  const { amount, referenceRate } = payment;
  const overdue = daysOverdue(payment);
  const known = "rate" in referenceRate ? [{ ...overdue, ...referenceRate }] : ratePeriods(referenceRate);
  const periods: InterestPeriod[] = [];
  for (let first = overdue.first; first <= overdue.last;) {
    const inForce = periodOn(known, first);
    if (!inForce) {
      throw refusal(
        `Referensräntan för ${isoDate(first)} är inte känd. Ange Riksbankens referensränta, som en räntesats eller som en tabell med Datum och Ränta.`,
        { problem: "missing", field: FIELD },
      );
    }
    const period = { first, last: Math.min(overdue.last, inForce.last) };
    if (inForce.mayBeEmptyCell) refuseDoubtfulZero(period);
    const rate = inForce.rate.plus(MARGIN);
    const interest = amount.times(rate).times(Exact.ratio(lengthOf(period), DAYS_PER_YEAR));
    periods.push({ ...period, referenceRate: inForce.rate, rate, interest });
    first = period.last + 1;
  }
  return { periods, total: Exact.sum(periods.map((period) => period.interest)).round(2) };
}
