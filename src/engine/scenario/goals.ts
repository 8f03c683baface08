import { refusal, type FjvError } from "../error";
import { Exact } from "../exact";
import { formatKronor, formatPercent } from "../swedish";
import { totalOf, type CustomerBase, type Parts } from "./customer-base";

/** What a board asks of a price list. What is left out stays as it is. */
export interface Goals {
  readonly revenue?: { readonly change: Exact } | { readonly sum: Exact };
  readonly fixedShare?: Exact;
  /** No customer's cost rises by more than this share. */
  readonly cap?: Exact;
}

/** What some prices give on a tariff's customers, unrounded. */
export interface Yield {
  readonly revenue: Exact;
  readonly fixedShare: Exact;
  /** Of any customer's cost, as a share. */
  readonly greatestRise: Exact;
}

export interface Design extends Yield {
  /** What the fixed and the variable prices are multiplied by. */
  readonly factors: Parts;
}

export interface Solution {
  readonly before: Omit<Yield, "greatestRise">;
  readonly wanted: Omit<Yield, "greatestRise">;
  /** The goals or, where they conflict, the nearest to them. */
  readonly reached: Design;
  /** Set where the cap holds something back. Against `reached`, it is what the cap costs. */
  readonly withoutCap?: Design;
  /** Set where a goal is missed. A fixed share that gives way to the cap is not. */
  readonly unmet?: FjvError;
}

/** Sums over many customers keep 40 decimals, so a cap that equals the rise may be passed by a trace. */
const TRACE = Exact.parse("1e-25");
const LEAST_SHARE_OF_REVENUE = Exact.ratio(1, 100);

const percent = (share: Exact): string => formatPercent(share, 2);
const weighed = (factors: Parts, parts: Parts): Exact =>
  factors.fixed.times(parts.fixed).plus(factors.variable.times(parts.variable));

function designAt(onList: Parts, exposed: readonly Parts[], revenue: Exact, fixedShare: Exact): Design {
  // A part that yields nothing keeps its prices.
  const factorFor = (share: Exact, part: Exact): Exact =>
    part.isZero() ? Exact.ONE : revenue.times(share).over(part);
  const factors = {
    fixed: factorFor(fixedShare, onList.fixed),
    variable: factorFor(Exact.ONE.minus(fixedShare), onList.variable),
  };
  const greatest = exposed.map((parts) => weighed(factors, parts)).reduce((a, b) => Exact.max(a, b));
  return { revenue, fixedShare, factors, greatestRise: greatest.minus(Exact.ONE) };
}

/** The fixed share nearest `wanted` at which no customer passes the cap, if there is one. */
function shareWithinCap(
  onList: Parts,
  exposed: readonly Parts[],
  wanted: Design,
  cap: Exact,
): Exact | undefined {
  if (!onList.fixed.isAbove(Exact.ZERO) || !onList.variable.isAbove(Exact.ZERO)) {
    const own = onList.fixed.over(totalOf(onList));
    return designAt(onList, exposed, wanted.revenue, own).greatestRise.isAbove(cap.plus(TRACE))
      ? undefined
      : own;
  }
  const room = Exact.ONE.plus(cap).over(wanted.revenue);
  let [least, most] = [Exact.ZERO, Exact.ONE];
  for (const { fixed, variable } of exposed) {
    // For each krona of revenue, the customer's cost is a straight line in the fixed share.
    const start = variable.over(onList.variable);
    const slope = fixed.over(onList.fixed).minus(start);
    if (slope.isZero()) {
      if (start.isAbove(room.plus(TRACE))) return undefined;
      continue;
    }
    const bound = room.minus(start).over(slope);
    if (slope.isNegative()) least = Exact.max(least, bound);
    else most = Exact.min(most, bound);
  }
  return least.isAbove(most.plus(TRACE)) ? undefined : Exact.min(most, Exact.max(least, wanted.fixedShare));
}

export function revenueWanted({ revenue }: Goals, today: Exact): Exact {
  if (!revenue) return today;
  if ("change" in revenue) return today.times(Exact.ONE.plus(revenue.change));
  if (!revenue.sum.isBelow(today.times(LEAST_SHARE_OF_REVENUE))) return revenue.sum;
  throw refusal(
    `Intäkt ${formatKronor(revenue.sum)} är under 1 % av dagens ${formatKronor(today)}. Ange hela årets intäkt i kronor, eller en ändring som 4 %.`,
    { problem: "unlikely", field: "intäkt" },
  );
}

