import { Exact } from "../../engine/exact";
import type { Field } from "../fields/field";
import type { Cell } from "../values/cell";
import { isBlankOrZero } from "../values/text";
import type { Header } from "./header";
import { matchField, type Match } from "./match-field";
import type { Column, Grid } from "./table";

export interface Claim<Key, Of extends Header = Column> extends Match {
  readonly key: Key;
  readonly column: Of;
}

/** Every pair of a field and a header that fit, best first. A column goes to the field that it fits best. */
export function findClaims<Key extends string, Of extends Header>(
  headers: readonly Of[],
  fields: Readonly<Record<Key, Field>>,
): Claim<Key, Of>[] {
  const keys = Object.keys(fields) as Key[];
  const order = (a: Match, b: Match): number => Number(!!a.doubt) - Number(!!b.doubt) || a.rank - b.rank;
  const claims = headers.flatMap((column) => {
    const all = keys.flatMap((key) => {
      const match = column.text === "" ? undefined : matchField(column, fields[key]);
      return match ? [{ ...match, key, column }] : [];
    });
    const best = all.toSorted(order).find(({ key }) => !fields[key].sharesColumn);
    return all.filter((claim) => claim === best || fields[claim.key].sharesColumn);
  });
  return claims.sort(order);
}

export const hasValues = ({ body, hasUnitsRow }: Grid, { index }: Column): boolean =>
  body.some((cells, at) => !isBlankOrZero(cells[index]) && (at > 0 || !hasUnitsRow));

/** One and the same word on every row tells no rows apart. */
export const varies = ({ body }: Grid, { index }: Column): boolean =>
  new Set(body.map((cells) => cells[index]).filter((cell) => !isBlankOrZero(cell))).size > 1;

/** The same figures, in the same unit or another. */
function isCopy({ body }: Grid, a: Column, b: Column): boolean {
  const inBase = (cell: Cell | undefined, { unit }: Column): Exact | undefined =>
    typeof cell === "number" && Number.isFinite(cell)
      ? Exact.of(cell).times(unit?.factor ?? Exact.ONE)
      : undefined;
  const isSameUnit = (a.unit?.factor ?? Exact.ONE).equals(b.unit?.factor ?? Exact.ONE);
  return (
    a.year === b.year &&
    body.every((cells) => {
      const [own, other] = [inBase(cells[a.index], a), inBase(cells[b.index], b)];
      if (own && other) return own.equals(other);
      return cells[a.index] === cells[b.index] && (isSameUnit || isBlankOrZero(cells[a.index]));
    })
  );
}

const preferring = (columns: Column[], test: (column: Column) => boolean): Column[] =>
  columns.some(test) ? columns.filter(test) : columns;

/** The best of one field's claims. Several are left only if nothing tells them apart. */
export function bestColumns(grid: Grid, claims: readonly Claim<string>[]): Column[] {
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
  // `MWh` beside `Förbrukning (kWh)` is the same in another unit.
  const isLabelled = filled.some(({ name, unit, year }) => name && unit && !year);
  const named = filled.filter(({ name }) => name || !isLabelled);
  // A ledger gives an amount both without VAT and with it.
  const withVat = named.filter(({ vatBasis }) => vatBasis !== "exkl");
  const [first, ...others] = withVat.length === 1 ? withVat : named;
  return first ? [first, ...others.filter((other) => !isCopy(grid, first, other))] : [];
}
