import { FjvError } from "../../engine/error";
import { counted, listInWords } from "../../engine/swedish";
import { ARTICLE } from "../../input/fields/invoice";
import type { ColumnReading, TableReading } from "../../input/table/reading";
import { isTotalLabel } from "../../input/vocabulary/total-labels";
import type { Cell, Range } from "../../input/values/cell";
import { parseMoment } from "../../input/values/moment";
import { monthNamed } from "../../input/values/month-names";
import { isBlank, quote, textOf, wordsOf } from "../../input/values/text";
import { typedCell } from "../shared/typed-cell";
import type { TableSource } from "../sheets/sources";
import type { CellChange, TableEdit } from "./table-edit";
import { KINDS, type TableKind } from "./table-kinds";
import { columnOfField, readingOf, rowsBelowHeader } from "./table-reading";

/** What another file would do to a remembered table. */
export interface Addition {
  /** The rows that the table lacks, and the headers of new columns. */
  readonly edit: TableEdit;
  /** The cells that the file gives other values, in rows that the table already has. */
  readonly updates: readonly CellChange[];
  readonly differingRows: number;
  readonly repeatedRows: number;
  readonly newHeaders: readonly string[];
  /** A title of the file's that the table lacks. It may name another meter or station, which no row would show. */
  readonly otherTitle?: string;
  /** Columns that FJV reads and that the file does not have, so that they are empty in the new rows. */
  readonly missingHeaders: readonly string[];
}

/** The fields that say which customer and time a row is for. */
const KEY_FIELDS =
  /^(kund|kundnr|anläggning|mätare|ort|år|månad|period|från|till|tid|klockslag|avläsningsdatum|energislag)$/;

const REMEDY = "Gör filen lik tabellen, eller välj Byt.";

function readFileLike(kind: TableKind, table: TableSource, file: TableSource): TableReading {
  const corrected = readingOf(kind, { ...file, options: table.options });
  const reading = corrected.refusal ? readingOf(kind, file) : corrected;
  if (reading.headerRow === undefined)
    throw reading.refusal ?? new FjvError(`Filen saknar rubrikrad. ${REMEDY}`);
  return reading;
}

/** For each of the file's columns, the table's column: by its header, or else by what it is read as. */
function pairColumns(
  ours: readonly ColumnReading[],
  theirs: readonly ColumnReading[],
): (number | undefined)[] {
  const pairs: (number | undefined)[] = theirs.map(() => undefined);
  const tests: ((our: ColumnReading, their: ColumnReading) => boolean)[] = [
    (our, their) => our.header.toLowerCase() === their.header.toLowerCase(),
    (our, their) => !!our.field && our.field.name === their.field?.name && !isDated(our) && !isDated(their),
  ];
  for (const isSame of tests)
    theirs.forEach((their, index) => {
      const found = ours.findIndex((our, at) => !pairs.includes(at) && isSame(our, their));
      if (found >= 0) pairs[index] ??= found;
    });
  return pairs;
}

/** A month across: 2025-01 and 2026-01 hold the same field, but not the same month. */
const isDated = ({ header }: ColumnReading): boolean => /\d{2}/.test(header);

function refuseMisfit(
  ours: TableReading,
  theirs: TableReading,
  pairs: readonly (number | undefined)[],
): void {
  theirs.columns.forEach((their, index) => {
    const our = ours.columns[pairs[index] ?? -1];
    if (our?.field && their.field && our.unit !== their.unit)
      throw new FjvError(
        `${quote(their.header)} är i ${their.unit} i filen men i ${our.unit} i tabellen. ${REMEDY}`,
      );
  });
  const [isByLine, fileIsByLine] = [ours, theirs].map(
    (reading) => columnOfField(reading, ARTICLE) !== undefined,
  );
  if (isByLine !== fileIsByLine)
    throw new FjvError(
      `${isByLine ? "Tabellen" : "Filen"} har en rad per fakturarad, men ${isByLine ? "filen" : "tabellen"} en per faktura. Välj Byt för att använda filen i stället.`,
    );
  const unpaired = ours.columns.filter(
    ({ field }, at) => KEY_FIELDS.test(field?.name ?? "") && !pairs.includes(at),
  );
  if (unpaired[0])
    throw new FjvError(`Filen saknar tabellens kolumn ${quote(unpaired[0].header)}. ${REMEDY}`);
}

/** A sheet holds 46 023 where a file says 2026-01-01, and 1200 where it says "1 200". */
function comparable(cell: Cell | undefined, { field }: ColumnReading): string {
  if (isBlank(cell)) return "";
  if (field?.dimensions) return textOf(typeof cell === "string" ? typedCell(cell) : cell);
  const moment = parseMoment(cell);
  return typeof moment === "object"
    ? [moment.day, moment.seconds, moment.offset].join()
    : textOf(cell).toLowerCase();
}

/** Finds each of a table's rows once, so that a row that is rightly there twice can be matched twice. */
function rowFinder(
  rows: Range,
  first: number,
  keyOf: (cells: readonly Cell[]) => string,
  taken: Set<number>,
): (cells: readonly Cell[]) => number | undefined {
  const byKey = new Map<string, number[]>();
  for (let row = rows.length - 1; row >= first; row--) {
    const key = keyOf(rows[row] ?? []);
    const sharingKey = byKey.get(key) ?? [];
    if (!taken.has(row)) sharingKey.push(row);
    byKey.set(key, sharingKey);
  }
  return (cells: readonly Cell[]): number | undefined => {
    const row = byKey.get(keyOf(cells))?.pop();
    if (row !== undefined) taken.add(row);
    return row;
  };
}

