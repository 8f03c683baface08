import type { Charge } from "../../charges/kind";
import { Exact } from "../../exact";
import { formatKronor, listInWords } from "../../swedish";
import { isFee, rateOf, type Price } from "../../tariff/price";
import { vatLabel } from "../../vat";
import { lastPartOf, withAmounts, type Mistake } from "../mistake";

const wholeYear = ({ price, quantity }: Charge): Exact => rateOf(price).times(quantity);

/** All the fees, the fixed and the capacity fee, or any one post. */
function feeSets(fees: readonly Price[]): Price[][] {
  const byKind = [...new Set(fees.map(({ kind }) => kind))].map((own) =>
    fees.filter(({ kind }) => kind === own),
  );
  const base = fees.filter(({ kind }) => kind.isBase);
  return byKind.length < 2 ? byKind : [[...fees], ...(base.length < fees.length ? [base] : []), ...byKind];
}

export const yearlyFee: Mistake = {
  kind: "yearly-fee",
  variants: (right) => {
    const last = lastPartOf(right);
    const { lines } = right.invoice;
    const fees = lines.map(({ charge }) => charge.price).filter(({ unit }) => isFee(unit.component));
    return feeSets(fees).map((whole) => {
      const describe = (): string => {
        const charges = lines.flatMap(({ part, charge }) =>
          part === last && whole.includes(charge.price) ? [charge] : [],
        );
        const names = listInWords([...new Set(charges.map(({ price }) => price.name.toLowerCase()))]);
        const year = formatKronor(Exact.sum(charges.map(wholeYear)));
        return `hela årets ${names}, ${year} ${vatLabel(last.list.vatBasis)}, ligger på en enda faktura`;
      };
      return withAmounts(right, describe, ({ part, charge }) =>
        !whole.includes(charge.price) ? undefined : part === last ? wholeYear(charge) : Exact.ZERO,
      );
    });
  },
};
