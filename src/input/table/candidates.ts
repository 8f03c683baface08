import { ALL_FIELDS } from "../fields";
import type { Field } from "../fields/field";
import { UNIT, USE } from "../fields/quantities";
import { bestColumns, findClaims, findDescriptions, withoutUndated, type Claim } from "./assign-roles";
import type { TableChoices } from "./choices";
import { holdsFigures } from "./column-doubts";
import { findUnitColumn } from "./column-units";
import { tableRefusal } from "./refusals";
import type { Column, Columns, Grid } from "./table";
import { keyNamed, keysIn, type Has, type TableSpec } from "./table-spec";

/** What the headers and `val` say about each field, before any column is taken. */
export interface Candidates<Key extends string> {
  /** The columns that `val` has neither named nor skipped. */
  readonly free: readonly Column[];
  readonly claims: readonly Claim<Key>[];
  readonly has: Has<Key>;
  /** For each field that is not ignored. Several columns are rivals, unless the field runs across. */
  readonly columns: ReadonlyMap<Key, readonly Column[]>;
}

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

export function findCandidates<Key extends string>(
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