/** Only a part that yields something today can be made to yield more. */
function unreachableShare({ fixed, variable }: Parts, share: Exact, own: Exact): FjvError | undefined {
  const fits = (wanted: Exact, part: Exact): boolean =>
    wanted.isZero() || (!part.isZero() && wanted.isNegative() === part.isNegative());
  const lacking = !fits(share, fixed)
    ? "Fast och Effekt"
    : !fits(Exact.ONE.minus(share), variable) && "Energi och Flöde";
  if (!lacking) return undefined;
  return refusal(
    `Fast andel ${percent(share)} går inte att nå, eftersom ${lacking} inte ger någon intäkt. Med listans poster blir den ${percent(own)}. Lägg till ett sådant pris, eller ta bort målet.`,
    { problem: "unlikely", field: "fast andel" },
  );
}

function capBelowRise(cap: Exact, today: Exact, wanted: Exact, reached: Design, needed: Exact): FjvError {
  const change = (revenue: Exact): string => percent(revenue.over(today).minus(Exact.ONE));
  const enough = needed.times(Exact.of(10_000)).ceil().over(Exact.of(10_000));
  return refusal(
    `Intäkten kan inte ändras med ${change(wanted)} när största höjning är ${percent(cap)}. Inom taket går det att nå ${change(reached.revenue)}, ${formatKronor(reached.revenue.round(2))}. Sänk intäktsmålet, eller höj taket till ${percent(enough)}.`,
    { problem: "unlikely", field: "största höjning" },
  );
}

/** Revenue and every customer's cost are linear in the two factors, so they are solved and not searched for. */
export function solveGoals(base: CustomerBase, goals: Goals): Solution {
  const [paid, onList, exposed] = [base.before(), base.onList(), base.exposed()];
  const [today, yielded] = [totalOf(paid), totalOf(onList)];
  if (!today.isAbove(Exact.ZERO) || !yielded.isAbove(Exact.ZERO))
    throw refusal("Kunderna ger ingen intäkt, så inga priser når målen. Kontrollera kundtabellen.", {
      problem: "missing",
    });
  const before = { revenue: today, fixedShare: paid.fixed.over(today) };
  const wanted = { revenue: revenueWanted(goals, today), fixedShare: goals.fixedShare ?? before.fixedShare };
  const ownShare = onList.fixed.over(yielded);
  const unmet = unreachableShare(onList, wanted.fixedShare, ownShare);
  const free = designAt(onList, exposed, wanted.revenue, unmet ? ownShare : wanted.fixedShare);
  const { cap } = goals;
  if (!cap || !free.greatestRise.isAbove(cap.plus(TRACE))) return { before, wanted, reached: free, unmet };

  const share = shareWithinCap(onList, exposed, free, cap);
  if (share)
    return {
      before,
      wanted,
      reached: designAt(onList, exposed, wanted.revenue, share),
      withoutCap: free,
      unmet,
    };
  // With one factor for all prices, the rise is spread as evenly as it can be.
  const needed = designAt(onList, exposed, wanted.revenue, ownShare).greatestRise;
  const revenue = wanted.revenue.times(Exact.ONE.plus(cap)).over(Exact.ONE.plus(needed));
  const reached = designAt(onList, exposed, revenue, ownShare);
  return {
    before,
    wanted,
    reached,
    withoutCap: free,
    unmet: capBelowRise(cap, today, wanted.revenue, reached, needed),
  };
}

const MOST_MISSED = Exact.ratio(5, 1000);

/** Why rounded prices will not do, if they will not. */
export function roundingFault(
  { before, reached }: Solution,
  rounded: Yield,
  { cap }: Goals,
): FjvError | undefined {
  const change = ({ revenue }: Yield): Exact => revenue.over(before.revenue).minus(Exact.ONE);
  const miss = change(rounded).minus(change(reached)).abs().isAbove(MOST_MISSED)
    ? `ändras intäkten med ${percent(change(rounded))} i stället för ${percent(change(reached))}`
    : cap &&
      rounded.greatestRise.minus(cap).isAbove(MOST_MISSED) &&
      `blir största höjningen ${percent(rounded.greatestRise)}, över taket ${percent(cap)}`;
  return miss
    ? refusal(`Med avrundade priser ${miss}. Ange fler decimaler.`, {
        problem: "unlikely",
        field: "decimaler",
      })
    : undefined;
}
