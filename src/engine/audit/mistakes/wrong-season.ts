import { ALL_MONTHS } from "../../calendar";
import { listInWords, monthsLabel } from "../../swedish";
import { priceLabel } from "../../tariff/price";
import { basePricesOf } from "../../tariff/price-list";
import { lastPartOf, withPrices, type Mistake } from "../mistake";

export const wrongSeason: Mistake = {
  name: "Fel säsongspris",
  variants: (right) => {
    const due = right.invoice.lines.flatMap(({ charge: { price } }) =>
      price.kind.id === "energy" ? [priceLabel(price)] : [],
    );
    return basePricesOf(lastPartOf(right).level, "energy").flatMap((used) =>
      withPrices(
        right,
        `energin har priset för ${monthsLabel(used.months)}, ${priceLabel(used)}, i stället för ${listInWords(due)}`,
        ({ level }) => {
          const price = basePricesOf(level, "energy").find(({ months }) =>
            months.some((month) => month === used.months[0]),
          );
          return [
            ...level.prices.filter(({ kind }) => kind.id !== "energy"),
            { ...(price ?? used), months: ALL_MONTHS },
          ];
        },
      ),
    );
  },
};
