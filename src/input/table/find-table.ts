import { attempt, FjvError } from "../../engine/error";
import { assumption } from "../../engine/note";
import { remembering } from "../../engine/remembering";
import { ALL_FIELDS } from "../fields";
import { isQuantity, type Field } from "../fields/field";
import { FLOW, UNIT, USE } from "../fields/quantities";
import type { Argument } from "../values/cell";
import { quote } from "../values/text";
import { QUALIFIERS } from "../vocabulary/qualifiers";
import {
  bestColumns,
  findClaims,
  findDescriptions,
  hasValues,
  varies,
  withoutUndated,
  type Claim,
} from "./assign-roles";
import type { TableChoices } from "./choices";
import { findUnitColumn, unitSettler } from "./column-units";
import { matchField, type Match } from "./match-field";
import { otherRefusal, missingRefusal } from "./missing-field";
import { classifyRows, openTable } from "./open-table";
import { rivalsRefusal, tableRefusal, unreadRefusal } from "./refusals";
import type { Column, Columns, Grid, Row } from "./table";
import { headerTest, keyNamed, keysIn, type Has, type TableSpec } from "./table-spec";
import { ACCOUNT_FIELDS } from "./accounts";
import { doubtHeader, doubtPassedOver, doubtTitle, doubtUnreadColumns, holdsFigures } from "./column-doubts";
import { refuseMisspelt } from "./misspelt";
import { otherRowReader } from "./row-kinds";

export type { TableSpec };

export interface Table<Key extends string> extends Grid {
  readonly columns: Columns<Key>;
  /** All the columns of the field that the spec has `across`. */
  readonly across: readonly Column[];
  /** One for each row below the header. */
  readonly rows: readonly Row[];
  /** The column of a field that only some price lists need. Doubts about it are raised only when it is asked for. */
  readonly optionalColumn: (field: Field) => Column | undefined;
  /** Why a row is not heat, by a column that says what it holds. Unset if every row is. */
  readonly otherRow?: (row: Row) => FjvError | undefined;
}

type Settle = (column: Column, field: Field) => Column;

/** A word more in such a header cannot change a figure. */
const onlyLabels = ({ name }: Field): boolean =>
  Object.values<Field>(ACCOUNT_FIELDS).some((own) => own.name === name);

function chosenColumns<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  choices: TableChoices,
): Columns<Key> {
  const columns: Columns<Key> = {};
  for (const [name, column] of grid.chosen) {
    const key = keyNamed(spec, name);
    const isAmong = (fields: readonly Field[] = []): boolean => fields.some((field) => field.name === name);
    if (key) columns[key] = column;
    else if (!choices.isShared && isAmong(ALL_FIELDS) && !isAmong([UNIT, ...(spec.optional ?? [])]))
      throw tableRefusal(
        grid,
        `tabellen har ingen användning för ${name}. Ta bort val "kolumn ${name}".`,
        column,
      );
  }
  return columns;
}

function logPassedOver(grid: Grid, field: Field, { column, other }: Claim<string>, winner?: Column): void {
  const [qualifier] = column.qualifiers;
  const meaning = other?.meaning ?? (qualifier && QUALIFIERS[qualifier].meaning);
  const instead = winner ? ` ${field.label} läses ur ${quote(winner.text)}.` : "";
  if (!field.sharesColumn)
    grid.log.skip(column, (meaning ? `Kolumnen ${meaning}.` : "Används inte.") + instead);
}

function take(grid: Grid, settle: Settle, column: Column, field: Field): Column {
  const settled = settle(column, field);
  const caveat = column.qualifiers.find((qualifier) =>
    ["second", "remark"].includes(field.qualified?.[qualifier] ?? ""),
  );
  const meaning = caveat && QUALIFIERS[caveat].meaning;
  if (meaning && settled.month === undefined)
    grid.log.note(assumption(`${quote(column.text)} ${meaning}, och läses som ${field.name}.`));
  const comment = meaning ? `Kolumnen ${meaning}.` : "";
  grid.log.use(settled, field, grid.chosen.get(field.name) === column ? "Vald i val." : comment);
  return settled;
}

function findOptional(
  grid: Grid,
  unread: readonly Column[],
  field: Field,
  settle: Settle,
): Column | undefined {
  const claims = findClaims(unread, { field });
  const chosen = grid.chosen.get(field.name);
  const sure = claims.filter(({ other }) => !other);
  const found = chosen ? [chosen] : bestColumns(grid, sure, field);
  if (found.length > 1) throw rivalsRefusal(grid, field, found);
  if (found[0]) {
    doubtHeader(grid, found[0], field);
    return take(grid, settle, found[0], field);
  }
  const missed = claims.find(({ isExact, column }) => isExact && hasValues(grid, column));
  if (missed?.other) throw otherRefusal(grid, field, missed.column, missed.other);
  return undefined;
}

