import { totalsOf, vatTermsOf } from "../../billing/invoice";
import type { Exact } from "../../exact";
import { formatKronor, formatPercent } from "../../swedish";
import { withExtra, type Mistake } from "../mistake";

export const doubleVat: Mistake = {
  kind: "double-vat",
  variants: (right) => {
    const terms = { vatBasis: "exkl", vatRate: vatTermsOf(right.invoice).vatRate } as const;
    const describe = (sum: Exact) => (): string =>
      `${formatPercent(terms.vatRate)} moms är lagd på ${formatKronor(sum)}, där momsen redan ingår`;
    const heat = right.invoice.totals.inkl;
    const all = heat.plus(right.extra.inkl);
    const onHeat = { describe: describe(heat), totals: withExtra(totalsOf(heat, terms), right) };
    return right.extra.inkl.isZero()
      ? [onHeat]
      : [onHeat, { describe: describe(all), totals: totalsOf(all, terms) }];
  },
};
