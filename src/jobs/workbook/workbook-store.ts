import { FjvError } from "../../engine/error";
import type { Watch } from "../../input/steps";
import { failureOf } from "../shared/faults";
import { insertSheet } from "../sheets/insert";
import { widthOf, type TableSource } from "../sheets/sources";
import { followTable, rowBelow } from "./follow-table";
import { renewStamp } from "./stamps";
import { restoreTables, storeTables, TABLES_SETTING, withOptions, type StoredTable } from "./stored-tables";
import { importPlan, writeEdit, type TableEdit } from "./table-edit";
import { KINDS, TABLE_KINDS, type TableKind } from "./table-kinds";
import { readingOf } from "./table-reading";
import type { KeptTable, KeptTables, TableStore } from "./tables";
import type { NamedPlace, Place, Workbook } from "./workbook";

const NAME_PREFIX = "FJV_";

const findName = (names: readonly NamedPlace[], kind: TableKind): NamedPlace | undefined =>
  names.find(({ name }) => name.toLowerCase() === KINDS[kind].definedName.toLowerCase());

const headersOf = (kind: TableKind, source: TableSource): string[] =>
  readingOf(kind, source).columns.map(({ header }) => header);

/** Keeps each table in the workbook under a defined name, and follows it as it is changed there. */
export class WorkbookStore implements TableStore {
  private tables: KeptTables = {};
  private readonly listeners = new Set<() => void>();
  private readonly touchedSheets = new Set<string>();
  /** One piece of work at a time, so that a look never meets half an edit. */
  private queue: Promise<unknown> = Promise.resolve();
  private unsavedCorrections = 0;

  constructor(private readonly workbook: Workbook) {}

  readonly current = (): KeptTables => this.tables;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Looks at the tables again. `sheets` are those whose cells have changed. */
  readonly refresh = (sheets: Iterable<string> = []): Promise<void> => {
    for (const sheet of sheets) this.touchedSheets.add(sheet);
    return this.inTurn(() => Promise.resolve());
  };

  readonly take = (kind: TableKind, source: TableSource, sheetName?: string, watch?: Watch): Promise<void> =>
    this.inTurn(async () => {
      const earlier = this.kept(kind);
      const place = source.place ?? (await this.import(kind, source, sheetName, watch));
      const isClosed = !(await this.workbook.isEmpty(rowBelow(place)));
      // The same cells pointed out again keep what the user has settled about them.
      const isSame = earlier && headersOf(kind, earlier).join() === headersOf(kind, source).join();
      const options = source.options ?? (isSame && source.place ? earlier.options : undefined);
      await this.store(kind, () => withOptions({ isClosed }, options, headersOf(kind, source)));
      await this.point(kind, place);
    });

  /** Shown at once, so that the next correction builds on it even before this one is saved. */
  readonly correct = async (kind: TableKind, options: string | undefined): Promise<void> => {
    const table = this.placed(kind);
    this.publish({ ...this.tables, [kind]: { ...table, options } });
    this.unsavedCorrections++;
    await this.inTurn(() =>
      this.store(kind, (stored) => withOptions(stored, options, headersOf(kind, table))).finally(
        () => this.unsavedCorrections--,
      ),
    );
  };

  readonly edit = (kind: TableKind, seen: TableSource, edit: TableEdit, watch: Watch = {}): Promise<void> =>
    this.inTurn(async () => {
      this.touchedSheets.add(this.placed(kind).place.sheet);
      await this.look();
      const table = this.placed(kind);
      if (table.rows !== seen.rows) throw new FjvError("Tabellen har just ändrats i bladet. Försök igen.");
      const { headerRow = 1 } = readingOf(kind, table);
      const grown = await this.workbook.asOneStep((step) =>
        writeEdit(step, { ...table, headerRow }, edit, watch),
      );
      await this.point(kind, grown);
    });

  readonly widen = (kind: TableKind): Promise<void> =>
    this.inTurn(() => {
      const { place } = this.placed(kind);
      return this.point(kind, { ...place, columns: place.columns + 1 });
    });

  readonly forget = (kind: TableKind): Promise<void> =>
    this.inTurn(async () => {
      await this.store(kind, () => undefined);
      await this.workbook.removeName(KINDS[kind].definedName);
    });

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work).finally(() => this.look());
    this.queue = done.catch(() => undefined);
    return done;
  }

  private kept(kind: TableKind): KeptTable | undefined {
    const table = this.tables[kind];
    return table instanceof FjvError ? undefined : table;
  }

  private placed(kind: TableKind): KeptTable & { readonly place: Place } {
    const table = this.kept(kind);
    if (!table?.place) throw new FjvError(`Tabellen ”${KINDS[kind].title}” finns inte i arbetsboken.`);
    return { ...table, place: table.place };
  }

  private async import(
    kind: TableKind,
    source: TableSource,
    name = KINDS[kind].sheetName,
    watch?: Watch,
  ): Promise<Place> {
    const { rows } = source;
    const sheet = await insertSheet(
      this.workbook,
      importPlan(name, rows, readingOf(kind, source).headerRow),
      watch,
    );
    return { sheet, row: 0, column: 0, rows: rows.length, columns: widthOf(rows) };
  }

  private async point(kind: TableKind, place: Place): Promise<void> {
    const { definedName } = KINDS[kind];
    const isNamed = findName(await this.workbook.namedPlaces(NAME_PREFIX), kind);
    await (isNamed ? this.workbook.moveName(definedName, place) : this.workbook.addName(definedName, place));
    this.touchedSheets.add(place.sheet);
  }

  private async store(
    kind: TableKind,
    change: (stored: StoredTable) => StoredTable | undefined,
  ): Promise<void> {
    const stored = restoreTables(await this.workbook.loadSetting(TABLES_SETTING));
    await this.workbook.saveSetting(
      TABLES_SETTING,
      storeTables({ ...stored, [kind]: change(stored[kind] ?? {}) }),
    );
  }

  private async find(): Promise<KeptTables> {
    const touched = new Set(this.touchedSheets);
    this.touchedSheets.clear();
    const stored = restoreTables(await this.workbook.loadSetting(TABLES_SETTING));
    const names = await this.workbook.namedPlaces(NAME_PREFIX);
    const found: Partial<Record<TableKind, KeptTable | FjvError>> = {};
    for (const kind of TABLE_KINDS.filter((each) => stored[each] ?? findName(names, each))) {
      const named = findName(names, kind)?.place;
      const isTouched = touched.has(named?.sheet ?? "");
      const followed = { kind, named, stored: stored[kind] ?? {}, known: this.kept(kind), isTouched };
      const table = (found[kind] = await followTable(this.workbook, followed).catch(failureOf));
      if (!(table instanceof FjvError) && table !== followed.known && table.stamp)
        await renewStamp(this.workbook, table.stamp);
    }
    return found;
  }

  private async look(): Promise<void> {
    const found = await this.find().catch((error: unknown): KeptTables =>
      Object.fromEntries(TABLE_KINDS.map((kind) => [kind, failureOf(error)])),
    );
    const isSame = (kind: TableKind): boolean => {
      const [was, is] = [this.tables[kind], found[kind]];
      return was === is || (was instanceof FjvError && is instanceof FjvError && was.reason === is.reason);
    };
    if (this.unsavedCorrections === 0 && !TABLE_KINDS.every(isSame)) this.publish(found);
  }

  private publish(tables: KeptTables): void {
    this.tables = tables;
    for (const listener of this.listeners) listener();
  }
}
