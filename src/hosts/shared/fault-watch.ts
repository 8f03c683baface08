import type { CellFault } from "../../jobs/workbook/workbook";

/** Long enough to gather a recalculation's many events, or a held arrow key's, into one look-up. */
const PAUSE_MS = 100;

interface FaultWatch {
  /** Calls `refresh` whenever the answer may have changed, until the returned function is called. */
  readonly subscribe: (refresh: () => void) => () => void;
  readonly lookUp: () => Promise<CellFault | undefined>;
}

/** Reports the fault at once and after each change, and drops an answer that a later one has overtaken. */
export function watchFaults(
  { subscribe, lookUp }: FaultWatch,
  listener: (fault: CellFault | undefined) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest = 0;

  async function report(): Promise<void> {
    timer = undefined;
    const turn = ++latest;
    // The user did not ask for this look-up, so its failure is not worth a message.
    const fault = await lookUp().catch(() => undefined);
    if (turn === latest) listener(fault);
  }
  function refresh(): void {
    timer ??= setTimeout(() => void report(), PAUSE_MS);
  }

  const unsubscribe = subscribe(refresh);
  refresh();
  return () => {
    unsubscribe();
    clearTimeout(timer);
    latest++;
  };
}
