import { Exact } from "../../engine/exact";
import { signedPercent } from "../shared/wording";
import type { CustomerChange, Scenario } from "./scenario-run";

/** How the change falls on the customers. */

const MOST_BARS = 9;
export const MOST_RANKED = 5;

/** In thousandths: 1, 2, 5, 10, 20, … */
const widthAt = (index: number): number => ([1, 2, 5][index % 3] ?? 1) * 10 ** Math.floor(index / 3);

export interface Histogram {
  readonly labels: readonly string[];
  /** The least change, in hundredths of a per cent, that each bar after the first counts. */
  readonly edges: readonly number[];
  /** For each series, a count for each bar. */
  readonly counts: readonly (readonly number[])[];
}

export const inHundredths = (share: number): number => Math.round(share * 10_000);

/** Counts changes, given as shares. Each bar is centred on its label, so that 4,99 % and 5,01 % share one. */
export function histogramOf(series: readonly (readonly number[])[]): Histogram {
  const changes = series.flat();
  if (changes.length === 0) return { labels: [], edges: [], counts: series.map(() => []) };
  const least = changes.reduce((a, b) => Math.min(a, b));
  const greatest = changes.reduce((a, b) => Math.max(a, b));
  let index = 0;
  const barOf = (change: number): number => Math.round(inHundredths(change) / (10 * widthAt(index)));
  while (barOf(greatest) - barOf(least) >= MOST_BARS) index++;
  const first = barOf(least);
  const bars = Array.from({ length: barOf(greatest) - first + 1 }, (_, bar) => first + bar);
  return {
    labels: bars.map((bar) => signedPercent(Exact.ratio(bar * widthAt(index), 1000))),
    edges: bars.slice(1).map((bar) => (10 * bar - 5) * widthAt(index)),
    counts: series.map((shares) => bars.map((bar) => shares.filter((share) => barOf(share) === bar).length)),
  };
}

const sharesOf = ({ priced }: Scenario): number[] => priced.flatMap(({ share }) => share ?? []);

export const spreadOf = (scenarios: readonly Scenario[]): Histogram => histogramOf(scenarios.map(sharesOf));

export const countAbove = (scenario: Scenario, cap: Exact): number =>
  sharesOf(scenario).filter((share) => share > cap.toNumber()).length;

/** Those who come off worst and best. Among equals, the table's first is worst off. */
export function extremesOf({ priced }: Scenario): Record<"worst" | "best", CustomerChange[]> {
  const ranked = priced
    .filter(({ share }) => share !== undefined)
    .sort((a, b) => (b.share ?? 0) - (a.share ?? 0));
  const count = Math.min(MOST_RANKED, Math.ceil(ranked.length / 2));
  return { worst: ranked.slice(0, count), best: ranked.slice(count).slice(-count).reverse() };
}
