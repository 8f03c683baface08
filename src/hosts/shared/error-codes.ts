/** The errors that the workbook itself gives an FJV formula. */
export type HostError = "spill" | "calc" | "name" | "busy";

/** How each begins, in English and in Swedish. */
const BEGINNINGS: Readonly<Record<HostError, readonly string[]>> = {
  spill: ["#SPILL"],
  calc: ["#CALC", "#KALK", "#BERÄKN"],
  name: ["#NAME", "#NAMN"],
  busy: ["#BUSY", "#GETTING_DATA", "#UPPTAGE", "#HÄMTAR"],
};

export const hostErrorIn = (shown: string): HostError | undefined =>
  (Object.keys(BEGINNINGS) as HostError[]).find((kind) =>
    BEGINNINGS[kind].some((beginning) => shown.startsWith(beginning)),
  );
