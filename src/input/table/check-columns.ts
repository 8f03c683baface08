import { isQuantity, type Field } from "../fields/field";
import { FLOW } from "../fields/quantities";
import { ACCOUNT_FIELDS } from "./accounts";
import { hasValues, varies, type Claim } from "./assign-roles";
import type { Candidates } from "./candidates";
import { doubtHeader, doubtPassedOver, doubtUnreadColumns } from "./column-doubts";
import { matchField, type Match } from "./match-field";
import { missingRefusal, otherRefusal } from "./missing-field";
import { refuseMisspelt } from "./misspelt";
import { rivalsRefusal, unreadRefusal } from "./refusals";
import type { Column, Grid } from "./table";
import type { TableSpec } from "./table-spec";
import { doubtLabels } from "./title-doubts";

/** A column that is read as a field. */
export interface Taken<Key> {
  readonly key: Key;
  readonly column: Column;
}

/** A word more in such a header cannot change a figure. */
const onlyLabels = ({ name }: Field): boolean =>
  Object.values<Field>(ACCOUNT_FIELDS).some((own) => own.name === name);

const isSure = (match: Match | undefined): boolean => !!match && !match.other;

/** The table's fields that no column holds or claims. */
const missingFields = ({ log }: Grid, unread: readonly Column[]): Field[] =>
  log.fields.filter(
    (field) =>
      !log.reads(({ name }) => name === field.name) &&
      !unread.some((column) => isSure(matchField(column, field))),
  );

/** Refuses a field that is missing or has rivals, and an unread column that changes what the rows mean. */
function refuseUnsettled<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  { claims, has, columns }: Candidates<Key>,
  unread: readonly Column[],
  missing: readonly Field[],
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
  refuseMisspelt(grid, unread, missing);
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

/** Raises the doubts about the headers that are read, the title and the columns that are not read. */
function doubtColumns<Key extends string>(
  grid: Grid,
  { fields, across, optional = [], examines }: TableSpec<Key>,
  taken: readonly Taken<Key>[],
  claims: readonly Claim<Key>[],
  unread: readonly Column[],
  missing: readonly Field[],
  ownFields: readonly Field[],
): void {
  for (const { key, column } of taken)
    if (!onlyLabels(fields[key])) doubtHeader(grid, column, fields[key], key === across);
  const use = taken.find(({ key }) => fields[key].dimensions?.[0] === "energy");
  if (use) doubtLabels(grid, use.column, fields[use.key]);
  const mayBeAskedFor = (column: Column): boolean =>
    [...optional, ...ownFields].some((field) => matchField(column, field));
  const others = unread.filter((column) => !examines?.(column) && !mayBeAskedFor(column));
  for (const { key, column, other } of claims) {
    const read = taken.find((each) => each.key === key)?.column;
    const isMeasured = fields[key].dimensions?.some((dimension) => dimension !== "money");
    if (read && isMeasured && !other && key !== across && others.includes(column))
      doubtPassedOver(grid, column, fields[key], read);
  }
  doubtUnreadColumns(grid, others, missing);
}

/** Every column is now read, harmless, a doubt or the reason for a refusal. `ownFields` are the price lists'. */
export function checkColumns<Key extends string>(
  grid: Grid,
  spec: TableSpec<Key>,
  candidates: Candidates<Key>,
  taken: readonly Taken<Key>[],
  unread: readonly Column[],
  ownFields: readonly Field[] = [],
): void {
  const missing = unread.length > 0 ? missingFields(grid, unread) : [];
  refuseUnsettled(grid, spec, candidates, unread, missing);
  doubtColumns(grid, spec, taken, candidates.claims, unread, missing, ownFields);
}
