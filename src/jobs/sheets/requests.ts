import type { Watch } from "../../input/steps";
import { FjvError } from "../../engine/error";

/** Keeps a request well under the 5 MB that Excel on the web accepts. */
export const CELLS_PER_REQUEST = 20_000;

export const rowsPerRequest = (columns: number): number =>
  Math.max(1, Math.floor(CELLS_PER_REQUEST / columns));

export const CANCELLED = new FjvError("Avbrutet.", "value", { problem: "cancelled" });

/** Shows progress, lets the page draw it, and stops if the user has cancelled. */
export async function betweenRequests({ signal, onProgress }: Watch, share: number): Promise<void> {
  onProgress?.(share);
  await new Promise((resume) => setTimeout(resume));
  if (signal?.aborted) throw CANCELLED;
}
