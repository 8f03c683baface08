import { attempt, FjvError } from "../../engine/error";
import type { VatBasis } from "../../engine/vat";
import type { Cell, Range } from "../values/cell";
import { readWholeNumber } from "../values/numbers";
import { findTable, type Table } from "../table/find-table";
import { cellAt, dataRows, type Column, type Columns, type Row } from "../table/table";
import { energyUnitInTitle, vatBasisInTitle } from "../table/titles";
import { fold, isBlankOrZero, isNear, nearest, quote, textOf } from "../values/text";
import { unitNamed } from "../values/units";
import { withExtraCells, withMeasuringPeriod, type ExtraCell } from "./extra-columns";
import { PRICE_TABLE, type Key } from "./fields";
import { FORMAT, POST_NAMES, postNamed, type Post, type PricePost } from "./posts";

/** One row of a price-list table. */
export interface Entry<Kind extends Post = Post> extends Record<Exclude<Key, "post">, Cell> {
  readonly row: number;
  readonly post: Kind;
  readonly columns: Columns<Key>;
  /** What the rows above the table say of VAT. */
  readonly titleBasis?: VatBasis;
  /** From columns beyond the five. */
  readonly upperBound?: ExtraCell;
  readonly statedBasis?: ExtraCell & { readonly basis: VatBasis };
  readonly unread?: readonly Column[];
}

const MOST_ROWS = 50_000;
/** A list's prices are checked against each other, so one list may have fewer. */
const MOST_ROWS_IN_A_LIST = 5000;

/** Older Excel passes an empty cell as 0, which shows where 0 can mean nothing else. */
export const hasBlanksAsZeros = (entries: readonly Entry[]): boolean =>
  entries.some(({ unit, months }) => unit === 0 || months === 0);

export const rowError = ({ row }: { readonly row: number }, detail: string): FjvError =>
  new FjvError(`Prislista, rad ${row}: ${detail}`, "value", { table: PRICE_TABLE.name, row, detail });

/** Puts the row in front of any refusal. */
export function inRow<T>(entry: { readonly row: number }, read: () => T): T {
  const result = attempt(read);
  if (result instanceof FjvError) throw rowError(entry, result.reason);
  return result;
}

function isHeaderRow(cells: readonly Cell[]): boolean {
  const texts = cells
    .filter((cell) => typeof cell === "string" && cell.length < 20)
    .map((cell) => fold(textOf(cell)));
  return texts.includes("post") && texts.length > 1;
}

/** Checked first, since a newer format explains every other fault. */
function refuseNewerFormat(entry: { readonly row: number; readonly value: Cell }): void {
  if (isBlankOrZero(entry.value)) return;
  const format = inRow(entry, () => readWholeNumber(entry.value, "Format", 1, 9999));
  if (format > FORMAT) {
    throw rowError(
      entry,
      `Format ${format} är nyare än format ${FORMAT}, som den här versionen läser. Uppdatera FJV.`,
    );
  }
}

/** The bounds' unit is that of their header, or else of the row Nivå efter or the title. */
function withLevelUnit(table: Table<Key>): Columns<Key> {
  const { columns } = table;
  if (!columns.level || columns.level.unit) return columns;
  const row = dataRows(table).find((own) => fold(textOf(cellAt(own, columns.post))) === "nivaefter");
  const unit =
    (row && unitNamed(textOf(cellAt(row, columns.unit)))) ??
    energyUnitInTitle(table.titleRows, "Skriv enheten i rubriken Nivå från.");
  return { ...columns, level: { ...columns.level, unit } };
}

