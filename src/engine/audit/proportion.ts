import type { Invoice } from "../billing/invoice";
import { attempt } from "../error";
import { Exact } from "../exact";
import { levelFor } from "../tariff/levels";
import { inBasis, type VatBasis } from "../vat";
import type { Deviation } from "./mistake";

/**
 * Most invoices have only base posts, on one list without bands. Their total then follows the kWh and the effekt
 * in a straight line, which answers most questions about a deviation without pricing the invoice again.
 */
export type Proportion = Readonly<Record<"energy" | "capacityFee", ProportionalCost>>;

interface ProportionalCost {
  /** Unrounded, and in the deviation's VAT basis. */
  readonly cost: Exact;
  /** The least and the greatest factor on that cost that come near the billed amount. Absent if the cost is 0. */
  readonly factors?: readonly [Exact, Exact];
}

/** A krona for the match, and one for the rounding of the lines. */
const REACH = Exact.of(2);

/** `difference` is billed less computed. */
export function proportionOf(
  { parts, lines }: Invoice,
  difference: Exact,
  basis: VatBasis,
): Proportion | undefined {
  const [part, second] = parts;
  if (
    !part ||
    second ||
    part.list.levelType === "trappa" ||
    part.level.groups.some(({ kind }) => !kind.isBase)
  )
    return undefined;
  const costOf = (id: keyof Proportion): ProportionalCost => {
    const sum = Exact.sumBy(lines, ({ charge }) => (charge.price.kind.id === id ? charge.amount : undefined));
    const cost = inBasis(sum ?? Exact.ZERO, part.list, basis).reduced();
    if (!cost.isAbove(Exact.ZERO)) return { cost };
    const billed = cost.plus(difference);
    return { cost, factors: [billed.minus(REACH).over(cost), billed.plus(REACH).over(cost)] };
  };
  return { energy: costOf("energy"), capacityFee: costOf("capacityFee") };
}

/** False only if the post's cost, multiplied by `factor`, surely misses the billed amount. */
export function mayExplain({ proportion }: Deviation, post: keyof Proportion, factor: Exact): boolean {
  const factors = proportion?.[post].factors;
  return !factors || !(factor.isBelow(factors[0]) || factor.isAbove(factors[1]));
}

/** Whether another effekt, in the list's unit, has the invoice's own prices. */
export function keepsPrices({ right: { invoice, delivery } }: Deviation, capacity: Exact): boolean {
  const [part] = invoice.parts;
  const least = part?.list.capacityRule.minimum ?? Exact.ZERO;
  if (!part || capacity.isZero() || capacity.isBelow(least)) return false;
  return attempt(() => levelFor(part.list, capacity, delivery.yearlyUse)) === part.level;
}