/** What the headers and `val` say about each field, before any column is taken. */
interface Candidates<Key extends string> {
  /** The columns that `val` has neither named nor skipped. */
  readonly free: readonly Column[];
  readonly claims: readonly Claim<Key>[];
  readonly has: Has<Key>;
  /** For each field that is not ignored. Several columns are rivals, unless the field runs across. */
  readonly columns: ReadonlyMap<Key, readonly Column[]>;
}

/** For the fields that no header names. A use is taken so only if the table has none, since it may be kronor. */
function claimsByDescription<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  free: readonly Column[],
  byName: readonly Claim<Key>[],
  isChosen: Has<Key>,
): Claim<Key>[] {
  const has = (key: Key): boolean =>
    isChosen(key) || byName.some((claim) => claim.key === key && !claim.other);
  const isWanted = (key: Key): boolean =>
    !has(key) && (spec.fields[key].name !== USE.name || !!spec.lacks(has));
  const unclaimed = free.filter((column) => !byName.some((claim) => claim.column === column));
  return findDescriptions(unclaimed, spec.fields, keysIn(spec).filter(isWanted)).filter(({ column }) =>
    holdsFigures(grid, column),
  );
}

function findCandidates<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  choices: TableChoices,
): Candidates<Key> {
  const chosen = chosenColumns(grid, spec, choices);
  const free = grid.openColumns.filter((column) => ![...grid.chosen.values()].includes(column));
  // `Abonnerad effekt` is left to a list that has a fee on it, where another column gives the effekt.
  const isLists = ({ column }: Pick<Claim<Key>, "column">): boolean =>
    !!choices.ownFields?.some((field) => field.matches?.(column));
  const byName = withoutUndated(grid, findClaims(free, spec.fields), spec.fields, spec.lacks).filter(
    (claim, _, all) =>
      !isLists(claim) || !all.some((rival) => rival.key === claim.key && !rival.other && !isLists(rival)),
  );
  const isChosen = (key: Key): boolean => !!chosen[key];
  const claims = [
    ...byName,
    ...claimsByDescription(
      grid,
      spec,
      free.filter((column) => !isLists({ column })),
      byName,
      isChosen,
    ),
  ];
  const sure = claims.filter(({ other }) => !other);
  const has = (key: Key): boolean => isChosen(key) || sure.some((claim) => claim.key === key);
  const columnsFor = (key: Key): readonly Column[] => {
    const column = chosen[key] ?? (spec.fields[key] === UNIT ? findUnitColumn(grid) : undefined);
    if (column) return [column];
    const own = sure.filter((claim) => claim.key === key);
    const picked = spec.choose?.(
      key,
      own.map((claim) => claim.column),
      grid,
    );
    if (picked || key !== spec.across) return picked ?? bestColumns(grid, own, spec.fields[key]);
    return own.filter(({ rank }) => rank === own[0]?.rank).map((claim) => claim.column);
  };
  const ignored = spec.ignores?.(has, isChosen) ?? [];
  const wanted = keysIn(spec).filter((key) => !ignored.includes(key));
  return { free, claims, has, columns: new Map(wanted.map((key) => [key, columnsFor(key)])) };
}

interface Taken<Key> {
  readonly key: Key;
  readonly column: Column;
}

/** Takes the column of each field that has just one, and logs why the other claims lost. */
function takeColumns<Key extends string>(
  grid: Grid,
  { fields, across }: TableSpec<Key>,
  { claims, columns }: Candidates<Key>,
  settle: Settle,
): Taken<Key>[] {
  const settled = new Map([...columns].filter(([key, found]) => found.length === 1 || key === across));
  const unitColumn = findUnitColumn(grid);
  if (unitColumn) grid.log.use(unitColumn, UNIT);
  for (const claim of claims) logPassedOver(grid, fields[claim.key], claim, settled.get(claim.key)?.[0]);
  // A shared column is shown under the field that owns it, which therefore comes last.
  return [...settled]
    .sort(([a], [b]) => Number(!fields[a].sharesColumn) - Number(!fields[b].sharesColumn))
    .flatMap(([key, found]) =>
      found.map((column) => ({ key, column: take(grid, settle, column, fields[key]) })),
    );
}

const isSure = (match: Match | undefined): boolean => !!match && !match.other;

/** The table's fields that no column holds or claims. */
const missingFields = ({ log }: Grid, unread: readonly Column[]): Field[] =>
  log.fields.filter(
    (field) =>
      !log.reads(({ name }) => name === field.name) &&
      !unread.some((column) => isSure(matchField(column, field))),
  );

