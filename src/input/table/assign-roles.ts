import type { Field } from "../fields/field";
import { isBlankOrZero } from "../values/text";
import type { Header } from "./header";
import { matchField, type Match } from "./match-field";
import { leavesOutHotWater } from "./qualifiers";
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
      if (!match) return [];
      return {
        ...match,
        ...(leavesOutHotWater(column, headers) && { doubt: "otherSupply" as const }),
        key,
        column,
      };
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
  // A ledger gives an amount both without VAT and with it.
  const withVat = filled.filter(({ vatBasis }) => vatBasis !== "exkl");
  return withVat.length === 1 ? withVat : filled;
}
