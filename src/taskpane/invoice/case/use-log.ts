import { useCallback, useMemo, useState } from "react";
import type { FjvError } from "../../../engine/error";
import { exampleLog, workbookLog } from "../../../jobs/invoice/log/case-log";
import type { LogEntry } from "../../../jobs/invoice/log/log-entry";
import { failureOf } from "../../../jobs/shared/faults";
import { usePane } from "../../ui/pane-context";
import { useChanges } from "../../ui/use-changes";

export interface Log {
  /** Or why the log cannot be read. */
  readonly entries: readonly LogEntry[] | FjvError;
  readonly add: (entry: LogEntry) => Promise<string>;
}

/** Follows the log's sheet, which the user and her colleagues may change. */
export function useLog(): Log {
  const { workbook, isExample } = usePane();
  const log = useMemo(() => (isExample ? exampleLog() : workbookLog(workbook)), [isExample, workbook]);
  const [entries, setEntries] = useState<Log["entries"]>([]);
  const read = useCallback(
    async (changed?: ReadonlySet<string>) => setEntries(await log.read(changed).catch(failureOf)),
    [log],
  );
  useChanges(workbook, read);
  return useMemo(
    () => ({ entries, add: (entry) => log.add(entry).finally(() => void read()) }),
    [entries, log, read],
  );
}
