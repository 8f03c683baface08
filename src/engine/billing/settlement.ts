import type { Month } from "../calendar";
import { chargesFor } from "../charges";
import type { Charge } from "../charges/kind";
import { FjvError } from "../error";
import { Exact } from "../exact";
import { rateOf, type Price } from "../tariff/price";
import type { PriceHistory } from "../tariff/price-history";
import type { PriceList } from "../tariff/price-list";
import { inBasis, type VatBasis } from "../vat";
import { settledSlices, type SettlementRequest } from "./settlement-slices";
import type { Slice, UsedMonth } from "./usage";

/** What one price gives in a month. */
export interface SettledLine {
  /** As the list calls it. */
  readonly label: string;
  /** The actual quantity less the estimated, in `unit`. */
  readonly quantity: Exact;
  readonly unit: string;
  /** Kronor for one `unit`. */
  readonly rate: Exact;
  /** Unrounded, since the month is rounded once. */
  readonly amount: Exact;
}

/** Amounts and rates are in the wanted VAT basis. */
export interface SettledMonth {
  readonly month: Month;
  readonly estimated: Exact;
  readonly actual: Exact;
  readonly difference: Exact;
  /** In m³, where flow is settled. */
  readonly flow?: { readonly estimated: Exact; readonly actual: Exact };
  readonly lists: readonly PriceList[];
  /** The energy price in kronor a kWh. A month that two lists share is priced by their days. */
  readonly rate: Exact;
  readonly lines: readonly SettledLine[];
  readonly amount: Exact;
}

/** One reading for several months, in proportion to their estimates. */
export function spreadReading(reading: Exact, estimates: readonly Exact[]): Exact[] {
  if (estimates.length === 1) return [reading];
  const estimated = Exact.sum(estimates);
  if (!estimated.isZero()) return estimates.map((own) => reading.times(own).over(estimated));
  throw new FjvError(
    "Preliminärt är 0 för alla månader, så verkligt kan inte fördelas. Ange ett värde per månad.",
  );
}

const onlyMonth = ({ months }: Slice): UsedMonth => months[0] as UsedMonth;

function differingLines(estimated: Slice, actual: Slice, basis: VatBasis): SettledLine[] {
  const [before, after] = [chargesFor(estimated), chargesFor(actual)];
  const quantityOf = (charges: readonly Charge[], price: Price): Exact =>
    charges.find((charge) => charge.price === price)?.quantity ?? Exact.ZERO;
  return [...new Set([...after, ...before].map(({ price }) => price))].flatMap((price) => {
    const quantity = quantityOf(after, price).minus(quantityOf(before, price));
    const rate = inBasis(rateOf(price), actual.list, basis);
    if (quantity.isZero() && price.kind.id !== "energy") return [];
    return [{ label: price.name, quantity, unit: price.unit.quantity, rate, amount: quantity.times(rate) }];
  });
}

function energyRate(slice: Slice, basis: VatBasis): Exact {
  const { monthOfYear, shareOfMonth } = onlyMonth(slice).time;
  const price = slice.level.prices.find(
    ({ kind, months }) => kind.id === "energy" && months.includes(monthOfYear),
  );
  return price ? inBasis(rateOf(price), slice.list, basis).times(shareOfMonth) : Exact.ZERO;
}

/** Prices each month with both sides' figures. What differs is settled, so the yearly fees are not. */
export function settle(history: PriceHistory, request: SettlementRequest, basis: VatBasis): SettledMonth[] {
  const { estimated, actual } = request;
  const [before, after] = [
    settledSlices(history, request, estimated),
    settledSlices(history, request, actual),
  ];
  return request.months.map((month, at) => {
    const [billed, read] = [before[at] as Slice[], after[at] as Slice[]];
    const lines = read.flatMap((slice, part) => differingLines(billed[part] as Slice, slice, basis));
    const energy = { estimated: estimated.energy[at] as Exact, actual: actual.energy[at] as Exact };
    const [estimatedFlow, actualFlow] = [estimated.flow?.[at], actual.flow?.[at]];
    return {
      month,
      ...energy,
      difference: energy.actual.minus(energy.estimated),
      flow: estimatedFlow && actualFlow && { estimated: estimatedFlow, actual: actualFlow },
      lists: read.map(({ list }) => list),
      rate: Exact.sum(read.map((slice) => energyRate(slice, basis))),
      lines,
      amount: Exact.sum(lines.map(({ amount }) => amount)).round(2),
    };
  });
}
