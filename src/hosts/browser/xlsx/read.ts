import { FjvError } from "../../../engine/error";
import { contentOf } from "../../../input/files/file-format";
import { checkFileSize } from "../../../input/files/limits";
import { readRelations, type Relation } from "../../../input/files/xlsx-package";
import { damagedFile, listParts } from "../../../input/files/xlsx-parts";
import { readDateStyles } from "../../../input/files/xlsx-workbook";
import { stretch, type Steps } from "../../../input/steps";
import { addressOf } from "../../../jobs/sheets/address";
import type { Area, ChartPlan, DropDown } from "../../../jobs/sheets/plan";
import { overlap } from "../../shared/areas";
import { indexesIn, NEW_SHEET, SPARE, type BookData, type DefinedName, type SheetData } from "../book-data";
import { settingsFromFile } from "./add-in";
import { chartFromFile } from "./charts";
import { colourReader } from "./colours";
import { CHOICES_SHEET, dropDownsFromFile } from "./drop-downs";
import { noteLeftBehind } from "./left-behind";
import { Losses } from "./losses";
import { readCells, readStrings, type Reading, type SheetCells } from "./read-cells";
import { formulaFromFile, type Surroundings } from "./read-formula";
import { FIXED_ADDRESS, placeFormulas, readLayout, readRules } from "./read-sheet";
import { StyleReader } from "./read-styles";
import { MOST, placeAt } from "./references";
import { tableFromFile } from "./tables";
import { PRINT_AREA, PRINT_TITLES, SHEET_STATES } from "./write";
import { usedArea } from "./write-sheet";
import { attributesIn, decoded, find, findAll, isOn, readTree, textIn, type XmlNode } from "./xml";

export interface OpenedFile {
  readonly book: BookData;
  /** What could not be kept, in Swedish. */
  readonly losses: readonly string[];
}

interface Archive {
  readonly parts: ReadonlySet<string>;
  relationsOf(key: string): Relation[];
  tree(key: string | undefined): XmlNode | undefined;
}

interface SheetInFile {
  readonly id: string;
  readonly name: string;
  readonly state?: string;
  readonly relations: readonly Relation[];
  readonly read: SheetCells;
}

/** Names that Excel keeps for its own use. */
const INTERNAL_NAME = /^_xl(fn|pm|eta|chart|cn)\.|^_xlnm\._FilterDatabase$/i;

const notAWorkbook = (): FjvError =>
  new FjvError(
    "Filen är ingen arbetsbok i formatet xlsx, eller så har den ett lösenord. Spara den som xlsx utan lösenord i Excel. En CSV-fil läser du in i panelen.",
  );

const keyOf = (relations: readonly Relation[], kind: string): string | undefined =>
  relations.find((relation) => relation.kind === kind)?.key;

function relationIn(node: XmlNode | undefined, relations: readonly Relation[]): Relation | undefined {
  const [, id] = Object.entries(node?.attributes ?? {}).find(([name]) => /(^|:)id$/.test(name)) ?? [];
  return relations.find((relation) => id !== undefined && relation.id === id);
}

function openArchive(bytes: Uint8Array): Archive {
  checkFileSize(bytes.length);
  if (contentOf(bytes) !== "zip") throw notAWorkbook();
  const parts = listParts(bytes);
  return {
    parts,
    relationsOf: (key) => readRelations(bytes, parts, key),
    tree: (key) => (key === undefined ? undefined : readTree(bytes, key)),
  };
}

function* readSheets(
  archive: Archive,
  workbook: XmlNode,
  relations: readonly Relation[],
  reading: Reading,
): Steps<SheetInFile[]> {
  const listed = findAll(find(workbook, "sheets"), "sheet");
  const sheets: SheetInFile[] = [];
  for (const [index, node] of listed.entries()) {
    const { kind = "worksheet", key } = relationIn(node, relations) ?? {};
    if (kind !== "worksheet") continue;
    const name = decoded(node.attributes.name ?? "");
    if (!key || !name) throw damagedFile();
    const read = yield* stretch(
      readCells(key, name, reading),
      index / listed.length,
      (index + 1) / listed.length,
    );
    sheets.push({
      id: `sheet${index}`,
      name,
      state: node.attributes.state,
      relations: archive.relationsOf(key),
      read,
    });
  }
  if (!sheets.some(({ state }) => !/hidden/i.test(state ?? ""))) throw damagedFile();
  return sheets;
}

