import { FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
import type { Watch } from "../../input/steps";
import type { TableSource } from "../sheets/sources";
import { describeAddition, planAddition } from "./append";
import type { TableKind } from "./table-kinds";
import { readingOf } from "./table-reading";
import type { TableStore } from "./tables";

export interface Receipt {
  readonly message: string;
  /** Rows that the table has with other values. They are left as they are until the user has chosen. */
  readonly conflict?: { readonly question: string; readonly overwrite: () => Promise<void> };
}

export interface Delivery {
  readonly kind: TableKind;
  readonly sources: readonly TableSource[];
  /** The first source takes the place of the table that is there. */
  readonly replaces: boolean;
  readonly sheetName?: string;
}

function keptIn(store: TableStore, kind: TableKind): TableSource {
  const table = store.current()[kind];
  if (table && !(table instanceof FjvError)) return table;
  throw table ?? new FjvError("Tabellen finns inte längre i arbetsboken. Hämta den igen.");
}

/** What has no header that FJV knows is probably the wrong file, so it is not given a sheet. */
function refuseUnreadable(kind: TableKind, source: TableSource): void {
  const { refusal, columns } = readingOf(kind, source);
  if (refusal && columns.length === 0) throw new FjvError(`${source.origin}: ${refusal.reason}`);
}

async function overwrite(store: TableStore, kind: TableKind, sources: readonly TableSource[]): Promise<void> {
  for (const source of sources) {
    const table = keptIn(store, kind);
    await store.edit(kind, table, { changes: planAddition(kind, table, source).updates, addedRows: [] });
  }
}

/** Makes the sources the workbook's table, or adds their new rows to it. */
export async function receiveTables(
  store: TableStore,
  delivery: Delivery,
  watch: Watch = {},
): Promise<Receipt> {
  const { kind, sources, replaces, sheetName } = delivery;
  const messages = sources.flatMap(({ remarks = [] }) => remarks);
  const conflicting: TableSource[] = [];
  let differing = 0;
  for (const [index, source] of sources.entries()) {
    if (replaces && index === 0) {
      refuseUnreadable(kind, source);
      await store.take(kind, source, sheetName, watch);
      continue;
    }
    const table = keptIn(store, kind);
    const addition = planAddition(kind, table, source);
    await store.edit(kind, table, addition.edit, watch);
    messages.push((sources.length > 1 ? `${source.origin}: ` : "") + describeAddition(addition));
    if (addition.differingRows > 0) conflicting.push(source);
    differing += addition.differingRows;
  }
  const question = `${counted(differing, "rad", "rader")} finns redan i tabellen, men med andra värden. Vilka ska gälla?`;
  return {
    message: messages.join(" "),
    conflict: differing > 0 ? { question, overwrite: () => overwrite(store, kind, conflicting) } : undefined,
  };
}
