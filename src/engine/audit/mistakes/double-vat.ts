import { totalsOf, vatTermsOf } from "../../billing/invoice";
import type { Exact } from "../../exact";
import { formatKronor, formatPercent } from "../../swedish";
import { withExtra, type Mistake } from "../mistake";

export const doubleVat: Mistake = {
  name: "Dubbel moms",
  variants: (right) => {
    const { vatRate } = vatTermsOf(right.invoice);
    const figures = (sum: Exact): string =>
      `${formatPercent(vatRate)} moms är lagd på ${formatKronor(sum)}, där momsen redan ingår`;
    const heat = right.invoice.totals.inkl;
    const all = heat.plus(right.extra.inkl);
    return [
      { figures: figures(heat), totals: withExtra(totalsOf(heat, { vatBasis: "exkl", vatRate }), right) },
      { figures: figures(all), totals: totalsOf(all, { vatBasis: "exkl", vatRate }) },
    ];
  },
};