/** The file's rows in the table's columns. Sum rows are left out, since they no longer sum the rows above. */
function arrange(file: TableSource, reading: TableReading, places: readonly number[], width: number): Range {
  return rowsBelowHeader(file, reading)
    .filter((cells) => !isTotalLabel(cells.find((cell) => !isBlank(cell))))
    .map((cells) => {
      const arranged = Array<Cell>(width).fill("");
      places.forEach((place, index) => place >= 0 && (arranged[place] = cells[index] ?? ""));
      return arranged;
    });
}

/** Dates differ from one export to the next, so they are not compared. */
const DATES = /\b(?:19|20)\d\d(?:-\d\d){0,2}\b(?:[ T]\d\d:\d\d(?::\d\d)?)?/g;

function titlesOf({ rows }: TableSource, { headerRow = 1 }: TableReading): Map<string, string> {
  const cells = rows.slice(0, headerRow - 1).flat();
  const titles = cells.filter((cell) => typeof parseMoment(cell) !== "object").map(textOf);
  const undated = (title: string): string =>
    wordsOf(title.replace(DATES, ""))
      .filter((word) => monthNamed(word) === undefined)
      .join();
  return new Map(titles.map((title) => [undated(title), title]));
}

function findOtherTitle(ours: Map<string, string>, theirs: Map<string, string>): string | undefined {
  return [...theirs].find(([key]) => key !== "" && !ours.has(key))?.[1];
}

export function planAddition(kind: TableKind, table: TableSource, file: TableSource): Addition {
  const ours = readingOf(kind, table);
  if (ours.headerRow === undefined)
    throw new FjvError("Tabellen går inte att läsa. Rätta den, eller välj Byt.");
  const theirs = readFileLike(kind, table, file);
  const pairs = pairColumns(ours.columns, theirs.columns);
  refuseMisfit(ours, theirs, pairs);

  const added = theirs.columns.filter(({ header }, index) => pairs[index] === undefined && header);
  const firstNew = ours.columns.length;
  const places = theirs.columns.map(
    (their, index) => pairs[index] ?? (their.header ? firstNew + added.indexOf(their) : -1),
  );
  const rows = arrange(file, theirs, places, firstNew + added.length);
  const columns = [...ours.columns, ...added];
  const shared = places.filter((place) => place >= 0 && place < firstNew);
  const keyBy =
    (compared: readonly number[]) =>
    (cells: readonly Cell[]): string =>
      compared.map((at) => comparable(cells[at], columns[at] as ColumnReading)).join("\t");
  const read = shared.filter((at) => columns[at]?.field);
  const keys = read.filter((at) => KEY_FIELDS.test(columns[at]?.field?.name ?? ""));

  const taken = new Set<number>();
  const findSame = rowFinder(table.rows, ours.headerRow, keyBy(read), taken);
  const same = rows.map(findSame);
  const isKeyed = keys.length > 0 && !KINDS[kind].allowsRepeats;
  const findKeyed = rowFinder(table.rows, ours.headerRow, keyBy(keys), taken);
  const matches = rows.map((cells, index) => same[index] ?? (isKeyed ? findKeyed(cells) : undefined));

  const headerRow = ours.headerRow - 1;
  const changes: CellChange[] = added.map(({ header }, index) => ({
    row: headerRow,
    column: firstNew + index,
    value: header,
  }));
  const updates: CellChange[] = [];
  matches.forEach((row, index) => {
    if (row === undefined) return;
    rows[index]?.forEach((value, column) => {
      const [old, heading] = [table.rows[row]?.[column], columns[column] as ColumnReading];
      // An empty cell in the file never erases what the user has filled in.
      if (isBlank(value) || comparable(value, heading) === comparable(old, heading)) return;
      if (isBlank(old)) changes.push({ row, column, value });
      else if (heading.field) updates.push({ row, column, value });
    });
  });
  const addedRows = rows.filter((_, index) => matches[index] === undefined);
  const differingRows = new Set(updates.map(({ row }) => row)).size;
  return {
    edit: { changes, addedRows },
    updates,
    differingRows,
    otherTitle: findOtherTitle(titlesOf(table, ours), titlesOf(file, theirs)),
    repeatedRows: rows.length - addedRows.length - differingRows,
    newHeaders: added.map(({ header }) => header),
    missingHeaders: ours.columns.flatMap(({ field, header }, at) =>
      field && !places.includes(at) ? header : [],
    ),
  };
}

export function describeAddition({ edit, repeatedRows, newHeaders, missingHeaders }: Addition): string {
  const count = edit.addedRows.length;
  const named = (headers: readonly string[]): string => listInWords(headers.map((header) => `”${header}”`));
  return [
    count > 0 ? `${counted(count, "rad", "rader")} har lagts till.` : "Filen har inga nya rader.",
    repeatedRows > 0 && `${counted(repeatedRows, "rad", "rader")} fanns redan.`,
    newHeaders.length > 0 && `${newHeaders.length > 1 ? "Nya kolumner" : "Ny kolumn"}: ${named(newHeaders)}.`,
    count > 0 && missingHeaders.length > 0 && `De nya raderna saknar ${named(missingHeaders)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
