import { attempt, FjvError } from "../../engine/error";
import { assumption } from "../../engine/note";
import { remembering } from "../../engine/remembering";
import { ALL_FIELDS } from "../fields";
import { isQuantity, type Field } from "../fields/field";
import { FLOW, UNIT } from "../fields/quantities";
import type { Argument } from "../values/cell";
import { quote } from "../values/text";
import { bestColumns, findClaims, hasValues, varies, withoutUndated, type Claim } from "./assign-roles";
import type { TableChoices } from "./choices";
import { findUnitColumn, unitSettler } from "./column-units";
import { matchField } from "./match-field";
import { doubtRefusal, missingRefusal } from "./missing-field";
import { classifyRows, openTable } from "./open-table";
import { QUALIFIER_MEANINGS } from "./qualifiers";
import { rivalsRefusal, tableRefusal, unreadRefusal } from "./refusals";
import type { Column, Columns, Grid, Row } from "./table";
import { headerTest, keyNamed, keysIn, type TableSpec } from "./table-spec";

export type { TableSpec };

export interface Table<Key extends string> extends Grid {
  readonly columns: Columns<Key>;
  /** All the columns of the field that the spec has `across`. */
  readonly across: readonly Column[];
  /** One for each row below the header. */
  readonly rows: readonly Row[];
  /** The column of a field that only some price lists need. Doubts about it are raised only when it is asked for. */
  readonly optionalColumn: (field: Field) => Column | undefined;
}

type Settle = (column: Column, field: Field) => Column;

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

function logPassedOver(grid: Grid, field: Field, { column, doubt }: Claim<string>, winner?: Column): void {
  const [qualifier] = doubt ? [doubt] : column.qualifiers;
  const reason = qualifier ? `Kolumnen ${QUALIFIER_MEANINGS[qualifier]}.` : "Används inte.";
  const instead = winner ? ` ${field.label} läses ur ${quote(winner.text)}.` : "";
  if (!field.sharesColumn) grid.log.skip(column, reason + instead);
}

function take(grid: Grid, settle: Settle, column: Column, field: Field): Column {
  const settled = settle(column, field);
  const caveat = column.qualifiers.find((qualifier) =>
    ["second", "remark"].includes(field.qualified?.[qualifier] ?? ""),
  );
  const comment = caveat ? `Kolumnen ${QUALIFIER_MEANINGS[caveat]}.` : "";
  if (caveat && settled.month === undefined)
    grid.log.note(
      assumption(`${quote(column.text)} ${QUALIFIER_MEANINGS[caveat]}, och läses som ${field.name}.`),
    );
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
  const sure = claims.filter(({ doubt }) => !doubt);
  const found = chosen ? [chosen] : bestColumns(grid, sure);
  if (found.length > 1) throw rivalsRefusal(grid, field, found);
  if (found[0]) return take(grid, settle, found[0], field);
  const doubted = claims.find(({ isExact, column }) => isExact && hasValues(grid, column));
  if (doubted) throw doubtRefusal(grid, field, doubted);
  return undefined;
}

