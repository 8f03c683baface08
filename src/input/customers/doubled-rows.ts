import { refusal, type FjvError } from "../../engine/error";
import { BUILDING } from "../fields/identities";
import { accountReader, groupRows, idKey } from "../table/accounts";
import { cellAt, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { isBlankOrZero, quote, textOf } from "../values/text";
import { ALL_LABEL, isPlainTotal, MEAN_LABEL, mentionsTotal } from "../vocabulary/total-labels";
import type { CustomerColumns } from "./customer-table";
import type { Findings } from "./findings";
import { repeatTest } from "./repeats";
import { figureIn } from "./row-figures";

/** Sums are compared in whole thousandths of the column's unit; they price nothing. */
const THOUSANDTHS = 1000;
/** A sum of rounded figures can miss them by this share. */
const ROUNDING = 1e-4;

const isNear = (figure: number, other: number): boolean => Math.abs(figure - other) < figure * ROUNDING;

function totalIn({ total, months = [] }: CustomerColumns, row: Row): number {
  const monthly = months.reduce((sum, column) => sum + figureIn(row, column, "energy"), 0);
  return Math.round((monthly || figureIn(row, total, "energy")) * THOUSANDTHS);
}

const isUnnamed = (cell: Cell): boolean =>
  isBlankOrZero(cell) || (typeof cell === "string" && ALL_LABEL.test(cell));

/**
 * Whether a row may be the sum of those before it in `rows`. Where no column names the customers, a missing name
 * proves nothing: the row must be last, and its effekt a sum too.
 */
function totalTest(table: CustomerColumns, rows: readonly Row[]): (row: Row, at: number) => boolean {
  const { customer, site, capacity } = table.columns;
  // Next to a customer's sites, its name alone stands for their sum.
  const endsSites = (row: Row, before?: Row): boolean =>
    !!before && !isUnnamed(cellAt(before, site)) && cellAt(before, customer) === cellAt(row, customer);
  // A report may name the customer on that row only.
  const headsSites = (before?: Row): boolean =>
    !!before && !isUnnamed(cellAt(before, site)) && isBlankOrZero(cellAt(before, customer));
  if (customer ?? site)
    return (row, at) =>
      (!site || isUnnamed(cellAt(row, site))) &&
      (isUnnamed(cellAt(row, customer)) ||
        (!!site && (endsSites(row, rows[at - 1]) || headsSites(rows[at - 1]))));
  const hasName = ({ cells: [first = null] }: Row): boolean => typeof first === "string" && !isUnnamed(first);
  const capacityOf = (row: Row): number => Math.round(figureIn(row, capacity, "power") * THOUSANDTHS);
  const sumsCapacity = (row: Row): boolean =>
    capacityOf(row) === 0 || capacityOf(row) * 2 === rows.reduce((sum, each) => sum + capacityOf(each), 0);
  const areNamed = !!rows[0] && hasName(rows[0]);
  return (row) => !hasName(row) && (areNamed || (row === rows.at(-1) && sumsCapacity(row)));
}

function sumRefusal(ends: readonly (Row | undefined)[]): FjvError {
  const [first, last] = ends.map((row) => row?.number ?? 0).sort((a, b) => a - b);
  return refusal(
    `Förbrukningen är summan av rad ${first}–${last}, så raden ser ut att vara en summarad. Skriv Summa under Kund, eller ge kunden ett namn.`,
    { problem: "unlikely" },
  );
}

/** Refuses each row without a name whose use is the sum of the two or more before it, and returns the others. */
function withoutTotals(table: CustomerColumns, rows: readonly Row[], findings: Findings): readonly Row[] {
  const mayBeTotal = totalTest(table, rows);
  if (!rows.some(mayBeTotal)) return rows;
  const counted: Row[] = [];
  const countAtSum = new Map([[0, 0]]);
  let sum = 0;
  for (const [at, row] of rows.entries()) {
    const use = totalIn(table, row);
    const before = isNear(use, sum) ? 0 : sum - use;
    const start = use > 0 && mayBeTotal(row, at) ? countAtSum.get(before) : undefined;
    if (start === undefined || counted.length - start < 2) {
      sum += use;
      counted.push(row);
      countAtSum.set(sum, counted.length);
    } else findings.refuse(row, sumRefusal([counted[start], counted.at(-1)]));
  }
  return counted;
}

/** A sum may stand below its parts or above them, and a grand total may stand on the other side from its subtotals. */
export function refuseUnlabelledTotals(
  table: CustomerColumns,
  rows: readonly Row[],
  names: readonly Cell[],
  findings: Findings,
): void {
  if (!table.columns.site && !names.some(isUnnamed)) return;
  const upwards = withoutTotals(table, rows, findings).toReversed();
  const left = withoutTotals(table, upwards, findings);
  if (left.length < upwards.length) withoutTotals(table, left.toReversed(), findings);
}

const sumOfRows = (table: CustomerColumns, rows: readonly Row[]): number =>
  rows.reduce((sum, row) => sum + totalIn(table, row), 0);

/** `Medel` may be a made-up customer that is meant to be priced. */
export function commentMean(table: CustomerColumns, rows: readonly Row[]): void {
  const last = rows.at(-1);
  if (
    !last ||
    rows.length < 3 ||
    !MEAN_LABEL.test(textOf(cellAt(last, table.columns.customer ?? table.columns.site)))
  )
    return;
  if (isNear(totalIn(table, last), sumOfRows(table, rows) / rows.length))
    last.comment = "Förbrukningen är medelvärdet av de andra raderna, men raden räknas som en kund.";
}

/** Each row's site, or else its customer. A long table is slow to go through, so its names are fetched once. */
export function namesOf({ columns: { customer, site } }: CustomerColumns, rows: readonly Row[]): Cell[] {
  return rows.map((row) => cellAt(row, site) || cellAt(row, customer));
}

/** The rows of each customer and site that has more than one. `names` are those of `rows`. */
export function repeatedCustomers(
  { columns }: CustomerColumns,
  rows: readonly Row[],
  names: readonly Cell[],
): Row[][] {
  const mayRepeat = repeatTest(names);
  const again = rows.filter((_, at) => mayRepeat(at) && !isBlankOrZero(names[at]));
  return [...groupRows(again, accountReader(columns), false).values()].filter((own) => own.length > 1);
}

/** The same customer and site with the same figures is priced again, since it may be meant. */
export function commentRepeats(table: CustomerColumns, repeated: readonly (readonly Row[])[]): void {
  const figures = [
    table.total,
    ...(table.months ?? []),
    table.columns.capacity,
    table.columns.list,
    table.columns.building,
  ];
  const signature = (row: Row): string => figures.map((column) => String(cellAt(row, column))).join("\n");
  for (const own of repeated) {
    for (const [first, ...twins] of groupRows(own, signature, false).values())
      for (const row of twins)
        row.comment = `Samma kund och värden som på rad ${first?.number}. Båda raderna räknas.`;
  }
}

/** A changed meter or a new owner gives a site two rows, and each then pays the yearly fees. */
export function commentSharedSites({ rows, columns: { site, building, start, end } }: CustomerColumns): void {
  if (!site) return;
  // Where a property stands in for the site, it may well have several buildings.
  const namer = building && BUILDING.names?.includes(site.name) ? building : site;
  for (const [key, own] of groupRows(rows, (row) => idKey(cellAt(row, namer)), false)) {
    if (key === "" || own.length < 2) continue;
    const hasDates = own.some((row) => [start, end].some((column) => !isBlankOrZero(cellAt(row, column))));
    const consequence = hasDates
      ? "Varje rad betalar årsavgifter för sin egen tid, så kontrollera att datumen inte överlappar."
      : "Varje rad räknas med sina årsavgifter, så slå ihop dem om de är samma leverans.";
    for (const row of own) {
      const other = own[row === own[0] ? 1 : 0];
      row.comment ??= `${namer.text} ${quote(cellAt(row, namer))} står också på rad ${other?.number}. ${consequence}`;
    }
  }
}

/** `Summa Broby` could be a customer, so its row says that it was skipped. A plain `Summa` needs no word. */
export function commentOnTotal({ cells }: Row): string | undefined {
  const label = cells.find(mentionsTotal);
  return label === undefined || isPlainTotal(label)
    ? undefined
    : `${quote(label)} läses som en summarad och räknas inte. Byt namn om det är en kund.`;
}
