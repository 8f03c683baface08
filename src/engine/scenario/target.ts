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
  const floor = revenue.minus(carried);
  if (!target.isBelow(floor)) return target.minus(revenue).over(carried);
  throw new FjvError(
    `Målintäkt ${formatKronor(target)} är lägre än de övriga posternas ${formatKronor(floor)}. Höj målet eller välj en annan post.`,
  );
}