/** Gives the columns of an opened table their roles, and refuses it unless every column is accounted for. */
export function assignFields<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  choices: TableChoices = {},
): Table<Key> {
  const { log } = grid;
  const { fields } = spec;
  log.fields = [
    ...keysIn(spec)
      .filter((key) => key !== spec.across)
      .map((key) => fields[key]),
    ...(spec.optional ?? []),
  ];
  const chosen = chosenColumns(grid, spec, choices);
  const free = grid.openColumns.filter((column) => ![...grid.chosen.values()].includes(column));
  // `Abonnerad effekt` is left to a list that has a fee on it, where another column gives the effekt.
  const isOwn = ({ column }: Claim<Key>): boolean =>
    !!choices.ownFields?.some((field) => field.matches?.(column));
  const claims = withoutUndated(grid, findClaims(free, fields), fields, spec.lacks).filter(
    (claim, _, all) =>
      !isOwn(claim) || !all.some((other) => other.key === claim.key && !other.doubt && !isOwn(other)),
  );
  const sure = claims.filter(({ doubt }) => !doubt);
  const isChosen = (key: Key): boolean => !!chosen[key];
  const has = (key: Key): boolean => isChosen(key) || sure.some((claim) => claim.key === key);
  const ignored = spec.ignores?.(has, isChosen) ?? [];
  const unitColumn = findUnitColumn(grid);
  const candidatesFor = (key: Key): readonly Column[] => {
    const [column, own] = [chosen[key], sure.filter((claim) => claim.key === key)];
    if (column) return [column];
    if (fields[key] === UNIT && unitColumn) return [unitColumn];
    const picked = spec.choose?.(
      key,
      own.map((claim) => claim.column),
      grid,
    );
    if (picked || key !== spec.across) return picked ?? bestColumns(grid, own);
    return own.filter(({ rank }) => rank === own[0]?.rank).map((claim) => claim.column);
  };
  const candidates = keysIn(spec)
    .filter((key) => !ignored.includes(key))
    .map((key) => ({ key, found: candidatesFor(key) }));
  const settled = candidates.filter(({ key, found }) => found.length === 1 || key === spec.across);

  if (unitColumn) log.use(unitColumn, UNIT);
  for (const column of free) {
    if (column.vatBasis || column.unit?.dimension === "money")
      log.skip(column, "Belopp i kronor, som inte används.");
  }
  for (const claim of claims)
    logPassedOver(grid, fields[claim.key], claim, settled.find(({ key }) => key === claim.key)?.found[0]);
  const settle = unitSettler(grid, choices, log.fields.includes(UNIT));
  // A shared column is shown under the field that owns it, which therefore comes last.
  const taken = settled
    .toSorted((a, b) => Number(!fields[a.key].sharesColumn) - Number(!fields[b.key].sharesColumn))
    .flatMap(({ key, found }) =>
      found.map((column) => ({ key, column: take(grid, settle, column, fields[key]) })),
    );
  const unread = free.filter(({ index }) => !taken.some(({ column }) => column.index === index));

  const lacking = spec.lacks(has);
  // Most lists price no flow, and those that do will miss it.
  const isMissed = ({ key, isExact, column, doubt }: Claim<Key>): boolean =>
    isExact && !(fields[key] === FLOW && doubt === "peak") && hasValues(grid, column);
  const doubted = claims.find(
    (claim) => !has(claim.key) && !ignored.includes(claim.key) && (claim.key === lacking || isMissed(claim)),
  );
  if (doubted) throw doubtRefusal(grid, fields[doubted.key], doubted);
  if (lacking) throw missingRefusal(grid, fields[lacking], unread);
  const contested = candidates.find(({ key, found }) => found.length > 1 && key !== spec.across);
  if (contested) throw rivalsRefusal(grid, fields[contested.key], contested.found);
  const refused = spec.refuses?.(has) ?? [];
  const changing = unread.find((column) =>
    refused.some(
      (field) => matchField(column, field) && (isQuantity(field) ? hasValues : varies)(grid, column),
    ),
  );
  if (changing) throw unreadRefusal(grid, changing);

  const optional = remembering((field: Field) => attempt(() => findOptional(grid, unread, field, settle)));
  // They are shown in the reading whether or not a list asks for them.
  if (choices.log) spec.optional?.forEach(optional);
  const columnsOf = (some: typeof taken): Column[] => some.map(({ column }) => column);
  return {
    ...grid,
    columns: Object.fromEntries(taken.toReversed().map(({ key, column }) => [key, column])) as Columns<Key>,
    across: columnsOf(taken.filter(({ key }) => key === spec.across)),
    rows: classifyRows(
      grid,
      columnsOf(taken),
      columnsOf(taken.filter(({ key }) => !isQuantity(fields[key]))),
    ),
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
