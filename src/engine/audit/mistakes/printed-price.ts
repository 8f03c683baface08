import { listInWords } from "../../swedish";
import { appliesOnLevel, COMPONENTS, priceLabel, sharesAMonth, type Price } from "../../tariff/price";
import type { PriceList } from "../../tariff/price-list";
import { vatLabel } from "../../vat";
import { withPrices, type Mistake } from "../mistake";

/** The printed price may be used in one column or in all. */
const COLUMNS = [...COMPONENTS.map((component) => [component]), COMPONENTS];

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

export const printedPrice: Mistake = {
  kind: "printed-price",
  variants: (right) =>
    (right.invoice.parts.some(({ list }) => list.printedPrices.length > 0) ? COLUMNS : []).flatMap(
      (components) => {
        const swaps = right.invoice.lines.flatMap(({ part: { list }, charge: { price } }) => {
          const printed = printedFor(price, list, components);
          return printed === price
            ? []
            : [
                (): string =>
                  `${priceLabel(printed)} i stället för ${priceLabel(price)} ${vatLabel(list.vatBasis)}`,
              ];
        });
        if (swaps.length === 0) return [];
        return withPrices(
          right,
          () => `prislistans andra prisuppgift är använd, ${listInWords(swaps.map((swap) => swap()))}`,
          ({ list, level }) => level.prices.map((price) => printedFor(price, list, components)),
        );
      },
    ),
};
