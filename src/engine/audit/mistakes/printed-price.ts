import type { InvoiceLine } from "../../billing/invoice";
import { listInWords } from "../../swedish";
import {
  appliesOnLevel,
  COMPONENTS,
  priceLabel,
  sharesAMonth,
  type Component,
  type Price,
} from "../../tariff/price";
import type { PriceList } from "../../tariff/price-list";
import { vatLabel } from "../../vat";
import { withPrices, type Mistake, type RightInvoice, type Variant } from "../mistake";

function printedFor(price: Price, list: PriceList, components: readonly string[]): Price {
  const printed = list.printedPrices.find(
    (other) =>
      other.kind === price.kind &&
      components.includes(other.unit.component) &&
      sharesAMonth(other, price) &&
      appliesOnLevel(other, price.levelFrom),
  );
  return printed ? { ...price, value: printed.value, unit: printed.unit } : price;
}

function withPrinted(right: RightInvoice, components: readonly Component[]): Variant[] {
  const swapped = right.invoice.lines.filter(
    ({ part, charge: { price } }) => printedFor(price, part.list, components) !== price,
  );
  const describeSwap = ({ part: { list }, charge: { price } }: InvoiceLine): string =>
    `${priceLabel(printedFor(price, list, components))} i stället för ${priceLabel(price)} ${vatLabel(list.vatBasis)}`;
  if (swapped.length === 0) return [];
  return withPrices(
    right,
    () => `prislistans andra prisuppgift är använd, ${listInWords(swapped.map(describeSwap))}`,
    ({ list, level }) => level.prices.map((price) => printedFor(price, list, components)),
  );
}

export const printedPrice: Mistake = {
  kind: "printed-price",
  variants: (right) => {
    if (right.invoice.parts.every(({ list }) => list.printedPrices.length === 0)) return [];
    const printed = COMPONENTS.filter((component) =>
      right.invoice.parts.some(({ list }) =>
        list.printedPrices.some(({ unit }) => unit.component === component),
      ),
    );
    // The printed price may be used in one column or in all.
    const choices = printed.map((component) => [component]);
    return (printed[1] ? [...choices, printed] : choices).flatMap((components) =>
      withPrinted(right, components),
    );
  },
};
