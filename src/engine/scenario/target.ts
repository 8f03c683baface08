import { FjvError } from "../error";
import { Exact } from "../exact";
import { formatKronor } from "../swedish";

/** Revenue is linear in each price, so the share is solved and not searched for. */
export function shareToReach(target: Exact, revenue: Exact, carried: Exact): Exact {
  if (carried.isZero())
    throw new FjvError("Posten ger ingen intäkt, så ingen andel når målet. Välj en annan post.");
  if (target.times(Exact.of(100)).isBelow(revenue)) {
    throw new FjvError(
      `Målintäkt ${formatKronor(target)} är under 1 % av dagens ${formatKronor(revenue)}. Ange hela årets intäkt i kronor.`,
    );
  }
  const share = target.minus(revenue).over(carried);
  if (!share.isBelow(Exact.ONE.negated())) return share;
  // Where bonuses outweigh the fees, the column's revenue is below zero and the limit is a ceiling.
  const [way, remedy] = carried.isNegative() ? ["högre", "Sänk"] : ["lägre", "Höj"];
  throw new FjvError(
    `Målintäkt ${formatKronor(target)} är ${way} än de övriga posternas ${formatKronor(revenue.minus(carried))}. ${remedy} målet eller välj en annan post.`,
  );
}
