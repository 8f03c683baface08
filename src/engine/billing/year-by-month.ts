import { ALL_MONTHS, daysInCommonYear, type MonthOfYear } from "../calendar";
import { Exact } from "../exact";
import type { Component, Price } from "../tariff/price";
import type { VatBasis } from "../vat";
import { chargesFor } from "../charges/charges";
import { accruesByDay } from "./invoice-parts";
import type { ByMonth } from "./profile";
import { componentTotals, type YearCost } from "./year-cost";

const only = (values: ByMonth, month: MonthOfYear): ByMonth =>
  values.map((value, index) => (index === month ? value : Exact.ZERO));

/** How a year's cost falls on its months, from January. */
export function yearByMonth({ list, supply }: YearCost, basis: VatBasis): Record<Component, Exact>[] {
  return ALL_MONTHS.map((month) => {
    const feeShare = (price: Price): Exact =>
      accruesByDay(list, price) ? Exact.ratio(daysInCommonYear(month), 365) : Exact.ratio(1, 12);
    const part = { ...supply, energy: only(supply.energy, month), flow: only(supply.flow, month), feeShare };
    return componentTotals({ list, charges: chargesFor(part) }, basis);
  });
}
