import { unreadableFormat } from "./file-format";
import { damagedFile, listElements, listParts, partKey } from "./xlsx-parts";

/** Where a workbook's parts lie in its archive. */
export interface WorkbookParts {
  /** The visible worksheets. */
  readonly sheets: readonly { readonly name: string; readonly key: string }[];
  readonly hiddenSheets: WorkbookParts["sheets"];
  readonly strings?: string;
  readonly styles?: string;
  readonly countsFrom1904: boolean;
}

export interface Relation {
  readonly id?: string;
  /** The last word of its type, which is the same in strict and transitional files. */
  readonly kind: string;
  readonly key?: string;
}

const folderOf = (key: string): string => key.slice(0, key.lastIndexOf("/") + 1);

/** What the part `source` points to; `""` is the archive itself. */
export function readRelations(bytes: Uint8Array, parts: ReadonlySet<string>, source: string): Relation[] {
  const folder = folderOf(source);
  const listing = `${folder}_rels/${source.slice(folder.length)}.rels`;
  if (!parts.has(listing)) return [];
  return listElements(bytes, listing).map(([, { Id, Type = "", Target = "" }]) => {
    // Some writers count from the top of the archive without saying so.
    const places = /^[/\\]/.test(Target) ? [Target] : [folder + Target, Target];
    const kind = Type.slice(Type.lastIndexOf("/") + 1).toLowerCase();
    return { id: Id, kind, key: places.map(partKey).find((key) => parts.has(key)) };
  });
}

/** Follows the relationships, and falls back on the usual names where a writer has left one out. */
export function findWorkbookParts(bytes: Uint8Array): WorkbookParts {
  const parts = listParts(bytes);
  const named = (name: string): string | undefined =>
    [...parts].find((key) => `/${key}`.endsWith(`/${name}`));
  const find = (relations: readonly Relation[], kind: string, usualName: string): string | undefined =>
    relations.find((relation) => relation.kind === kind)?.key ?? named(usualName);

  const main = find(readRelations(bytes, parts, ""), "officedocument", "workbook.xml");
  const workbook = main && !main.endsWith(".bin") ? listElements(bytes, main) : [];
  if (!main || workbook[0]?.[0] !== "workbook")
    throw unreadableFormat("ett zip-arkiv eller ett annat dokument än xlsx");
  const relations = readRelations(bytes, parts, main);
  const sheets = workbook
    .filter(([element]) => element === "sheet")
    .flatMap(([, sheet], index) => {
      const [, id] = Object.entries(sheet).find(([attribute]) => /(^|:)id$/.test(attribute)) ?? [];
      const relation = relations.find((candidate) => id !== undefined && candidate.id === id);
      if (relation && relation.kind !== "worksheet") return [];
      const key = relation ? relation.key : named(`sheet${index + 1}.xml`);
      return key ? [{ name: sheet.name ?? "", key, isHidden: /hidden/i.test(sheet.state ?? "") }] : [];
    });
  if (sheets.every(({ isHidden }) => isHidden)) throw damagedFile();
  return {
    sheets: sheets.filter(({ isHidden }) => !isHidden),
    hiddenSheets: sheets.filter(({ isHidden }) => isHidden),
    strings: find(relations, "sharedstrings", "sharedstrings.xml"),
    styles: find(relations, "styles", "styles.xml"),
    countsFrom1904: workbook.some(([, { date1904 }]) => date1904 === "1" || date1904 === "true"),
  };
}
