import type { Field } from "../fields/field";
import { MONTH, PERIOD } from "../fields/time";
import { fold, isBlankOrZero } from "../values/text";
import { judge, type Other } from "../vocabulary/judge";
import { parseHeader, type Header } from "../vocabulary/header";
import { matchField, type Match } from "./match-field";
import { leavesOutHotWater } from "../vocabulary/quantity-words";
import { preferring, ROWS_TO_SAMPLE, type Column, type Grid } from "./table";

export interface Claim<Key, Of extends Header = Column> extends Match {
  readonly key: Key;
  readonly column: Of;
}

const WITHOUT_HOT_WATER: Other = {
  is: "other",
  meaning: "gäller inte hela värmeleveransen",
  mayInsist: false,
};

/** Every pair of a field and a header that fit, best first. A column goes to the field that it fits best. */
export function findClaims<Key extends string, Of extends Header>(
  headers: readonly Of[],
  fields: Readonly<Record<Key, Field>>,
): Claim<Key, Of>[] {
  const keys = Object.keys(fields) as Key[];
  const order = (a: Match, b: Match): number => Number(!!a.other) - Number(!!b.other) || a.rank - b.rank;
  const claims = headers.flatMap((column) => {
    const all = keys.flatMap((key) => {
      const match = column.text === "" ? undefined : matchField(column, fields[key]);
      if (!match) return [];
      return {
        ...match,
        ...(leavesOutHotWater(column, headers) && { other: WITHOUT_HOT_WATER }),
        key,
        column,
      };
    });
    const best = all.toSorted(order).find(({ key }) => !fields[key].sharesColumn);
    return all.filter((claim) => claim === best || fields[claim.key].sharesColumn);
  });
  return claims.sort(order);
}

/** The claims of headers that only describe a field. Those that say it is something else are left out. */
export function findDescriptions<Key extends string, Of extends Header>(
  headers: readonly Of[],
  fields: Readonly<Record<Key, Field>>,
  keys: readonly Key[],
): Claim<Key, Of>[] {
  return keys.flatMap((key) =>
    headers.flatMap((column) => {
      const field = fields[key];
      const isDescribed = column.month === undefined && field.isDescribedBy?.(column);
      const verdict = isDescribed ? judge(column, field) : undefined;
      return verdict?.is === "known" && !verdict.caveat ? { key, column, rank: 0, isExact: false } : [];
    }),
  );
}

export const hasValues = ({ body, hasUnitsRow }: Grid, { index }: Column): boolean =>
  body.some((cells, at) => !isBlankOrZero(cells[index]) && (at > 0 || !hasUnitsRow));

/** One and the same word on every row tells no rows apart. */
export const varies = ({ body }: Grid, { index }: Column): boolean =>
  new Set(body.map((cells) => cells[index]).filter((cell) => !isBlankOrZero(cell))).size > 1;

const MOST_BILLING_WORDS = 4;

/** 2 if it holds periods, 1 if errors, many words or `Vinter`, and 0 if it is empty or says `Månadsvis`. */
function datesIn({ body }: Grid, { index }: Column): number {
  const cells = [...new Set(body.slice(0, ROWS_TO_SAMPLE).map((row) => row[index] || null))];
  const labels = cells.map(parseHeader);
  if (labels.some(({ text, month }) => month !== undefined || /\d/.test(text))) return 2;
  const isUnreadable = cells.length > MOST_BILLING_WORDS || cells.some((cell) => cell instanceof Error);
  return Number(isUnreadable || labels.some(({ qualifiers }) => qualifiers.includes("part")));
}

/** A column Månad or Period that dates nothing gives way to one that does, or stays unread if the table can do without it. */
export function withoutUndated<Key extends string>(
  grid: Grid,
  claims: readonly Claim<Key>[],
  fields: Readonly<Record<Key, Field>>,
  lacks: (has: (key: Key) => boolean) => unknown,
): readonly Claim<Key>[] {
  const dating = claims.filter(({ key }) => [MONTH.name, PERIOD.name].includes(fields[key].name));
  const scores = dating.map(({ column }) => datesIn(grid, column));
  const undated = dating.filter(({ key }, at) =>
    dating.some(
      (other, to) => (other.key === key ? (scores[to] ?? 0) : 0) > (scores[at] ?? 0) || !scores[at],
    ),
  );
  const kept = claims.filter((claim) => !undated.includes(claim));
  return lacks((key) => kept.some((claim) => claim.key === key) || grid.chosen.has(fields[key].name))
    ? claims
    : kept;
}

/** The best of one field's claims. Several are left only if nothing tells them apart. */
export function bestColumns(grid: Grid, claims: readonly Claim<string>[], field?: Field): Column[] {
  const [best] = claims;
  if (!best) return [];
  const isOtherYear = ({ year }: Column): boolean =>
    !!year && !!best.column.year && year !== best.column.year;
  const tied = claims.filter(({ rank, column }) => rank === best.rank || isOtherYear(column));
  if (tied.length === 1) return [best.column];
  const filled = preferring(
    tied.map(({ column }) => column),
    (column) => hasValues(grid, column),
  );
  const definite = filled.filter((column) => field?.prefers?.(column));
  const isPlain = ({ name }: Column): boolean => name === "" || name === fold(field?.label ?? "");
  if (definite.length > 0) return filled.filter((column) => definite.includes(column) || !isPlain(column));
  // A ledger gives an amount both without VAT and with it.
  const withVat = filled.filter(({ vatBasis }) => vatBasis !== "exkl");
  return withVat.length === 1 ? withVat : filled;
}
