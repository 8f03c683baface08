import { isQuantity, type Field } from "../fields/field";
import { UNIT } from "../fields/quantities";
import type { Argument, Cell } from "../values/cell";
import { quote } from "../values/text";
import { bestColumns, findClaims, hasValues, type Claim } from "./assign-roles";
import type { TableChoices } from "./choices";
import { findColumns } from "./column-reference";
import { findUnitColumn, unitSettler } from "./column-units";
import type { Header } from "./header";
import { isFigure } from "./locate-header";
import { matchField } from "./match-field";
import { doubtRefusal, missingRefusal } from "./missing-field";
import { classifyRows, openTable, type GridSpec } from "./open-table";
import { QUALIFIER_MEANINGS } from "./qualifiers";
import { rivalsRefusal, tableRefusal, unreadRefusal } from "./refusals";
import type { Column, Columns, Grid, Row } from "./table";

type Has<Key> = (key: Key) => boolean;

export interface TableSpec<Key extends string> {
  /** The argument's name, for messages. */
  readonly name: string;
  /** Where a header fits two fields equally well, the earlier one gets it. */
  readonly fields: Readonly<Record<Key, Field>>;
  /** A field that the table needs and does not have; nothing if it is complete. */
  readonly lacks: (has: Has<Key>) => NoInfer<Key> | undefined;
  /** The headers that the table needs, in words. */
  readonly wanted: string;
  /** Fields that others make needless. They stay unread, even if two columns claim them. */
  readonly ignores?: (has: Has<Key>, isChosen: Has<Key>) => readonly NoInfer<Key>[];
  /** Picks among all the columns that name a field, best fit first. Two are refused; nothing leaves it to rank. */
  readonly choose?: (
    key: NoInfer<Key>,
    candidates: readonly Column[],
    grid: Grid,
  ) => readonly Column[] | undefined;
  /** Fields that this table cannot honour: a column of one, with anything in it, is refused by name. */
  readonly refuses?: (has: Has<Key>) => readonly Field[];
}

export interface Table<Key extends string> extends Grid {
  readonly columns: Columns<Key>;
  /** One for each row below the header. */
  readonly rows: readonly Row[];
}

const keysIn = <Key extends string>({ fields }: TableSpec<Key>): Key[] => Object.keys(fields) as Key[];

/** A header row names all that the table needs. It scores the fields that it names. */
export function headerTest<Key extends string>(spec: TableSpec<Key>, choices: TableChoices = {}): GridSpec {
  const score = (headers: readonly Header[], cells: readonly Cell[]): number => {
    const found = new Set(findClaims(headers, spec.fields).map(({ key }) => key));
    const isHeading = (at: number): boolean => !isFigure(cells[at]) || !!headers[at]?.year;
    const isWide = headers.filter(({ text }) => text).length > 1;
    for (const { field, given } of choices.columns ?? []) {
      const key = keysIn(spec).find((candidate) => spec.fields[candidate].name === field.name);
      const names = (at: number): boolean => isHeading(at) && (!!headers[at]?.text || isWide);
      if (key && findColumns(headers, given).some(names)) found.add(key);
    }
    return spec.lacks((key) => found.has(key)) ? 0 : found.size;
  };
  // Only with a unit below a quantity's header, so that a price's own `kr/år` does not count.
  const takesUnits = (headers: readonly Header[], units: readonly Header[]): boolean =>
    headers.some(
      (header, at) =>
        units[at]?.unit &&
        !keysIn(spec).some((key) => !isQuantity(spec.fields[key]) && matchField(header, spec.fields[key])),
    );
  return { name: spec.name, wanted: spec.wanted, score, takesUnits };
}

function chosenColumns<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  choices: TableChoices,
): Columns<Key> {
  const columns: Columns<Key> = {};
  for (const [name, column] of grid.chosen) {
    const key = keysIn(spec).find((candidate) => spec.fields[candidate].name === name);
    if (key) columns[key] = column;
    else if (!choices.isShared && name !== UNIT.name)
      throw tableRefusal(
        grid,
        `tabellen har ingen användning för ${name}. Ta bort val "kolumn ${name}".`,
        column,
      );
  }
  return columns;
}

