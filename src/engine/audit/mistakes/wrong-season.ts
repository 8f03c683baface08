import { ALL_MONTHS } from "../../calendar";
import { listInWords, monthsLabel } from "../../swedish";
import { priceLabel } from "../../tariff/price";
import { lastPartOf, withPrices, type Mistake } from "../mistake";

export const wrongSeason: Mistake = {
  name: "Fel säsongspris",
  variants: (right) => {
    const due = right.invoice.lines.flatMap(({ charge: { price } }) =>
      price.unit.component === "energy" ? [priceLabel(price)] : [],
    );
    return lastPartOf(right).level.energy.flatMap((used) =>
      withPrices(
        right,
        `energin har priset för ${monthsLabel(used.months)}, ${priceLabel(used)}, i stället för ${listInWords(due)}`,
        ({ level }) => {
          const price = level.energy.find(({ months }) => months.some((month) => month === used.months[0]));
          return { energy: [{ ...(price ?? used), months: ALL_MONTHS }] };
        },
      ),
    );
  },
};
