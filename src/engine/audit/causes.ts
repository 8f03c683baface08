import { Exact } from "../exact";
import { outdatedReason } from "../tariff/list-notes";
import { finding, type Finding } from "./finding";
import { lastPartOf, type Deviation, type Unstated, type Variant } from "./mistake";
import { MISTAKES } from "./mistakes";
import { unitDoubt } from "./mistakes/wrong-unit";
import { findSeasonSplit } from "./season-split";
import { describeUnknown } from "./unknown-cause";

/** Leaves room for öresavrundning and for lines rounded another way. */
const MATCH = Exact.ONE;

function bestFit(variants: readonly Variant[], { basis, billed, computed }: Deviation): Variant | undefined {
  let best: { variant: Variant; miss: Exact } | undefined;
  for (const variant of variants) {
    const total = variant.totals[basis];
    const miss = total.minus(billed).abs();
    if (miss.isAbove(MATCH) || (best && !miss.isBelow(best.miss))) continue;
    // A mistake too small to tell from rounding counts only if it fits to the öre.
    if (miss.isZero() || total.minus(computed).abs().isAbove(MATCH)) best = { variant, miss };
  }
  return best?.variant;
}

/** Each known mistake that gives the billed amount. */
export function findMistakes(deviation: Deviation, unstated: Unstated): Finding[] {
  const found: Finding[] = [];
  for (const { kind, variants } of MISTAKES) {
    const variant = bestFit(variants(deviation.right, deviation), deviation);
    if (variant) found.push(finding(kind, variant.describe(), variant.doubt?.(unstated)));
  }
  return found;
}

/** For a deviation that no mistake explains. `mayBeSplit` is false where a fee is known to be wrong. */
export function findOtherCauses(deviation: Deviation, mayBeSplit: boolean, unstated: Unstated): Finding[] {
  const { right, basis, billed, computed } = deviation;
  const target = { amount: billed.minus(right.extra[basis]), basis };
  const isRounded = billed.equals(computed.round(0));
  const split = mayBeSplit && !isRounded && findSeasonSplit(right, target);
  if (split) return [split];
  const { list, period } = lastPartOf(right);
  const age = outdatedReason(list, period.last);
  const figures = isRounded
    ? "beloppet är det beräknade, avrundat till hela kronor"
    : describeUnknown(deviation, target);
  const unknown = finding("unknown", figures, unitDoubt(deviation, unstated));
  return age ? [unknown, finding("outdated-list", age)] : [unknown];
}
