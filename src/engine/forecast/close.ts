import type { PricedSlice } from "../billing/slices";
import { amountsByMonth, type MonthAmounts } from "../billing/year-by-month";
import { yearTotal, type YearCost } from "../billing/year-cost";
import type { MonthOfYear } from "../calendar";
import { Exact } from "../exact";
import { inBasis, type VatBasis } from "../vat";
import type { Actual } from "./actual-months";

export interface CloseMonth {
  readonly monthOfYear: MonthOfYear;
  /** `estimated` is closed without a value, and `open` is not closed. Both take the budget's use. */
  readonly state: "actual" | "estimated" | "open";
  /** Both are unrounded. */
  readonly budget: MonthAmounts;
  readonly forecast: MonthAmounts;
  /** In the wanted VAT basis, unrounded. */
  readonly billed?: Exact;
  /** Closed, with a cost but no billed amount, in a table that has amounts. Its cost is accrued. */
  readonly lacksInvoice: boolean;
}

/** One customer's monthly close. Each sum is exact and rounded once. */
export interface Close {
  /** From January. */
  readonly months: readonly CloseMonth[];
  readonly budget: Exact;
  readonly budgetToDate: Exact;
  readonly outcome: Exact;
  readonly deviation: Exact;
  /** Both are absent where the outcome has no amounts. */
  readonly billed?: Exact;
  readonly accrued?: Exact;
  readonly forecast: Exact;
}

export interface CloseBasis {
  readonly closedMonths: number;
  readonly basis: VatBasis;
  /** That of the billed amounts, if there are any. */
  readonly billedBasis?: VatBasis;
}

export function closeOf(
  budget: YearCost,
  forecast: readonly PricedSlice[],
  actual: readonly (Actual | undefined)[],
  { closedMonths, basis, billedBasis }: CloseBasis,
): Close {
  const planned = amountsByMonth(budget.priced, basis);
  const expected = forecast === budget.priced ? planned : amountsByMonth(forecast, basis);
  const vatRateIn = (month: MonthOfYear): Exact =>
    (
      forecast.find(({ slice }) => slice.months.some(({ measuredIn }) => measuredIn === month))?.slice.list ??
      budget.list
    ).vatRate;
  const months = expected.map((amounts, monthOfYear): CloseMonth => {
    const { energy, billed } = actual[monthOfYear] ?? {};
    const isClosed = monthOfYear < closedMonths;
    const isUnbilled = !billed || (billed.isZero() && !amounts.energy.isZero());
    return {
      monthOfYear,
      state: !isClosed ? "open" : energy ? "actual" : "estimated",
      budget: planned[monthOfYear] as MonthAmounts,
      forecast: amounts,
      billed:
        billedBasis &&
        billed &&
        inBasis(billed, { vatBasis: billedBasis, vatRate: vatRateIn(monthOfYear) }, basis),
      lacksInvoice: !!billedBasis && isClosed && isUnbilled && !amounts.total.isZero(),
    };
  });
  const sum = (some: readonly CloseMonth[], term: (month: CloseMonth) => Exact | undefined): Exact =>
    (Exact.sumBy(some, term) ?? Exact.ZERO).round(2);
  const closed = months.slice(0, closedMonths);
  const [budgetToDate, outcome] = [
    sum(closed, (month) => month.budget.total),
    sum(closed, (month) => month.forecast.total),
  ];
  return {
    months,
    budget: yearTotal(budget, basis),
    budgetToDate,
    outcome,
    deviation: outcome.minus(budgetToDate),
    billed: billedBasis && sum(closed, (month) => month.billed),
    accrued: billedBasis && sum(closed, (month) => (month.lacksInvoice ? month.forecast.total : undefined)),
    forecast: sum(months, (month) => month.forecast.total),
  };
}
