import { FjvError } from "../../engine/error";
import type { Cell, Range } from "../values/cell";
import { parseHeader, type Header } from "./header";
import { isBlankOrZero, wordsOf } from "../values/text";
import { unitNamed, type Dimension } from "../values/units";

/** How a column is recognised. All names are folded. */
export interface ColumnSpec {
  readonly names?: readonly string[];
  /** Weaker names, in order: the first one found serves if no column has one of `names`. */
  readonly fallbacks?: readonly string[];
  /** Names that count only together with a unit; `""` is a header that is just the unit. */
  readonly namesWithUnit?: readonly string[];
  /** The units that the header may carry. */
  readonly dimensions?: readonly Dimension[];
  readonly matches?: (header: Header) => boolean;
}

export interface TableSpec<Key extends string> {
  /** The argument's name, for messages. */
  readonly name: string;
  readonly columns: Readonly<Record<Key, ColumnSpec>>;
  readonly isComplete: (has: (key: Key) => boolean) => boolean;
  /** The headers that `isComplete` wants, in words. */
  readonly wanted: string;
}

const MOST_TITLE_ROWS = 100;
const MOST_HEADER_CELLS = 500;

function matchingIndexes(spec: ColumnSpec, headers: readonly Header[]): number[] {
  const where = (test: (header: Header) => boolean): number[] =>
    headers.flatMap((header, index) =>
      (!header.unit || spec.dimensions?.includes(header.unit.dimension)) && test(header) ? [index] : [],
    );
  const strong = where(
    (header) =>
      !!spec.names?.includes(header.name) ||
      (!!header.unit && !!spec.namesWithUnit?.includes(header.name)) ||
      !!spec.matches?.(header),
  );
  const weak = (spec.fallbacks ?? []).map((name) => where((header) => header.name === name));
  const found = [strong, ...weak].find((indexes) => indexes.length > 0) ?? [];
  // A ledger gives an amount both without VAT and with it.
  const withVat = found.filter((index) => headers[index]?.vatBasis !== "exkl");
  return withVat.length === 1 ? withVat : found;
}

export interface HeaderRow<Key> {
  readonly index: number;
  readonly headers: readonly Header[];
  readonly matches: ReadonlyMap<Key, number[]>;
}

function matchHeaderRow<Key extends string>(
  cells: readonly Cell[],
  index: number,
  spec: TableSpec<Key>,
): HeaderRow<Key> {
  const headers = cells.slice(0, MOST_HEADER_CELLS).map(parseHeader);
  const keys = Object.keys(spec.columns) as Key[];
  const found = keys.map((key): [Key, number[]] => [key, matchingIndexes(spec.columns[key], headers)]);
  return { index, headers, matches: new Map(found.filter(([, indexes]) => indexes.length > 0)) };
}

export const missingHeaderRow = ({ name, wanted }: Pick<TableSpec<string>, "name" | "wanted">): FjvError =>
  new FjvError(
    `${name} saknar en rubrikrad med ${wanted}. Ta med rubrikerna i området, till exempel Tabell1[#Alla].`,
  );

/** The row that names the most columns, since a title can happen to name one. */
export function findHeaderRow<Key extends string>(range: Range, spec: TableSpec<Key>): HeaderRow<Key> {
  let best: HeaderRow<Key> | undefined;
  let rowsTried = 0;
  for (const [index, cells] of range.entries()) {
    if (cells.every(isBlankOrZero)) continue;
    const dataHasBegun = best && best.matches.size > 1 && cells.some((cell) => typeof cell === "number");
    if (dataHasBegun || ++rowsTried > MOST_TITLE_ROWS) break;
    const row = matchHeaderRow(cells, index, spec);
    if (spec.isComplete((key) => row.matches.has(key)) && row.matches.size > (best?.matches.size ?? 0))
      best = row;
  }
  if (best) return best;
  throw missingHeaderRow(spec);
}

/** A row such as `; MWh; kW` right below the header. */
export function isUnitsRow(cells: readonly Cell[]): boolean {
  const given = cells.slice(0, MOST_HEADER_CELLS).filter((cell) => !isBlankOrZero(cell));
  const isWords = (cell: Cell): boolean => typeof cell === "string" && !/^\W*\d/.test(cell);
  const isUnit = (cell: Cell): boolean => wordsOf(String(cell)).some(unitNamed) || String(cell).includes("°");
  return (
    given.every(isWords) && given.some((cell) => isUnit(cell) && /^(c|ar|man)?$/.test(parseHeader(cell).name))
  );
}

/** Only with a unit below a quantity's header, so that a price's own `kr/år` does not count. */
export function unitsRowOf<Key extends string>(
  { matches }: HeaderRow<Key>,
  cells: Cell[],
  spec: TableSpec<Key>,
): Cell[] | undefined {
  const hasUnit = ([key, [index = 0]]: [Key, number[]]): boolean =>
    !!spec.columns[key].dimensions && !!parseHeader(cells[index] ?? null).unit;
  return isUnitsRow(cells) && [...matches].some(hasUnit) ? cells : undefined;
}
