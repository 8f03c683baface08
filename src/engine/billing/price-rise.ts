import { civilDate } from "../calendar";
import { refusal } from "../error";
import { Exact } from "../exact";
import { remembering, rememberingWeakly } from "../remembering";
import { formatPercent } from "../swedish";
import { priceListOf } from "../tariff/levels";
import type { PriceList } from "../tariff/price-list";
import type { MonthPart } from "./timeline";

/** A yearly rise in all prices. */
export interface PriceRise {
  readonly share: Exact;
  /** The earliest year that it counts from. */
  readonly priceYear?: number;
}

/** How one list's prices were raised. */
export interface Raised {
  readonly share: Exact;
  readonly from: number;
  readonly to: number;
  readonly factor: Exact;
}

type RaisedList = PriceList & { readonly raised?: Raised };

export const raisedBy = (list: RaisedList): Raised | undefined => list.raised;

function yearOfPrices({ validFrom }: PriceList, { priceYear }: PriceRise, year: number): number {
  if (validFrom !== undefined) return Math.max(civilDate(validFrom).year, priceYear ?? 0);
  if (priceYear !== undefined) return priceYear;
  throw refusal(
    `Prislistan är odaterad, så prisökningen har inget år att räknas från. Ange val prisår med det år som priserna gäller, till exempel "prisår=${year - 1}".`,
    { problem: "missing", field: "prisår" },
  );
}

function raisedList(list: PriceList, rise: PriceRise, year: number): RaisedList {
  const from = yearOfPrices(list, rise, year);
  if (from >= year) return list;
  let factor = Exact.ONE;
  for (let each = from; each < year; each++) factor = factor.times(Exact.ONE.plus(rise.share));
  const prices = list.prices.map((price) => ({ ...price, value: price.value.times(factor) }));
  const raised = { share: rise.share, from, to: year, factor };
  return { ...priceListOf({ ...list, prices, printedPrices: [] }), raised };
}

/** A calendar year's months, each on its list with the prices raised to that year. A table's customers share them. */
export const raisedYear = rememberingWeakly((rise: PriceRise) =>
  remembering((year: number) => {
    const raised = rememberingWeakly((list: PriceList) => raisedList(list, rise, year));
    return rememberingWeakly((months: readonly MonthPart[]): readonly MonthPart[] =>
      months.map((time) => ({ ...time, list: raised(time.list) })),
    );
  }),
);

/** `Priserna är höjda med 12,49 %: 4 % om året från 2025 till 2028.` */
export function describeRise({ share, from, to, factor }: Raised): string {
  const change = formatPercent(factor.minus(Exact.ONE).abs());
  const yearly = to - from > 1 ? `: ${formatPercent(share.abs(), 4)} om året` : "";
  return `Priserna är ${share.isNegative() ? "sänkta" : "höjda"} med ${change}${yearly} från ${from} till ${to}.`;
}
