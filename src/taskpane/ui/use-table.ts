import { useSyncExternalStore } from "react";
import { FjvError } from "../../engine/error";
import type { TableKind } from "../../jobs/workbook/table-kinds";
import type { KeptTable, KeptTables } from "../../jobs/workbook/tables";
import { usePane } from "./pane-context";

export function useKeptTables(): KeptTables {
  const { tables } = usePane();
  return useSyncExternalStore(tables.subscribe, tables.current);
}

/** The workbook's table of this kind, or the example's. It is the same object until the table changes. */
export function useTable(kind: TableKind): KeptTable | undefined {
  const table = useKeptTables()[kind];
  return table instanceof FjvError ? undefined : table;
}
