import type { Month } from "../calendar";
import { aFewInWords } from "../meter/month-total";
import type { Spikes } from "../meter/month-spikes";
import { monthLabel } from "../swedish";

export const SPIKES_ARE_REAL = "spikar=ja";

/** Names the first spike in these months, and the months of any others. `effect` says what the month is used for. */
export function describeSpikes(spikes: Spikes, months: readonly Month[], effect: string): string | undefined {
  const [first, ...others] = spikes.size > 0 ? months.filter((month) => spikes.has(month)) : [];
  if (first === undefined) return undefined;
  const more = others.length > 0 ? ` Också ${aFewInWords(others, monthLabel)}.` : "";
  return `Månaden ${monthLabel(first)} ${effect} och har ${spikes.get(first)}.${more}`;
}
