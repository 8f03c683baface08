import { isQuantity, type Field } from "../fields/field";
import type { Cell } from "../values/cell";
import { findClaims, findDescriptions } from "./assign-roles";
import type { TableChoices } from "./choices";
import { findColumns } from "./column-reference";
import type { Header } from "../vocabulary/header";
import { holdsNoData } from "./locate-header";
import { matchField } from "./match-field";
import type { GridSpec } from "./open-table";
import type { Column, Grid } from "./table";

export type Has<Key> = (key: Key) => boolean;

/** One kind of table, by its fields. */
export interface TableSpec<Key extends string> {
  /** The argument's name, for messages. */
  readonly name: string;
  /** Where a header fits two fields equally well, the earlier one gets it. */
  readonly fields: Readonly<Record<Key, Field>>;
  /** A field that the table needs and does not have; nothing if it is complete. */
  readonly lacks: (has: Has<Key>) => NoInfer<Key> | undefined;
  /** The headers that the table needs, in words. */
  readonly wanted: string;
  /** The field that many columns hold, as with the months across. */
  readonly across?: NoInfer<Key>;
  /** Fields that are looked for only when `optionalColumn` asks. */
  readonly optional?: readonly Field[];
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
  /** Columns without a field that the table's reader examines itself, so that they raise no doubt. */
  readonly examines?: (column: Column) => boolean;
}

export const keysIn = <Key extends string>({ fields }: TableSpec<Key>): Key[] => Object.keys(fields) as Key[];

export const keyNamed = <Key extends string>(spec: TableSpec<Key>, name: string): Key | undefined =>
  keysIn(spec).find((key) => spec.fields[key].name === name);

/** A header row names all that the table needs. It scores the fields that it names. */
export function headerTest<Key extends string>(spec: TableSpec<Key>, choices: TableChoices = {}): GridSpec {
  const score = (headers: readonly Header[], cells: readonly Cell[]): number => {
    const claims = findClaims(headers, spec.fields);
    // A row of figures with `MWh` under Enhet is data, though that cell alone could be a header.
    const isUnitsOnly = claims.length > 0 && claims.every(({ column }) => column.name === "" && column.unit);
    const found = new Set(isUnitsOnly && !holdsNoData(headers, cells) ? [] : claims.map(({ key }) => key));
    if (spec.across && !hasRunOfMonths(headers) && headers.some(({ month }) => month !== undefined))
      found.delete(spec.across);
    const isWide = headers.filter(({ text }) => text).length > 1;
    const unnamed = isWide ? keysIn(spec).filter((key) => !found.has(key)) : [];
    const described = findDescriptions(headers, spec.fields, unnamed);
    if (described.length > 0 && holdsNoData(headers, cells)) for (const { key } of described) found.add(key);
    const isHeading = (at: number): boolean => !!headers[at]?.text || isWide;
    for (const { field, given } of choices.columns?.length && holdsNoData(headers, cells)
      ? choices.columns
      : []) {
      const key = keyNamed(spec, field.name);
      if (key && findColumns(headers, given).some(isHeading)) found.add(key);
    }
    return spec.lacks((key) => found.has(key)) ? 0 : found.size;
  };
  // Only with a unit below a quantity's header, so that a price's own `kr/år` does not count.
  const labels = Object.values<Field>(spec.fields).filter((field) => !isQuantity(field));
  const takesUnits = (headers: readonly Header[], units: readonly Header[]): boolean =>
    headers.some((header, at) => units[at]?.unit && !labels.some((field) => matchField(header, field)));
  return { name: spec.name, wanted: spec.wanted, score, takesUnits };
}

/** Dates count only if several run month by month, since a data row has a start and an end too. */
export function hasRunOfMonths(headers: readonly Header[]): boolean {
  const across = headers.filter(({ month }) => month !== undefined);
  const months = new Set(across.map(({ month }) => month ?? 0));
  if (across.every(({ text }) => /\p{L}{3}|^\d{4}-?\d\d$/u.test(text))) return months.size >= 2;
  return (
    [...months].some((month) => months.has((month + 1) % 12) && months.has((month + 2) % 12)) &&
    months.size > 3
  );
}
