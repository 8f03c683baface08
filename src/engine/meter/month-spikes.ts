import type { Month } from "../calendar";
import type { Exact } from "../exact";
import { startOf, STEADY_CLOCK } from "./clock";
import { remarksByMonth } from "./month-remarks";
import { withSpikesMarked } from "./outliers";

/** The months that hold a spike or a leap, with the words of their status. */
export type Spikes = ReadonlyMap<Month, string>;

const SPIKE_IN_STATUS = /(?:^|[:;] ?)((?:spik|språng)\b[^;)]*\)?)/i;
/** A spike is several times the upper decile, and so well over this many times the mean. */
const LEAST_TIMES_MEAN = 2.5;

/** The first spike or leap that a month's status names. */
export const spikeInStatus = (status: string): string | undefined => SPIKE_IN_STATUS.exec(status)?.[1];

/** A quick test that spares nearly every history the search. After a 0, a lower value is a spike. */
function mayHaveSpike(use: ReadonlyMap<Month, Exact>): boolean {
  let [sum, highest] = [0, 0];
  for (const value of use.values()) {
    const kWh = value.toNumber();
    if (kWh === 0) return true;
    sum += kWh;
    highest = Math.max(highest, kWh);
  }
  return highest * use.size > sum * LEAST_TIMES_MEAN;
}

/** The spikes that MANADSVARDEN would name in these months. */
export function findMonthSpikes(use: ReadonlyMap<Month, Exact>): [Month, string][] {
  if (!mayHaveSpike(use)) return [];
  const clock = STEADY_CLOCK;
  const months = [...use]
    .sort(([a], [b]) => a - b)
    .map(([month, value]) => ({ start: startOf(month, clock), end: startOf(month + 1, clock), value }));
  const uses = withSpikesMarked(months).filter(({ outlier }) => outlier);
  return [...remarksByMonth({ uses, clock, kind: "förbrukning" })].map(([month, remarks]) => [
    month,
    spikeInStatus(remarks.join("; ")) ?? "",
  ]);
}
