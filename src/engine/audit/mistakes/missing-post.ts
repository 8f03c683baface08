import type { InvoiceLine } from "../../billing/invoice";
import { sumOfLines } from "../../billing/statement";
import { Exact } from "../../exact";
import { formatKronor, listInWords } from "../../swedish";
import { vatLabel } from "../../vat";
import { groupBy } from "../grouping";
import { chargeTopic } from "../lines";
import {
  lastPartOf,
  withAmounts,
  withPrices,
  type Mistake,
  type RightInvoice,
  type Variant,
} from "../mistake";

function leftOut(right: RightInvoice, lines: readonly InvoiceLine[]): Variant {
  const describe = (): string => {
    const names = [...new Set(lines.map(({ charge }) => charge.price.name))];
    const amount = `${formatKronor(sumOfLines(lines))} ${vatLabel(lastPartOf(right).list.vatBasis)}`;
    return `${names.length > 1 ? "raderna" : "raden"} ${listInWords(names)}, ${amount}, är inte med på fakturan`;
  };
  return withAmounts(right, describe, (line) => (lines.includes(line) ? Exact.ZERO : undefined));
}

/** Without its own line, peak energy is most likely billed with the rest of the use. */
function peakAtEnergyPrice(right: RightInvoice, peak: InvoiceLine): Variant[] {
  const { kind, name } = peak.charge.price;
  return withPrices(
    right,
    () => `raden ${name} är inte med på fakturan, och hela förbrukningen har energipriset`,
    ({ level }) => level.prices.filter((price) => price.kind !== kind),
  );
}

export const missingPost: Mistake = {
  kind: "missing-post",
  variants: (right) => {
    const lines = right.invoice.lines.filter(
      ({ charge, amount }) => !charge.price.kind.isBase && !amount.isZero(),
    );
    if (lines.length === 0) return [];
    const wholePosts = groupBy(lines, ({ charge }) => chargeTopic(charge.price)).filter(
      (post) => post.length > 1,
    );
    const peak = lines.find(({ charge }) => charge.price.kind.id === "peakEnergy");
    return [
      ...[...lines.map((line) => [line]), ...wholePosts].map((left) => leftOut(right, left)),
      ...(peak ? peakAtEnergyPrice(right, peak) : []),
    ];
  },
};