function logPassedOver(grid: Grid, field: Field, { column, doubt }: Claim<string>, winner?: Column): void {
  const [qualifier] = doubt ? [doubt] : column.qualifiers;
  const reason = qualifier ? `Kolumnen ${QUALIFIER_MEANINGS[qualifier]}.` : "Används inte.";
  const instead = winner ? ` ${field.label} läses ur ${quote(winner.text)}.` : "";
  if (!field.sharesColumn) grid.log.skip(column, reason + instead);
}

/** Gives the columns of an opened table their roles, and refuses it unless every column is accounted for. */
export function assignFields<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  choices: TableChoices = {},
): Table<Key> {
  const { log } = grid;
  const { fields } = spec;
  log.fields = Object.values<Field>(fields);
  const chosen = chosenColumns(grid, spec, choices);
  const free = grid.openColumns.filter((column) => !Object.values(chosen).includes(column));
  const claims = findClaims(free, fields);
  const sure = claims.filter(({ doubt }) => !doubt);
  const isChosen = (key: Key): boolean => !!chosen[key];
  const has = (key: Key): boolean => isChosen(key) || sure.some((claim) => claim.key === key);
  const ignored = spec.ignores?.(has, isChosen) ?? [];
  const candidates = keysIn(spec)
    .filter((key) => !ignored.includes(key))
    .map((key) => {
      const own = sure.filter((claim) => claim.key === key);
      const column = chosen[key];
      if (column) return { key, found: [column] };
      const named = own.map((claim) => claim.column);
      return { key, found: spec.choose?.(key, named, grid) ?? bestColumns(grid, own) };
    });

  const columns: Columns<Key> = {};
  for (const { key, found } of candidates) if (found.length === 1) columns[key] = found[0];
  const read = keysIn(spec).filter((key) => columns[key]);
  const isRead = ({ index }: Column): boolean => read.some((key) => columns[key]?.index === index);
  const unitColumn = findUnitColumn(grid);
  if (unitColumn) log.use(unitColumn, UNIT);
  for (const column of free) {
    if (column.vatBasis || column.unit?.dimension === "money")
      log.skip(column, "Belopp i kronor, som inte används.");
  }
  for (const claim of claims) logPassedOver(grid, fields[claim.key], claim, columns[claim.key]);
  const settle = unitSettler(grid, choices, log.fields.includes(UNIT));
  // A shared column is shown under the field that owns it.
  for (const key of read.toSorted(
    (a, b) => Number(!fields[a].sharesColumn) - Number(!fields[b].sharesColumn),
  )) {
    const column = settle(columns[key] as Column, fields[key]);
    columns[key] = column;
    log.use(column, fields[key], isChosen(key) ? "Vald i val." : "");
  }

  const lacking = spec.lacks(has);
  const doubted = claims.find(
    ({ key, isExact, column }) =>
      !has(key) && !ignored.includes(key) && (key === lacking || (isExact && hasValues(grid, column))),
  );
  const unread = free.filter((column) => !isRead(column));
  if (doubted) throw doubtRefusal(grid, fields[doubted.key], doubted);
  if (lacking) throw missingRefusal(grid, fields[lacking], unread);
  const contested = candidates.find(({ found }) => found.length > 1);
  if (contested) throw rivalsRefusal(grid, fields[contested.key], contested.found);
  const refused = spec.refuses?.(has) ?? [];
  const changing = unread.find(
    (column) => refused.some((field) => matchField(column, field)) && hasValues(grid, column),
  );
  if (changing) throw unreadRefusal(grid, changing);

  const among = (keys: readonly Key[]): Column[] => keys.flatMap((key) => columns[key] ?? []);
  const labels = among(read.filter((key) => !isQuantity(fields[key])));
  return { ...grid, columns, rows: classifyRows(grid, among(read), labels) };
}

/** Reads a range by its headers. Every column gets a role or a reason, in `log`. */
export const findTable = <Key extends string>(
  argument: Argument,
  spec: TableSpec<Key>,
  choices: TableChoices = {},
): Table<Key> => assignFields(openTable(argument, headerTest(spec, choices), choices), spec, choices);
