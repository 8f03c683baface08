import { Exact } from "../../exact";
import { formatKronor, listInWords } from "../../swedish";
import { rateOf, type Component, type Price } from "../../tariff/price";
import { vatLabel } from "../../vat";
import { lastPartOf, withParts, type Mistake } from "../mistake";

const FEES: readonly (readonly Component[])[] = [["fixed", "capacity"], ["fixed"], ["capacity"]];

export const yearlyFee: Mistake = {
  name: "Årsavgift på en månad",
  variants: (right) => {
    const last = lastPartOf(right);
    return FEES.flatMap((components) => {
      const isWhole = (price: Price): boolean => components.includes(price.unit.component);
      const charges = right.invoice.lines.flatMap(({ part, charge }) =>
        part === last && isWhole(charge.price) ? [charge] : [],
      );
      const names = listInWords([...new Set(charges.map(({ price }) => price.name.toLowerCase()))]);
      const year = Exact.sum(charges.map(({ price, quantity }) => rateOf(price).times(quantity)));
      const figures = `hela årets ${names}, ${formatKronor(year)} ${vatLabel(last.list.vatBasis)}, ligger på en enda faktura`;
      return withParts(right, figures, (part) => ({
        feeShare: (price) =>
          !isWhole(price) ? part.feeShare(price) : part === last ? Exact.ONE : Exact.ZERO,
      }));
    });
  },
};
