import { readFileSync } from "node:fs";
import path from "node:path";
import { CATALOGUE, type BuiltInList } from "../catalogue";
import { readOrganisationLists } from "../catalogue/organisation";
import { attempt, FjvError, within } from "../engine/error";
import { groupTariffs } from "../engine/tariff/tariffs";
import { readTableFile } from "../input/files/read-table";
import { entriesByList, rowError, type Entry } from "../input/price-table/entries";
import type { Range } from "../input/values/cell";
import { fold, quote } from "../input/values/text";

/** An organisation's own lists, checked. */
export interface ListFile {
  /** One for each sheet, as it was read. */
  readonly tables: readonly Range[];
  readonly lists: readonly BuiltInList[];
  /** What to tell the user of how they will work. */
  readonly notes: readonly string[];
}

export const NO_LISTS: ListFile = { tables: [], lists: [], notes: [] };

function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new FjvError(
      `Filen ${file} går inte att läsa (${code}). Ange en CSV- eller xlsx-fil med prislistor.`,
    );
  }
}

const holdsTable = (rows: Range): boolean =>
  rows.some((cells) => cells.some((cell) => typeof cell === "string" && fold(cell) === "post"));

/** Each visible sheet by its name. A CSV file is one sheet without a name. */
async function readSheets(file: string): Promise<Map<string, Range>> {
  const [bytes, name] = [readBytes(file), path.basename(file)];
  const { rows, sheets } = await readTableFile(bytes, name);
  if (!sheets || sheets.names.length === 1) return new Map([["", rows]]);
  const found = new Map<string, Range>();
  for (const sheet of sheets.names) {
    // An empty sheet is refused by the reader, and is then named among those left out.
    const read = await readTableFile(bytes, name, { sheet }).catch(() => undefined);
    found.set(sheet, read?.rows ?? []);
  }
  return found;
}

const answersTo = (list: BuiltInList, word: string): boolean =>
  [list.id, list.name].map(fold).includes(fold(word));
const covers = (list: BuiltInList, word: string): boolean => list.places.map(fold).includes(fold(word));

/** A word that already means a list must go on meaning it, or formulas would change their answers. */
function checkNames(list: BuiltInList, entries: readonly Entry[], earlier: readonly BuiltInList[]): void {
  const rowOf = (post: string): { row: number } =>
    entries.find((entry) => entry.post.name === post) ?? entries[0] ?? { row: 1 };
  if (!fold(list.id ?? ""))
    throw rowError(rowOf("Id"), "Listan saknar Id. Lägg till raden Id, till exempel med värdet aby-2027.");
  for (const [post, word] of [
    ["Id", list.id],
    ["Namn", list.name],
  ] as const) {
    const builtIn = CATALOGUE.find((other) => answersTo(other, word) || covers(other, word));
    const other = builtIn ?? earlier.find((each) => answersTo(each, word));
    if (other)
      throw rowError(
        rowOf(post),
        `${post} ${quote(word)} hör redan till ${builtIn ? "den inbyggda listan" : "listan"} ${other.id}. Välj ett annat, till exempel med årtalet i.`,
      );
  }
}

function placeNotes(lists: readonly BuiltInList[]): string[] {
  return lists.flatMap((list) =>
    list.places.flatMap((place) => {
      const owner =
        CATALOGUE.find((other) => !other.validFrom && covers(other, place)) ??
        lists.find((other) => answersTo(other, place));
      const remedy = `Skriv "${list.id}" för att få den listan.`;
      if (owner)
        return owner === list ? [] : [`Obs: "${place}" i en formel betyder listan ${owner.id}. ${remedy}`];
      const rival = [...CATALOGUE, ...lists].find(
        (other) =>
          other !== list &&
          covers(other, place) &&
          attempt(() => groupTariffs([other, list])) instanceof FjvError,
      );
      return rival
        ? [
            `Obs: "${place}" i en formel ger ett fel, eftersom ${list.id} gäller samtidigt som ${rival.id}. ${remedy}`,
          ]
        : [];
    }),
  );
}

/** A page can only hold JSON, and an error cell that the reader let pass is in a column that it does not use. */
const withoutErrors = (rows: Range): Range =>
  rows.map((cells) => cells.map((cell) => (cell instanceof Error ? cell.message : cell)));

export async function readListFile(file: string): Promise<ListFile> {
  const sheets = [...(await readSheets(file))];
  const chosen = sheets.some(([, rows]) => holdsTable(rows))
    ? sheets.filter(([, rows]) => holdsTable(rows))
    : sheets;
  const lists: BuiltInList[] = [];
  for (const [sheet, rows] of chosen)
    within(sheet ? `${file}, bladet ${sheet}` : file, () => {
      const entries = entriesByList(rows);
      for (const [index, list] of readOrganisationLists([rows]).entries()) {
        checkNames(list, entries[index] ?? [], lists);
        lists.push(list);
      }
    });
  const skipped = sheets.filter((sheet) => !chosen.includes(sheet));
  return {
    tables: chosen.map(([, rows]) => withoutErrors(rows)),
    lists,
    notes: [
      `Egna prislistor: ${lists.map(({ id }) => id).join(", ")}.`,
      ...skipped.map(([sheet]) => `Obs: Bladet ${sheet} har ingen prislista och är inte med.`),
      ...placeNotes(lists),
    ],
  };
}
