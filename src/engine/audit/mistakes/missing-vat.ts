import { totalsOf, vatTermsOf, type InvoiceTotals } from "../../billing/invoice";
import { formatKronor } from "../../swedish";
import type { ReadingDoubt } from "../finding";
import { withExtra, type Mistake, type Variant } from "../mistake";

const MAY_BE_NET: ReadingDoubt = {
  option: "belopp=exkl",
  advice:
    'Det kan bero på vår läsning, eftersom rubriken inte nämner moms. Ange val "belopp=exkl" om beloppen är utan moms, annars "belopp=inkl".',
};

export const missingVat: Mistake = {
  kind: "missing-vat",
  variants: (right) => {
    const { invoice, extra } = right;
    const terms = { vatBasis: "inkl", vatRate: vatTermsOf(invoice).vatRate } as const;
    const variant = (totals: InvoiceTotals): Variant => ({
      describe: () =>
        `momsen, ${formatKronor(invoice.totals.inkl.plus(extra.inkl).minus(totals.inkl))}, är inte med i beloppet`,
      totals,
      doubt: ({ basis }) => (basis ? MAY_BE_NET : undefined),
    });
    const onHeat = variant(withExtra(totalsOf(invoice.totals.exkl, terms), right));
    return extra.inkl.isZero()
      ? [onHeat]
      : [onHeat, variant(totalsOf(invoice.totals.exkl.plus(extra.exkl), terms))];
  },
};
