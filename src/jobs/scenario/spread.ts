import { Exact } from "../../engine/exact";
import { signedPercent } from "../shared/wording";
import type { CustomerChange, Scenario } from "./scenario-run";

/** How the change falls on the customers. */

const MOST_BARS = 11;
export const MOST_RANKED = 5;

/** In hundredths of a per cent: 10, 20, 50, 100, … */
const widthAt = (index: number): number => ([1, 2, 5][index % 3] ?? 1) * 10 ** Math.floor(1 + index / 3);

export interface Histogram {
  readonly labels: readonly string[];
  /** In hundredths of a per cent. A bar counts the changes above one edge, up to and with the next. */
  readonly edges: readonly number[];
  /** For each series, a count for each bar. */
  readonly counts: readonly (readonly number[])[];
}

export const edgeLabel = (edge: number): string => signedPercent(Exact.ratio(edge, 10_000));

/** Counts changes, given as shares. A round cap ends a bar, so no bar says that a customer within it is above it. */
export function histogramOf(series: readonly (readonly number[])[]): Histogram {
  const changes = series.flat();
  if (changes.length === 0) return { labels: [], edges: [], counts: series.map(() => []) };
  const least = changes.reduce((a, b) => Math.min(a, b));
  const greatest = changes.reduce((a, b) => Math.max(a, b));
  let index = 0;
  const barOf = (change: number): number => Math.ceil(Math.round(change * 10_000) / widthAt(index));
  while (barOf(greatest) - barOf(least) >= MOST_BARS) index++;
  const [first, width] = [barOf(least), widthAt(index)];
  const bars = Array.from({ length: barOf(greatest) - first + 1 }, (_, bar) => first + bar);
  return {
    labels: bars.map(
      (bar) => `${edgeLabel((bar - 1) * width).replace(/\s%/, "")} till ${edgeLabel(bar * width)}`,
    ),
    edges: [first - 1, ...bars].map((bar) => bar * width),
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
