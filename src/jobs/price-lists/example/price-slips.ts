import { attempt, FjvError } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { formatNumber } from "../../../engine/swedish";
import { readNumber } from "../../../input/values/numbers";
import { withPrice } from "../form/draft";
import { valueLabel } from "../form/draft-table";
import type { Trap, Trial } from "./traps";

const DIGITS = [..."0123456789"];

/** What may have been meant by a typed price, such as 82,5 for 85,2. */
type Slip = (typed: string) => string[];

const atEach = (text: string, change: (before: string, after: string) => string[]): string[] =>
  Array.from({ length: text.length + 1 }, (_, at) => change(text.slice(0, at), text.slice(at))).flat();

/** Two digits in each other's place, or the comma in the wrong one. */
export const MISPLACED: Slip = (typed) => [
  ...atEach(typed, (before, after) => [before + after.replace(/^(\d)(,?)(\d)/, "$3$2$1")]),
  ...atEach(typed.replace(",", ""), (before, after) => [`${before || "0"},${after || "0"}`]),
];

/** One digit wrong, left out or too many. These fit by chance more often. */
export const MISTYPED: Slip = (typed) =>
  atEach(typed, (before, after) => [
    before + after.replace(/^\d/, ""),
    ...DIGITS.flatMap((digit) => [before + digit + after, before + after.replace(/^\d/, digit)]),
  ]);

/**
 * For each price, the one that a slip would have turned into it and that comes nearest the total.
 * The cost is a straight line in any one price, so two points tell what that price would have to be.
 */
export function priceSlips(trial: Trial, slip: Slip, missBy: (trial: Trial) => Exact | undefined): Trap[] {
  const { draft } = trial;
  const miss = missBy(trial);
  return draft.lines.flatMap((line, at) =>
    line.values.flatMap((value, index): Trap[] => {
      const typed = attempt(() => readNumber(value, ""));
      if (!miss || typed instanceof FjvError || !typed.isAbove(Exact.ZERO)) return [];
      const pricedAt =
        (price: Exact) =>
        (each: Trial): Trial => ({
          ...each,
          draft: {
            ...each.draft,
            lines: each.draft.lines.with(at, withPrice(line, index, formatNumber(price, 8))),
          },
        });
      const slope = missBy(pricedAt(typed.times(Exact.of(2)))(trial))
        ?.minus(miss)
        .over(typed);
      if (!slope || slope.isZero()) return [];
      const needed = typed.minus(miss.over(slope));
      const [meant] = slip(formatNumber(typed, 8).replace(/\s/g, ""))
        .filter((text) => /^\d+(,\d+)?$/.test(text))
        .map((text) => Exact.of(Number(text.replace(",", "."))))
        .sort((a, b) => a.minus(needed).abs().compare(b.minus(needed).abs()));
      if (!meant || meant.equals(typed)) return [];
      const condition = `${valueLabel(draft, line, index)} är ${formatNumber(meant, 8)}, inte ${formatNumber(typed, 8)}`;
      return [{ condition, correct: pricedAt(meant) }];
    }),
  );
}