/** Raises the doubts about the headers that are read, the title and the columns that are not read. */
function doubtColumns<Key extends string>(
  grid: Grid,
  { fields, across, optional = [], examines }: TableSpec<Key>,
  taken: readonly Taken<Key>[],
  claims: readonly Claim<Key>[],
  unread: readonly Column[],
  ownFields: readonly Field[] = [],
): void {
  for (const { key, column } of taken)
    if (!onlyLabels(fields[key])) doubtHeader(grid, column, fields[key], key === across);
  const use = taken.find(({ key }) => fields[key].dimensions?.[0] === "energy");
  if (use) doubtTitle(grid, use.column);
  const mayBeAskedFor = (column: Column): boolean =>
    [...optional, ...ownFields].some((field) => matchField(column, field));
  const others = unread.filter((column) => !examines?.(column) && !mayBeAskedFor(column));
  for (const { key, column, other } of claims) {
    const read = taken.find((each) => each.key === key)?.column;
    const isMeasured = fields[key].dimensions?.some((dimension) => dimension !== "money");
    if (read && isMeasured && !other && key !== across && others.includes(column))
      doubtPassedOver(grid, column, fields[key], read);
  }
  doubtUnreadColumns(grid, others, missingFields(grid, unread));
}

/** Refuses a field that is missing or has rivals, and an unread column that changes what the rows mean. */
function refuseUnsettled<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  { claims, has, columns }: Candidates<Key>,
  unread: readonly Column[],
): void {
  const { fields } = spec;
  const lacking = spec.lacks(has);
  // Most lists price no flow, and those that do will miss it.
  const isMissed = ({ key, isExact, column, other }: Claim<Key>): boolean =>
    isExact && !(fields[key] === FLOW && other?.qualifier === "peak") && hasValues(grid, column);
  const missed = claims.find(
    (claim) => !has(claim.key) && columns.has(claim.key) && (claim.key === lacking || isMissed(claim)),
  );
  if (missed?.other) throw otherRefusal(grid, fields[missed.key], missed.column, missed.other);
  refuseMisspelt(grid, unread, missingFields(grid, unread));
  if (lacking) throw missingRefusal(grid, fields[lacking], unread);
  for (const [key, found] of columns)
    if (found.length > 1 && key !== spec.across) throw rivalsRefusal(grid, fields[key], found);
  const refused = spec.refuses?.(has) ?? [];
  const changing = unread.find((column) =>
    refused.some(
      (field) => matchField(column, field) && (isQuantity(field) ? hasValues : varies)(grid, column),
    ),
  );
  if (changing) throw unreadRefusal(grid, changing);
}

/** Gives the columns of an opened table their roles, and refuses it unless every column is accounted for. */
export function assignFields<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  choices: TableChoices = {},
): Table<Key> {
  const { fields, across } = spec;
  grid.log.fields = [
    ...keysIn(spec).flatMap((key) => (key === across ? [] : fields[key])),
    ...(spec.optional ?? []),
  ];
  const candidates = findCandidates(grid, spec, choices);
  const settle = unitSettler(grid, choices, grid.log.fields.includes(UNIT));
  const taken = takeColumns(grid, spec, candidates, settle);
  const unread = candidates.free.filter(({ index }) => !taken.some(({ column }) => column.index === index));
  refuseUnsettled(grid, spec, candidates, unread);
  doubtColumns(grid, spec, taken, candidates.claims, unread, choices.ownFields);
  const use = taken.find(({ key }) => fields[key].dimensions?.[0] === "energy");
  const kindColumns = grid.openColumns.filter((column) => !spec.examines?.(column));

  const optional = remembering((field: Field) => attempt(() => findOptional(grid, unread, field, settle)));
  // They are shown in the reading whether or not a list asks for them.
  if (choices.log) spec.optional?.forEach(optional);
  const columnsOf = (test: (key: Key) => boolean): Column[] =>
    taken.flatMap(({ key, column }) => (test(key) ? column : []));
  return {
    ...grid,
    columns: Object.fromEntries(taken.toReversed().map(({ key, column }) => [key, column])) as Columns<Key>,
    across: columnsOf((key) => key === across),
    rows: classifyRows(
      grid,
      columnsOf(() => true),
      columnsOf((key) => !isQuantity(fields[key])),
    ),
    otherRow: use && otherRowReader(grid, USE, kindColumns),
    optionalColumn: (field) => {
      const column = optional(field);
      if (column instanceof FjvError) throw column;
      return column;
    },
  };
}

/** Reads a range by its headers. Every column gets a role or a reason, in `log`. */
export const findTable = <Key extends string>(
  argument: Argument,
  spec: TableSpec<Key>,
  choices: TableChoices = {},
): Table<Key> => assignFields(openTable(argument, headerTest(spec, choices), choices), spec, choices);