function surroundingsOf(
  sheets: readonly SheetInFile[],
  archive: Archive,
  hasFunction: (name: string) => boolean,
): Omit<Surroundings, "names"> {
  const tables = sheets.flatMap(({ name, relations }) =>
    relations.flatMap(({ kind, key }) => {
      const part = kind === "table" && archive.tree(key);
      return part ? tableFromFile(part, name) : [];
    }),
  );
  const cellKey = (sheet: string, { row, column }: Pick<Area, "row" | "column">): string =>
    [sheet.toLowerCase(), row, column].join();
  const spills = new Map(
    sheets.flatMap(({ name, read }) =>
      read.formulas.flatMap(({ spill }) => (spill ? [[cellKey(name, spill), spill] as const] : [])),
    ),
  );
  return {
    tables: new Map(tables.map((table) => [table.name.toUpperCase(), table])),
    hasFunction,
    spillFrom: (sheet, cell) => spills.get(cellKey(sheet, cell)) ?? cell,
  };
}

/** Marks in `kept` the names that cannot be kept, so that formulas that use them are not kept either. */
function readNames(
  workbook: XmlNode,
  around: Surroundings,
  kept: Map<string, boolean>,
  losses: Losses,
): DefinedName[] {
  const nodes = findAll(workbook, "definedName").filter(
    ({ attributes }) => !INTERNAL_NAME.test(attributes.name ?? ""),
  );
  const nameOf = (node: XmlNode): string => decoded(node.attributes.name ?? "");
  for (const node of nodes) kept.set(nameOf(node).toUpperCase(), true);
  return nodes.flatMap((node) => {
    const { localSheetId, hidden, comment } = node.attributes;
    const [name, read] = [nameOf(node), formulaFromFile(textIn(node), around)];
    if (read?.isFixed) losses.add(FIXED_ADDRESS, name);
    if (!read) {
      kept.set(name.toUpperCase(), false);
      losses.add("Namn som pekar på andra filer eller tillägg följde inte med", name);
      return [];
    }
    return {
      name,
      formula: read.formula.slice(1),
      ...(localSheetId !== undefined && { sheetId: `sheet${localSheetId}` }),
      ...(isOn(hidden) && { hidden: true }),
      ...(comment && { comment: decoded(comment) }),
    };
  });
}

function readCharts({ name, relations }: SheetInFile, archive: Archive, losses: Losses): ChartPlan[] {
  const drawing = keyOf(relations, "drawing");
  const charts = drawing ? archive.relationsOf(drawing) : [];
  return (archive.tree(drawing)?.children[0]?.children ?? []).flatMap((anchor) => {
    const relation = relationIn(find(anchor, "chart"), charts);
    const part = archive.tree(relation?.key);
    const chart = part && chartFromFile(anchor, part, name);
    if (!chart)
      losses.add(
        `${relation ? "Andra diagram än enkla stapeldiagram" : "Bilder och figurer"} följde inte med`,
        name,
      );
    else if (decoded(attributesIn(anchor, "cNvPr").descr ?? "") !== chart.title)
      losses.add("Stapeldiagram fick FJV:s utseende", name);
    return chart ?? [];
  });
}

function readDropDowns(sheet: SheetInFile, sheets: readonly SheetInFile[], losses: Losses): DropDown[] {
  return findAll(sheet.read.tree, "dataValidation").flatMap((validation) => {
    const dropDowns = dropDownsFromFile(
      validation,
      (name = sheet.name) => sheets.find((each) => each.name === name)?.read.cellData,
    );
    if (dropDowns.length === 0 || isOn(validation.attributes.showErrorMessage))
      losses.add("Dataverifiering stoppar inte längre felaktiga värden", sheet.name);
    return dropDowns;
  });
}

/** Room for a result as long as any sheet's table, and for the columns that have a width of their own. */
function boundsOf({ read }: SheetInFile, sheets: readonly SheetInFile[]): Area {
  const rows = Math.max(...sheets.map((sheet) => sheet.read.size.rows)) + SPARE.rows;
  const sized = indexesIn(read.columnData).at(-1) ?? 0;
  const columns = Math.max(read.size.columns + SPARE.columns, sized + 1 < MOST.columns ? sized + 1 : 0);
  const wanted = {
    row: 0,
    column: 0,
    rows: Math.max(rows, NEW_SHEET.rows),
    columns: Math.max(columns, NEW_SHEET.columns),
  };
  return overlap(wanted, { row: 0, column: 0, ...MOST }) ?? wanted;
}

/** A print area that saving would work out anyway becomes a mark on its sheet, and any other stays a name. */
function withPrintArea(sheet: SheetData, names: DefinedName[]): SheetData {
  const index = names.findIndex(({ name, sheetId }) => name === PRINT_AREA && sheetId === sheet.id);
  const area = sheet.custom?.printable && placeAt(names[index]?.formula ?? "");
  if (!area) return sheet;
  const isColumns = area.column === 0 && area.rows === MOST.rows;
  if (isColumns || addressOf({ ...area, sheet: undefined }) === addressOf(usedArea(sheet)))
    names.splice(index, 1);
  return isColumns ? { ...sheet, custom: { ...sheet.custom, printColumns: area.columns } } : sheet;
}

