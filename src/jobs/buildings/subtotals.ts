import { Exact } from "../../engine/exact";
import type { Column } from "../../input/table/table";
import { says, type Header } from "../../input/vocabulary/header";
import { builtIn, expression, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { TEXT, WHOLE } from "../sheets/looks";
import type { Look, PlanCell } from "../sheets/plan";
import { putSummed, type Figure } from "../sheets/figure-table";
import type { WorkedColumn, Workings } from "../sheets/workings";
import { distinctIn, textIn, type Building, type Buildings } from "./buildings";

export interface Group<Item> {
  /** Empty for the buildings that have nothing in the column. */
  readonly label: string;
  readonly items: readonly Item[];
}

export interface Grouping<Item> {
  readonly column: Column;
  readonly groups: readonly Group<Item>[];
}

export const NO_GROUPING = "Ingen";

/** By header. Empty in the form stands for the usual one. */
export const groupChoices = ({ ownColumns, areaColumn }: Buildings): Column[] =>
  ownColumns.filter((column) => column !== areaColumn);

export const isCostCentre = ({ key }: Header): boolean => /kostn.*stalle|^kst$|costcent/.test(key);

/** The chosen column, or else the cost centre, or else the first that puts buildings together. */
export function groupColumn(buildings: Buildings, header: string): Column | undefined {
  if (header === NO_GROUPING) return undefined;
  const { all } = buildings;
  const choices = groupChoices(buildings);
  return (
    choices.find(({ text }) => text === header) ??
    choices.find(isCostCentre) ??
    choices.find((column) => says(column, "coding") && distinctIn(all, column) > 1) ??
    choices.find((column) => distinctIn(all, column) > 1 && distinctIn(all, column) < all.length)
  );
}

/** Case does not count, as in a sheet's comparisons. */
export function groupBy<Item extends { readonly building: Building }>(
  items: readonly Item[],
  column: Column | undefined,
): Grouping<Item> | undefined {
  if (!column) return undefined;
  const groups = new Map<string, { label: string; items: Item[] }>();
  for (const item of items) {
    const label = textIn(item.building, column);
    if (!groups.get(label.toLowerCase())?.items.push(item))
      groups.set(label.toLowerCase(), { label, items: [item] });
  }
  const inOrder = [...groups.values()].sort(
    (a, b) => Number(!a.label) - Number(!b.label) || a.label.localeCompare(b.label, "sv", { numeric: true }),
  );
  return { column, groups: inOrder };
}

export const groupName = ({ label }: Group<unknown>): string => label || "Ej angivet";

export const sumOf = <Item>(items: readonly Item[], figure: (item: Item) => Exact | undefined): Exact =>
  Exact.sumBy(items, figure) ?? Exact.ZERO;

export interface Summed<Item> {
  readonly header: PlanCell;
  readonly column: WorkedColumn;
  readonly look?: Look;
  readonly figure: (item: Item) => Exact | undefined;
}

/** A row for each group. The last takes the buildings with no label or with one that is typed later. */
export function addSubtotals<Item>(
  sheet: LiveSheet,
  workings: Workings,
  { column, groups }: Grouping<Item>,
  own: WorkedColumn,
  sums: readonly Summed<Item>[],
): void {
  const tidy = (cells: Term): Term =>
    builtIn("TRIM", builtIn("SUBSTITUTE", expression`${cells}&""`, "\u00a0", " "));
  const labels = workings.derive(column.text, [own], tidy, own.values).area;
  const named = groups.filter(({ label }) => label);
  const others = groups.find(({ label }) => !label)?.items ?? [];
  sheet.heading(`Per ${column.text.toLowerCase()}`);
  const { row } = sheet;
  const figures = (items: readonly Item[], formula: (sum: Summed<Item>, at: number) => Term): Figure[] =>
    sums.map((sum, at) => [formula(sum, at), sumOf(items, sum.figure).toNumber()]);
  const whole = ({ column: { area } }: Summed<Item>): Term => builtIn("SUM", area);
  const rest = (sum: Summed<Item>, at: number): Term =>
    named.length === 0
      ? whole(sum)
      : expression`ROUND(${whole(sum)}-SUM(${{ row: row + 1, column: at + 1, rows: named.length, columns: 1 }}),2)`;
  putSummed(
    sheet,
    [[column.text, TEXT], ...sums.map(({ header, look = WHOLE }) => [header, look] as const)],
    [
      ...named.map(({ label, items }) => [
        label,
        ...figures(items, (sum) => expression`SUMPRODUCT(1*(${labels}=${label}),${sum.column.area})`),
      ]),
      ...(sheet.isLive || others.length > 0 ? [["Ej angivet eller nytt", ...figures(others, rest)]] : []),
      [
        "Summa",
        ...figures(
          groups.flatMap(({ items }) => items),
          whole,
        ),
      ],
    ],
  );
}
