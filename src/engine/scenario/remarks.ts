import { Exact } from "../exact";
import { isSameSeries, type Price } from "../tariff/price";
import type { PriceList } from "../tariff/price-list";
import { inBasis } from "../vat";

const FIGURE = /\d+(?:[ \u00a0]\d{3})*(?:[,.]\d+)?/g;
/** A printed price may be cut short or rounded. */
const NEAR = Exact.ratio(1, 100);

const figuresIn = (text: string): Exact[] =>
  (text.match(FIGURE) ?? []).map((figure) => Exact.parse(figure.replace(/\s/g, "").replace(",", ".")));

/** A remark that quotes a price which is gone no longer holds, nor does one on the lack of a date once there is one. */
export function withoutUntrueRemarks(changed: PriceList, before: PriceList): PriceList {
  const isKept = (price: Price): boolean =>
    changed.prices.some(
      (other) =>
        other === price ||
        (isSameSeries(other, price) && other.value.equals(price.value) && other.months === price.months),
    );
  const gone = before.prices
    .filter((price) => !isKept(price))
    .flatMap(({ value }) => (["exkl", "inkl"] as const).map((basis) => inBasis(value.abs(), before, basis)));
  const isNewlyDated = before.validFrom === undefined && changed.validFrom !== undefined;
  const isUntrue = (remark: string): boolean =>
    (isNewlyDated && /datum|odaterad/i.test(remark)) ||
    figuresIn(remark).some((figure) => gone.some((price) => price.minus(figure).abs().isBelow(NEAR)));
  return { ...changed, remarks: before.remarks.filter((remark) => !isUntrue(remark)) };
}
