import { attempt, FjvError } from "../../engine/error";
import { assumption } from "../../engine/note";
import { remembering } from "../../engine/remembering";
import { isQuantity, type Field } from "../fields/field";
import { UNIT, USE } from "../fields/quantities";
import type { Argument } from "../values/cell";
import { quote } from "../values/text";
import { QUALIFIERS } from "../vocabulary/qualifiers";
import { bestColumns, findClaims, hasValues, type Claim } from "./assign-roles";
import { findCandidates, type Candidates } from "./candidates";
import { checkColumns, type Taken } from "./check-columns";
import type { TableChoices } from "./choices";
import { doubtHeader } from "./column-doubts";
import { findUnitColumn, unitSettler } from "./column-units";
import { otherRefusal } from "./missing-field";
import { classifyRows, openTable } from "./open-table";
import { rivalsRefusal } from "./refusals";
import { otherRowReader } from "./row-kinds";
import type { Column, Columns, Grid, Row } from "./table";
import { headerTest, keysIn, type TableSpec } from "./table-spec";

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
  checkColumns(grid, spec, candidates, taken, unread, choices.ownFields);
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
