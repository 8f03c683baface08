import { civilDate, lengthOf, type Day } from "../../../engine/calendar";
import { attempt, FjvError, within } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { lateFees, type LateFee } from "../../../engine/law/late-fees";
import {
  daysOverdue,
  lateInterest,
  type LateInterest,
  type LatePayment,
} from "../../../engine/law/late-interest";
import type { Debtor } from "../../../engine/law/limitation";
import { halfYearsWithoutRate } from "../../../engine/law/reference-rates";
import { isoDate } from "../../../engine/swedish";
import { readLatePayment } from "../../../functions/law/arguments";
import { readDay } from "../../../input/values/dates";
import { emptyFields } from "../../shared/needs";
import { typedCell } from "../../shared/typed-cell";
import { amountText } from "../../shared/wording";
import { outcomeOf, type Outcome } from "../case/outcome";
import { billedAmount } from "../customer/invoice-words";
import type { KnownCustomer } from "../customer/known-figures";
import { readTypedRate, type TypedRates } from "./stored-rates";

export const EMPTY_LATE_PAYMENT = {
  amount: "",
  isDueDateAgreed: true,
  due: "",
  demanded: "",
  paid: "",
  agreedReminder: false,
  collectionDemand: false,
};
export type LatePaymentValues = typeof EMPTY_LATE_PAYMENT;

const EXAMPLE: LatePaymentValues = {
  ...EMPTY_LATE_PAYMENT,
  amount: "12 500",
  due: "2025-05-31",
  paid: "2025-08-15",
};

/** With the due date of the invoice that was opened last, and its amount where that includes VAT. */
export function paymentFormFor(
  customer: KnownCustomer | undefined,
  row: number | undefined,
  isExample: boolean,
): LatePaymentValues {
  if (!customer) return isExample ? EXAMPLE : EMPTY_LATE_PAYMENT;
  const { invoices, dueColumn } = customer.account;
  const invoice = invoices.find((each) => each.row === row);
  const billed = invoice && customer.ledger.basis === "inkl" ? billedAmount(invoice) : undefined;
  const due = attempt(() => readDay(invoice?.rows[0].cells[dueColumn ?? -1], PAYMENT_LABELS.due));
  return {
    ...EMPTY_LATE_PAYMENT,
    amount: billed?.isAbove(Exact.ZERO) ? amountText(billed) : "",
    due: due instanceof FjvError ? "" : isoDate(due),
  };
}

export const PAYMENT_LABELS = {
  amount: "Försenat belopp",
  due: "Förfallodag",
  demanded: "Kravet skickades",
  paid: "Betaldag",
};

/** Räntelagen (1975:635), 4 §. */
const DAYS_AFTER_DEMAND = 30;
/** More than this is a mistyped year. */
const MOST_HALF_YEARS = 12;

export interface LatePaymentClaim extends LatePayment {
  /** Set where no due date was fixed in advance. */
  readonly demanded?: Day;
  readonly daysLate: number;
  readonly interest: LateInterest;
  readonly fees: readonly LateFee[];
  readonly total: Exact;
}

/** A reference rate that is not built in. */
export interface AskedRate {
  readonly from: Day;
  readonly label: string;
  readonly typed: string;
}

function rateLabel(from: Day): string {
  const { year, monthOfYear } = civilDate(from);
  return `Referensränta ${monthOfYear === 0 ? "jan–jun" : "jul–dec"} ${year}`;
}

function readPayment(values: LatePaymentValues): LatePayment & Pick<LatePaymentClaim, "demanded"> {
  const demanded = values.isDueDateAgreed
    ? undefined
    : readDay(typedCell(values.demanded), PAYMENT_LABELS.demanded);
  const due = demanded === undefined ? typedCell(values.due) : demanded + DAYS_AFTER_DEMAND;
  return { ...readLatePayment(typedCell(values.amount), due, typedCell(values.paid), null), demanded };
}

export function ratesAsked(values: LatePaymentValues, rates: TypedRates): AskedRate[] {
  const payment = attempt(() => readPayment(values));
  return (payment instanceof FjvError ? [] : halfYearsWithoutRate(daysOverdue(payment)))
    .slice(0, MOST_HALF_YEARS)
    .map((from) => ({ from, label: rateLabel(from), typed: rates[isoDate(from)] ?? "" }));
}

export const latePaymentClaim = (
  values: LatePaymentValues,
  rates: TypedRates,
  debtor: Debtor,
): Outcome<LatePaymentClaim> =>
  outcomeOf<LatePaymentClaim>(() => {
    const asked = ratesAsked(values, rates);
    const start = values.isDueDateAgreed ? "due" : "demanded";
    const missing = emptyFields({
      ...Object.fromEntries(
        (["amount", start, "paid"] as const).map((key) => [PAYMENT_LABELS[key], values[key]]),
      ),
      ...Object.fromEntries(asked.map(({ label, typed }) => [label, typed])),
    });
    if (missing[0]) return { missing };
    const referenceRate = asked.map(({ from, label, typed }) => ({
      from,
      rate: within(label, () => readTypedRate(typed)),
    }));
    const payment = { ...readPayment(values), referenceRate };
    const interest = lateInterest(payment);
    const daysLate = interest.periods.reduce((days, period) => days + lengthOf(period), 0);
    const fees =
      daysLate > 0 && !payment.amount.isZero()
        ? lateFees({ ...values, isBusiness: debtor === "business" })
        : [];
    const total = Exact.sum([interest.total, ...fees.map(({ amount }) => amount)]);
    return { result: { ...payment, daysLate, interest, fees, total } };
  });
