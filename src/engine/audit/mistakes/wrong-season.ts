import { ALL_MONTHS, type MonthOfYear } from "../../calendar";
import { listInWords, monthName } from "../../swedish";
import { priceLabel, rateOf, type Price } from "../../tariff/price";
import { lastPartOf, withPrices, type Mistake } from "../mistake";
import { mayExplain } from "../proportion";

const isEnergy = ({ kind }: Price): boolean => kind.id === "energy";

/** `november–mars`, or `april och oktober–november` */
function monthsInWords(months: readonly MonthOfYear[]): string {
  const starts = months.filter((month) => !months.includes((month + 11) % 12));
  const endOf = (month: MonthOfYear): MonthOfYear =>
    months.includes((month + 1) % 12) ? endOf((month + 1) % 12) : month;
  const runs = starts.map((start) => [...new Set([start, endOf(start)])].map(monthName).join("–"));
  return listInWords(runs) || "hela året";
}

export const wrongSeason: Mistake = {
  kind: "wrong-season",
  variants: (right, deviation) => {
    const due = right.invoice.lines.map(({ charge }) => charge.price).filter(isEnergy);
    const [only, second] = due;
    const mayFit = (used: Price): boolean =>
      !only ||
      !!second ||
      rateOf(only).isZero() ||
      mayExplain(deviation, "energy", rateOf(used).over(rateOf(only)));
    const others = lastPartOf(right).level.prices.filter(
      (used) => isEnergy(used) && due.some((price) => price !== used) && mayFit(used),
    );
    return others.flatMap((used) =>
      withPrices(
        right,
        () =>
          `energin har priset för ${monthsInWords(used.months)}, ${priceLabel(used)}, i stället för ${listInWords(due.map(priceLabel))}`,
        ({ level: { prices } }) => {
          const own = prices.find(
            (price) => isEnergy(price) && price.months.some((month) => month === used.months[0]),
          );
          return [...prices.filter((price) => !isEnergy(price)), { ...(own ?? used), months: ALL_MONTHS }];
        },
      ),
    );
  },
};
