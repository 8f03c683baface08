import type { FjvError } from "../../engine/error";
import type { Watch } from "../../input/steps";
import type { TableSource } from "../sheets/sources";
import { editedRows, type TableEdit } from "./table-edit";
import type { TableKind } from "./table-kinds";

export interface KeptTable extends TableSource {
  /** The header of a column that stands right beside the table but is not part of it. */
  readonly headerBeside?: string;
}

/** Nothing for a kind that the workbook lacks, and an error for a table that is gone or cannot be reached. */
export type KeptTables = Readonly<Partial<Record<TableKind, KeptTable | FjvError>>>;

/** Where the user's tables are kept. A table stays the same object until it changes. */
export interface TableStore {
  readonly current: () => KeptTables;
  /** Returns a function that stops the calls. */
  readonly subscribe: (listener: () => void) => () => void;
  /**
   * A table in the workbook is remembered where it stands, and any other gets a sheet. An earlier table of the kind
   * stays in its cells.
   */
  readonly take: (kind: TableKind, source: TableSource, sheetName?: string, watch?: Watch) => Promise<void>;
  /** Sets the corrected roles and settled doubts, as `val` text. */
  readonly correct: (kind: TableKind, options: string | undefined) => Promise<void>;
  /** Refused if the table is no longer `seen`, since the edit would land on other rows. */
  readonly edit: (kind: TableKind, seen: TableSource, edit: TableEdit, watch?: Watch) => Promise<void>;
  /** Takes in the column beside the table. */
  readonly widen: (kind: TableKind) => Promise<void>;
  /** Leaves the cells. */
  readonly forget: (kind: TableKind) => Promise<void>;
}

export type ExampleTables = Readonly<Partial<Record<TableKind, TableSource>>>;

/** An example's tables, which can be changed without touching the workbook. */
export function exampleStore(example: ExampleTables): TableStore {
  let tables = example;
  const listeners = new Set<() => void>();
  const set = (kind: TableKind, table: TableSource | undefined): Promise<void> => {
    tables = { ...tables, [kind]: table };
    for (const listener of listeners) listener();
    return Promise.resolve();
  };
  return {
    current: () => tables,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    take: (kind, { rows, origin, options }) => set(kind, { rows, origin, options }),
    correct: (kind, options) => set(kind, tables[kind] && { ...tables[kind], options }),
    edit: (kind, seen, edit) => set(kind, { ...seen, rows: editedRows(seen.rows, edit) }),
    widen: () => Promise.resolve(),
    forget: (kind) => set(kind, undefined),
  };
}
