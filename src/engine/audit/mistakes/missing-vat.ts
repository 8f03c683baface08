import { totalsOf, vatTermsOf } from "../../billing/invoice";
import { formatKronor } from "../../swedish";
import { withExtra, type Mistake } from "../mistake";

export const missingVat: Mistake = {
  name: "Moms saknas",
  variants: (right) => {
    const { exkl, inkl } = right.invoice.totals;
    const { vatRate } = vatTermsOf(right.invoice);
    const onHeat = withExtra(totalsOf(exkl, { vatBasis: "inkl", vatRate }), right);
    const onAll = totalsOf(exkl.plus(right.extra.exkl), { vatBasis: "inkl", vatRate });
    const allVat = inkl.plus(right.extra.inkl).minus(onAll.inkl);
    return [
      { figures: `momsen, ${formatKronor(inkl.minus(exkl))}, är inte med i beloppet`, totals: onHeat },
      { figures: `momsen, ${formatKronor(allVat)}, är inte med i beloppet`, totals: onAll },
    ];
  },
};