/** No `val` key reaches a price list's columns, so the reader's advice is to change the table instead. */
function findPriceTable(range: Range): Table<Key> {
  const table = attempt(() => findTable(range, PRICE_TABLE));
  if (!(table instanceof FjvError)) return table;
  if (!table.reason.includes('val "')) throw table;
  const finding = table.reason.replace(/\. \p{Lu}(?:(?!\. \p{Lu}).)*val ".*$/u, ".");
  const label = Object.values(PRICE_TABLE.fields).find(({ name }) => name === table.fields.field)?.label;
  const remedy = label
    ? `Ge den kolumn som gäller rubriken ${label}, och ta bort de andra.`
    : "Använd rubrikerna Post, Värde, Enhet, Månader och Nivå från, där varje nivå står med sin nedre gräns.";
  throw new FjvError(`${finding} ${remedy}`, table.kind, { ...table.fields, option: undefined });
}

function withExtras(entry: Entry, extras: readonly ExtraCell[]): Entry {
  if (extras.length === 0) return entry;
  if (entry.post.kind === "price")
    return inRow(entry, () => withExtraCells(entry as Entry<PricePost>, extras));
  return entry.post.name === "Metod" ? withMeasuringPeriod(entry, extras) : entry;
}

function entriesOf(range: Range, offset: number, isFollowed: boolean): Entry[] {
  const table = findPriceTable(range);
  const columns = withLevelUnit(table);
  // A title that names both bases leaves it to the row Moms.
  const titleBasis = attempt(() => vatBasisInTitle(table.titleRows));
  const others = table.allColumns.filter(
    ({ index }) => !Object.values(columns).some((own) => own.index === index),
  );
  // `Tillägg service totalt` is a price, and no total.
  const isPost = (row: Row): boolean => row.kind === "data" || !!postNamed(textOf(cellAt(row, columns.post)));
  const rows = table.rows.filter(isPost).map((row) => ({
    row: row.number + offset,
    name: isBlankOrZero(cellAt(row, columns.post)) ? "" : textOf(cellAt(row, columns.post)),
    value: cellAt(row, columns.value),
    unit: cellAt(row, columns.unit),
    months: cellAt(row, columns.months),
    level: cellAt(row, columns.level),
    columns,
    titleBasis: titleBasis instanceof FjvError ? undefined : titleBasis,
    extras: others
      .map((column) => ({ cell: cellAt(row, column), column }))
      .filter(({ cell }) => !isBlankOrZero(cell)),
  }));
  rows.filter(({ name }) => fold(name) === "format").forEach(refuseNewerFormat);
  // The rows just above the next header may be that list's title.
  const end = isFollowed
    ? rows.findLastIndex(({ name, value }) => postNamed(name) || !isBlankOrZero(value)) + 1
    : undefined;
  return rows.slice(0, end).map((row) => {
    const post = postNamed(row.name);
    if (post) return withExtras({ ...row, post }, row.extras);
    if (!row.name) throw rowError(row, "Post saknas. Skriv vad raden gäller, till exempel Energi.");
    const guess = nearest(row.name, POST_NAMES);
    const remedy = isNear(row.name, guess)
      ? `Menade du "${guess}"?`
      : "Priser heter Fast avgift, Effektavgift, Energi, Flöde, Tillägg … och så vidare; se hjälpen. Skriv annan text som Anmärkning.";
    throw rowError(row, `Posten ${quote(row.name)} är okänd. ${remedy}`);
  });
}

/** The rows of each list in a range. A repeated header row starts another list. */
export function entriesByList(range: Range): Entry[][] {
  const used = range.slice(0, range.findLastIndex((cells) => !cells.every(isBlankOrZero)) + 1);
  if (used.length > MOST_ROWS)
    throw new FjvError("Prislista har fler än 50 000 rader. Markera bara prislistans tabell.");
  const starts = [0, ...used.flatMap((cells, index) => (isHeaderRow(cells) ? [index] : [])).slice(1)];
  if (starts.some((start, index) => (starts[index + 1] ?? used.length) - start > MOST_ROWS_IN_A_LIST))
    throw new FjvError("Prislista har fler än 5 000 rader. Markera bara prislistans tabell.");
  return starts.map((start, index) =>
    entriesOf(used.slice(start, starts[index + 1]), start, index < starts.length - 1),
  );
}
