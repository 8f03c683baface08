import { attempt, FjvError } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { FJV } from "../../../functions";
import { readQuantity } from "../../../input/values/numbers";
import { optionsText, typedCell, typedPercent } from "../../shared/typed-cell";
import { draftTable, readDraft } from "../form/draft-table";
import { MISPLACED, MISTYPED, priceSlips } from "./price-slips";
import { listTraps, type Trap, type Trial } from "./traps";

export interface Fit {
  /** Absent where the list fits as it is typed. */
  readonly trap?: Trap;
  /** Set where it fits only with a winter share that the example does not state. */
  readonly winterShare?: Exact;
}

export interface ExampleVerdict {
  readonly total: Exact;
  /** By the list as typed, or why it has no price. */
  readonly computed: Exact | FjvError;
  readonly fits: readonly Fit[];
}

/** The shares of a year's use that suppliers' examples put in November–March. */
const [LEAST_WINTER, MOST_WINTER] = [Exact.ratio(55, 100), Exact.ratio(75, 100)];

/** An example is often rounded to tens or hundreds, which is believed up to a thousandth of it. */
function toleranceFor(total: Exact): Exact {
  const isRoundedTo = (step: number): boolean => {
    const steps = total.over(Exact.of(step));
    return steps.equals(steps.round(0)) && !steps.isBelow(Exact.of(500));
  };
  return Exact.of(isRoundedTo(100) ? 50 : isRoundedTo(10) ? 5 : 1);
}

function priceExample({ draft, example }: Trial, winterShare?: Exact): Exact | FjvError {
  const { use, capacity, flow, basis, options } = example;
  const vinterandel = winterShare
    ? `${winterShare.toNumber() * 100} %`
    : typedPercent(options.vinterandel ?? "");
  const text = optionsText({ ...options, vinterandel });
  return attempt(() =>
    Exact.of(
      Number(
        FJV.ARSKOSTNAD(
          draftTable(draft),
          typedCell(use),
          typedCell(capacity),
          typedCell(flow),
          basis,
          text || null,
        ),
      ),
    ),
  );
}

/** The cost is a straight line in the winter's share, so two points find the share that gives the total. */
function findWinterShare(trial: Trial, total: Exact): Exact | undefined {
  const [least, most] = [priceExample(trial, LEAST_WINTER), priceExample(trial, MOST_WINTER)];
  if (least instanceof FjvError || most instanceof FjvError || least.equals(most)) return undefined;
  const along = total.minus(least).over(most.minus(least));
  const isBetween = !along.isNegative() && !along.isAbove(Exact.ONE);
  return isBetween ? LEAST_WINTER.plus(along.times(MOST_WINTER.minus(LEAST_WINTER))) : undefined;
}

/** Prices the supplier's own example. Where that misses its total, finds the slips that would explain it. */
export function fitExample(trial: Trial): ExampleVerdict {
  readDraft(trial.draft);
  const total = readQuantity(trial.example.total, "Årskostnad", "money").value;
  const computed = priceExample(trial);
  const corrected = (trap: Trap | undefined): Trial => trap?.correct(trial) ?? trial;
  const exactly = (traps: readonly (Trap | undefined)[]): Fit[] =>
    traps.flatMap((trap) => {
      const cost = priceExample(corrected(trap));
      return cost instanceof FjvError || cost.minus(total).abs().isAbove(toleranceFor(total))
        ? []
        : [{ trap }];
    });
  const byWinterShare = (traps: readonly (Trap | undefined)[]): Fit[] =>
    traps.flatMap((trap) => {
      const isOpen = !trial.example.options.vinterandel?.trim();
      const winterShare = isOpen ? findWinterShare(corrected(trap), total) : undefined;
      return winterShare ? [{ trap, winterShare }] : [];
    });
  const missBy = (each: Trial): Exact | undefined => {
    const cost = priceExample(each);
    return cost instanceof FjvError ? undefined : cost.minus(total);
  };
  const [singles, pairs] = listTraps(trial);
  // From the simplest explanation to the most far-fetched.
  const searches = [
    () => exactly([undefined]),
    () => exactly([...priceSlips(trial, MISPLACED, missBy), ...singles]),
    () => [...exactly([...priceSlips(trial, MISTYPED, missBy), ...pairs]), ...byWinterShare([undefined])],
    () => byWinterShare(singles),
  ];
  for (const search of searches) {
    const fits = search();
    if (fits.length > 0) return { total, computed, fits };
  }
  return { total, computed, fits: [] };
}
