import { unroundedSum } from "../../engine/billing/slices";
import { within } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { shareToReach } from "../../engine/scenario/target";
import { Tally } from "../../engine/tally";
import type { Component } from "../../engine/tariff/price";
import type { VatBasis } from "../../engine/vat";
import { ROWS_PER_STEP, type Steps } from "../../input/steps";
import { isBlankOrZero, quote } from "../../input/values/text";
import { forScenario, priceOn, type Portfolio } from "./calculation";

/** The share by which one component, or all, must change for the revenue to reach the target. */
export function* targetShare(
  portfolio: Portfolio,
  target: Exact,
  component: Component | undefined,
  basis: VatBasis,
): Steps<Exact> {
  const { rows, nameOf, listOf } = portfolio.customers;
  const [revenue, movable] = [new Tally(), new Tally()];
  for (const [index, row] of rows.entries()) {
    if (index % ROWS_PER_STEP === 0) yield index / rows.length;
    if (row.kind !== "data") continue;
    const add = (): void => {
      const { history, tariff = history, fallback } = portfolio.listOf(row);
      // JUSTERA returns the newest version, also for a row that names an older one.
      const versions = isBlankOrZero(listOf(row)) ? history : tariff;
      const { priced } = priceOn(portfolio, row, forScenario(versions, portfolio.terms));
      revenue.add(unroundedSum(priced, basis));
      // JUSTERA changes the range's lists, and not a built-in one that stood in.
      if (!fallback) movable.add(unroundedSum(priced, basis, component));
    };
    within(`Kunder, rad ${row.number} (${quote(nameOf(row))})`, add, { table: "Kunder", row: row.number });
  }
  return shareToReach(target, revenue.total(), movable.total());
}
