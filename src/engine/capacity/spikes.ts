import type { Month } from "../calendar";
import { refusal, type FjvError } from "../error";
import { aFewInWords } from "../meter/month-total";
import type { Spikes } from "../meter/month-spikes";
import { monthLabel } from "../swedish";

export const SPIKES_ARE_REAL = "spikar=ja";

const ADVICE = `Rätta värdet, eller ange val "${SPIKES_ARE_REAL}" om det stämmer.`;

/** Names the first spike in these months, and the months of any others. `effect` says what it does to the result. */
export function describeSpikes(spikes: Spikes, months: readonly Month[], effect: string): string | undefined {
  const [first, ...others] = spikes.size > 0 ? months.filter((month) => spikes.has(month)) : [];
  if (first === undefined) return undefined;
  const more = others.length > 0 ? ` Också ${aFewInWords(others, monthLabel)}.` : "";
  return `Historik ${monthLabel(first)}: ${spikes.get(first)} ${effect}.${more}`;
}

/** A spike that is counted until the user corrects it or vouches for it. */
export const spikeDoubt = (description: string): FjvError =>
  refusal(`${description} ${ADVICE}`, { problem: "unlikely", table: "Historik", option: SPIKES_ARE_REAL });
