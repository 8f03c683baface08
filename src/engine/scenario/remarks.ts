import { Exact } from "../exact";
import { isSameSeries, rateOf, type Price } from "../tariff/price";
import type { PriceList } from "../tariff/price-list";
import { BASE_UNITS } from "../tariff/price-units";
import { inBasis } from "../vat";

/** A figure, and its unit where that shows whether it is money. */
const FIGURE = /(\d+(?:[ \u00a0]\d{3})*(?:[,.]\d+)?) ?(kr|öre|sek|[kmg]w|m³|m²|%|°|tim|år|mån|dag)?/gi;
const MONEY = /^(kr|öre|sek)/i;
/** A printed price may be cut short or rounded. */
const NEAR = Exact.ratio(1, 100);

const pricesIn = (text: string, needsUnit: boolean): Exact[] =>
  [...text.matchAll(FIGURE)]
    .filter(([, , unit]) => (unit ? MONEY.test(unit) : !needsUnit))
    .map(([, figure = ""]) => Exact.parse(figure.replace(/\s/g, "").replace(",", ".")));

/** The price as typed, and in the other units that it may be quoted in. */
const quotesOf = (price: Price): Exact[] => [
  price.value,
  ...BASE_UNITS.filter(({ quantity }) => quantity === price.unit.quantity).map(({ factor }) =>
    rateOf(price).over(factor),
  ),
];

/** A text that quotes a price which is gone no longer holds, nor does one on the lack of a date once there is one. */
export function withoutUntrueRemarks(changed: PriceList, before: PriceList): PriceList {
  const isKept = (price: Price): boolean =>
    changed.prices.some(
      (other) =>
        other === price ||
        (isSameSeries(other, price) && other.value.equals(price.value) && other.months === price.months),
    );
  const gone = before.prices
    .filter((price) => !isKept(price))
    .flatMap(quotesOf)
    .flatMap((value) => (["exkl", "inkl"] as const).map((basis) => inBasis(value.abs(), before, basis)));
  const quotesGone = (text: string, needsUnit: boolean): boolean =>
    pricesIn(text, needsUnit).some((figure) => gone.some((price) => price.minus(figure).abs().isBelow(NEAR)));
  const isNewlyDated = before.validFrom === undefined && changed.validFrom !== undefined;
  return {
    ...changed,
    conditions: before.conditions.filter((text) => !quotesGone(text, true)),
    remarks: before.remarks.filter(
      (text) => !quotesGone(text, false) && !(isNewlyDated && /datum|odaterad/i.test(text)),
    ),
  };
}

const PROPOSAL = "Prisförslag: ";

/** A list's source without what it says of a proposal, which holds only until the prices change again. */
export const withoutProposal = (source: string | undefined): string | undefined =>
  source?.split(PROPOSAL)[0]?.replace(/; $/, "") || undefined;

export const withProposal = (source: string | undefined, text: string): string =>
  [withoutProposal(source), PROPOSAL + text].filter(Boolean).join("; ");
