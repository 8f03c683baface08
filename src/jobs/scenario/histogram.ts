import { Exact } from "../../engine/exact";
import { signedPercent } from "../shared/wording";

const MOST_BARS = 9;
const LEAST_WIDTH_PERMILLE = 1;

/** 1, 2, 5, 10, 20, … */
const widthAt = (index: number): number =>
  LEAST_WIDTH_PERMILLE * ([1, 2, 5][index % 3] ?? 1) * 10 ** Math.floor(index / 3);

/** Counts changes, given as shares. Each bar is centred on its label, so that 4,999 % and 5,001 % share one. */
export function histogramOf(changes: readonly number[]): { labels: string[]; counts: number[] } {
  if (changes.length === 0) return { labels: [], counts: [] };
  const least = changes.reduce((a, b) => Math.min(a, b));
  const greatest = changes.reduce((a, b) => Math.max(a, b));
  let index = 0;
  const barOf = (change: number): number => Math.round((change * 1000) / widthAt(index));
  while (barOf(greatest) - barOf(least) >= MOST_BARS) index++;
  const first = barOf(least);
  const counts = Array<number>(barOf(greatest) - first + 1).fill(0);
  for (const change of changes) counts[barOf(change) - first] = (counts[barOf(change) - first] ?? 0) + 1;
  return {
    labels: counts.map((_, bar) => signedPercent(Exact.ratio((first + bar) * widthAt(index), 1000))),
    counts,
  };
}
