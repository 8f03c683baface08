import { useEffect } from "react";
import type { Workbook } from "../../jobs/workbook/workbook";

/** Long enough to gather the many events of one edit. */
const PAUSE_MS = 100;

/** Calls `look` at once, and again after each change in the workbook, with the sheets whose cells changed. */
export function useChanges(workbook: Workbook, look: (sheets: ReadonlySet<string>) => Promise<void>): void {
  useEffect(() => {
    let sheets = new Set<string>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isLooking = false;
    const run = async (): Promise<void> => {
      timer = undefined;
      if (isLooking) return note();
      const changed = sheets;
      [sheets, isLooking] = [new Set(), true];
      await look(changed).finally(() => (isLooking = false));
    };
    const note = (sheet?: string): void => {
      if (sheet !== undefined) sheets.add(sheet);
      timer ??= setTimeout(() => void run(), PAUSE_MS);
    };
    const onFocus = (): void => note();
    const stopWatching = workbook.watchChanges(note);
    window.addEventListener("focusin", onFocus);
    void run();
    return () => {
      stopWatching();
      clearTimeout(timer);
      window.removeEventListener("focusin", onFocus);
    };
  }, [workbook, look]);
}
