import { listInWords } from "../../swedish";
import { appliesOnLevel, COMPONENTS, priceLabel, sharesAMonth, type Price } from "../../tariff/price";
import type { PriceList } from "../../tariff/price-list";
import { vatLabel } from "../../vat";
import { withPrices, type Mistake } from "../mistake";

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
  name: "Tryckt pris",
  variants: (right) =>
    [...COMPONENTS.map((component) => [component]), COMPONENTS].flatMap((components) => {
      const swaps = right.invoice.lines.flatMap(({ part: { list }, charge: { price } }) => {
        const printed = printedFor(price, list, components);
        return printed === price
          ? []
          : [`${priceLabel(printed)} i stället för ${priceLabel(price)} ${vatLabel(list.vatBasis)}`];
      });
      if (swaps.length === 0) return [];
      return withPrices(
        right,
        `prislistans andra prisuppgift är använd, ${listInWords(swaps)}`,
        ({ list, level }) => level.prices.map((price) => printedFor(price, list, components)),
      );
    }),
};
