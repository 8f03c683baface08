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
  /** What is left undone until the user has answered. */
  readonly question?: {
    readonly text: string;
    readonly answers: Readonly<Record<string, () => Promise<Receipt>>>;
  };
}

export interface Delivery {
  readonly kind: TableKind;
  readonly sources: readonly TableSource[];
  /** The first source takes the place of the table that is there. */
  readonly replaces: boolean;
  readonly sheetName?: string;
  /** The user has said that the files are about the same thing as the table, although their titles differ. */
  readonly ignoresTitles?: boolean;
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

const saying = (message: string) => (): Promise<Receipt> => Promise.resolve({ message });

function askWhichValues(
  store: TableStore,
  kind: TableKind,
  sources: readonly TableSource[],
  count: number,
): Receipt["question"] {
  const overwrite = async (): Promise<Receipt> => {
    for (const source of sources) {
      const table = keptIn(store, kind);
      await store.edit(kind, table, { changes: planAddition(kind, table, source).updates, addedRows: [] });
    }
    return { message: "Tabellen har fått de nya värdena." };
  };
  return {
    text: `${counted(count, "rad", "rader")} finns redan i tabellen, men med andra värden. Vilka ska gälla?`,
    answers: { "De nya": overwrite, Tabellens: saying("Tabellens värden står kvar.") },
  };
}

/** Makes the sources the workbook's table, or adds their new rows to it. */
export async function receiveTables(
  store: TableStore,
  delivery: Delivery,
  watch: Watch = {},
): Promise<Receipt> {
  const { kind, sources, replaces, sheetName, ignoresTitles } = delivery;
  const messages: string[] = [];
  const conflicting: TableSource[] = [];
  let differing = 0;
  for (const [index, source] of sources.entries()) {
    if (replaces && index === 0) {
      refuseUnreadable(kind, source);
      await store.take(kind, source, sheetName, watch);
      messages.push(...(source.remarks ?? []));
      continue;
    }
    const table = keptIn(store, kind);
    const addition = planAddition(kind, table, source);
    if (addition.otherTitle && !ignoresTitles) {
      const rest = {
        kind,
        sources: [...conflicting, ...sources.slice(index)],
        replaces: false,
        ignoresTitles: true,
      };
      const text = `Ovanför rubrikerna i ${source.origin} står ”${addition.otherTitle}”, vilket inte står i tabellen. Gäller filen samma mätare, station eller kunder?`;
      const declined = saying(
        "Filen har inte lagts till. Flera mätare kan stå i samma tabell om den har en kolumn Anläggning.",
      );
      return {
        message: messages.join(" "),
        question: { text, answers: { Ja: () => receiveTables(store, rest), Nej: declined } },
      };
    }
    await store.edit(kind, table, addition.edit, watch);
    messages.push(
      ...(source.remarks ?? []),
      (sources.length > 1 ? `${source.origin}: ` : "") + describeAddition(addition),
    );
    if (addition.differingRows > 0) conflicting.push(source);
    differing += addition.differingRows;
  }
  return {
    message: messages.join(" "),
    question: differing > 0 ? askWhichValues(store, kind, conflicting, differing) : undefined,
  };
}