/** So does one repeated row. */
function withRepeatedRow(sheet: SheetData, names: DefinedName[]): SheetData {
  const index = names.findIndex(({ name, sheetId }) => name === PRINT_TITLES && sheetId === sheet.id);
  const area = placeAt(names[index]?.formula ?? "");
  if (area?.rows !== 1 || area.columns !== MOST.columns) return sheet;
  names.splice(index, 1);
  return { ...sheet, custom: { ...sheet.custom, repeatedRow: area.row } };
}

function readSettings(archive: Archive, losses: Losses): Record<string, string> {
  const extensions = [...archive.parts].filter((key) => /(^|\/)webextension\d*\.xml$/.test(key));
  const settings = extensions.map((key) => settingsFromFile(archive.tree(key) as XmlNode));
  if (settings.includes(undefined)) losses.add("Kopplingen till andra tillägg följde inte med");
  return Object.fromEntries(settings.flatMap((entries) => entries ?? []));
}

/** `hasFunction` tells which of Excel's own functions can be calculated. */
export function* readXlsx(
  bytes: Uint8Array,
  name: string,
  hasFunction: (name: string) => boolean,
): Steps<OpenedFile> {
  const archive = openArchive(bytes);
  const main = keyOf(archive.relationsOf(""), "officedocument");
  const workbook = main?.endsWith(".xml") ? archive.tree(main) : undefined;
  if (!main || workbook?.children[0]?.name !== "workbook") throw notAWorkbook();
  const relations = archive.relationsOf(main);
  const [stringsKey, stylesKey] = [keyOf(relations, "sharedstrings"), keyOf(relations, "styles")];
  const countsFrom1904 = isOn(attributesIn(workbook, "workbookPr").date1904);
  const losses = new Losses();
  if (countsFrom1904)
    losses.add("Datum räknades om från 1904 års datumsystem. Datum utan datumformat är fyra år för tidiga");
  const reading: Reading = {
    bytes,
    strings: stringsKey ? yield* stretch(readStrings(bytes, stringsKey, losses), 0, 0.1) : [],
    styles: new StyleReader(archive.tree(stylesKey), colourReader(archive.tree(keyOf(relations, "theme")))),
    datesFrom1904: countsFrom1904 && stylesKey ? readDateStyles(bytes, stylesKey) : undefined,
    losses,
    cellCount: 0,
  };
  const inFile = yield* stretch(readSheets(archive, workbook, relations, reading), 0.1, 0.9);
  const keptNames = new Map<string, boolean>();
  const around = { ...surroundingsOf(inFile, archive, hasFunction), names: keptNames };
  const names = readNames(workbook, around, keptNames, losses);

  const sheets: SheetData[] = [];
  const dropDowns = inFile.map((sheet) => readDropDowns(sheet, inFile, losses));
  for (const [index, sheet] of inFile.entries()) {
    const { id, name, state, read } = sheet;
    if (name === CHOICES_SHEET && state === "veryHidden") continue;
    const bounds = boundsOf(sheet, inFile);
    const share = (count: number): number => 0.9 + (0.1 * count) / inFile.length;
    const spills = yield* stretch(placeFormulas(read, name, around, reading), share(index), share(index + 1));
    const custom = {
      charts: readCharts(sheet, archive, losses),
      dropDowns: dropDowns[index],
      ...(isOn(attributesIn(read.tree, "pageSetUpPr").fitToPage) && { printable: true }),
      ...(attributesIn(read.tree, "pageSetup").orientation === "landscape" && { landscape: true }),
    };
    const data: SheetData = {
      ...readLayout(read.tree, bounds, reading),
      ...spills,
      id,
      name,
      hidden: Math.max(
        0,
        SHEET_STATES.findIndex((known) => known === state),
      ),
      cellData: read.cellData,
      rowData: read.rowData,
      columnData: Object.fromEntries(
        Object.entries(read.columnData).filter(([at]) => Number(at) < bounds.columns),
      ),
      rules: readRules(read.tree, name, bounds, around, reading),
      custom,
    };
    sheets.push(withRepeatedRow(withPrintArea(data, names), names));
    noteLeftBehind(
      read.tree,
      sheet.relations.map(({ kind }) => kind),
      losses,
      name,
    );
  }
  if (reading.styles.hasPatterns) losses.add("Mönstrade fyllningar följde inte med");
  noteLeftBehind(
    workbook,
    relations.map(({ kind }) => kind),
    losses,
  );
  const activeSheetId = `sheet${attributesIn(workbook, "workbookView").activeTab ?? 0}`;
  const settings = readSettings(archive, losses);
  return {
    book: { name, sheets, activeSheetId, styles: reading.styles.used, names, settings },
    losses: losses.lines,
  };
}
