import { groupBy } from "../../engine/audit/grouping";
import type { BilledLine, BilledLines, OtherLines } from "../../engine/audit/lines";
import { sumOfLines } from "../../engine/billing/statement";
import { refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { remembering, rememberingWeakly } from "../../engine/remembering";
import type { Price } from "../../engine/tariff/price";
import type { PriceHistory } from "../../engine/tariff/price-history";
import { STANDARD_VAT_RATE, type VatBasis } from "../../engine/vat";
import { cellAt, inRow, type Column, type Row } from "../table/table";
import { unitInCell } from "../table/unit-column";
import type { Cell } from "../values/cell";
import { parseNumberText } from "../values/number-text";
import { fold, isBlank, quote, textOf } from "../values/text";
import type { Unit } from "../values/units";
import { isAside, kindInUnit, kindInWords, kindOfLine, postFinder, type LineKind } from "./articles";
import type { InvoiceColumns } from "./invoice-table";
import { readAmount } from "./row-figures";

/** One row of an invoice. */
export interface Line extends BilledLine {
  readonly row: Row;
  readonly kind: LineKind;
  readonly unit?: Unit;
  /** A unit is written, be it one that we do not know. */
  readonly hasUnitText: boolean;
  /** Its quantity counts months, days or pieces. */
  readonly isCount: boolean;
}

export interface PricedLine extends Line {
  readonly price: Price;
}

export interface SortedLines extends BilledLines {
  readonly priced: readonly PricedLine[];
}

const VAT_SHARE = STANDARD_VAT_RATE.over(Exact.ONE.plus(STANDARD_VAT_RATE));
const LONGEST_ARTICLE = 60;
const LINE_NUMBER = /^(rad|pos|lop)(nr|nummer|id)?$/;
const COUNT_UNIT = /^(st|styck|man|dag|dygn|ar$|kvartal|kr|sek|ore)/;

export const quantityColumn = ({ columns }: InvoiceColumns): Column =>
  (columns.quantity ?? columns.energy) as Column;

/** `kW`, and also `kW/år` or `kW, mån`. A price's unit, such as `kr/kWh`, is not a quantity's. */
const quantityUnit = (cell: Cell): Unit | undefined => {
  const unit = unitInCell(cell);
  return unit?.dimension === "money" ? undefined : unit;
};

/** Of the lines that only their unit tells anything about, the largest is the post, unless another is named so. */
function withKindsByUnit(lines: readonly Line[]): Line[] {
  const unnamed = lines.filter(({ kind }) => kind === "unnamed");
  const chosen = groupBy(unnamed, ({ unit }) => kindInUnit(unit?.dimension)).map((same) =>
    same.reduce((a, b) => (b.amount.abs().isAbove(a.amount.abs()) ? b : a)),
  );
  return lines.map((line) => {
    const kind = kindInUnit(line.unit?.dimension);
    const isChosen = line.kind === "unnamed" && chosen.some(({ article }) => article === line.article);
    return kind && isChosen && !lines.some((other) => other.kind === kind) ? { ...line, kind } : line;
  });
}

/** Beside a post's billed line, one that counts pieces or months is something else: `Energideklaration`, `Effekt, fast del`. */
function withoutPieces(lines: readonly Line[]): Line[] {
  const measured = lines.filter((line) => hasAmount(line) && line.kind === kindInUnit(line.unit?.dimension));
  return lines.map((line) =>
    line.isCount && measured.some(({ kind }) => kind === line.kind)
      ? { ...line, kind: line.kind === "energy" ? "foreign" : "fixedFee" }
      : line,
  );
}

function refuseRepeatedTotal(lines: readonly Line[], column: Column): void {
  const [first] = lines;
  const isRepeated = !!first && hasAmount(first) && lines.every(({ amount }) => amount.equals(first.amount));
  if (!isRepeated || !lines.some((line) => isHeat(line) && line.kind !== first.kind)) return;
  throw refusal(
    `${quote(column.text)} är lika på fakturans alla rader, och ser ut att vara dess summa. Lägg till kolumnen Radbelopp med varje rads belopp.`,
    { problem: "ambiguous", field: "fakturerat", column: column.index + 1 },
  );
}

/** Reads an invoice's rows as lines. Sums among them are left out. */
export function lineReader(table: InvoiceColumns): (rows: readonly Row[]) => Line[] {
  const { article: articles, billed, unit: units } = table.columns;
  const quantities = quantityColumn(table);
  const [kindNamed, unitNamed] = [remembering(kindInWords), remembering(quantityUnit)];
  const isCount = remembering((unit: Cell) => COUNT_UNIT.test(fold(textOf(unit))));
  const readLine = (row: Row): Line => {
    const article = textOf(cellAt(row, articles)).slice(0, LONGEST_ARTICLE) || `Rad ${row.number}`;
    const quantity = cellAt(row, quantities);
    const written =
      (typeof quantity === "string" && parseNumberText(quantity)?.suffix) || cellAt(row, units) || null;
    const unit = unitNamed(written);
    const amount = isBlank(cellAt(row, billed))
      ? Exact.ZERO
      : inRow(table, row, () => readAmount(row, billed, "Belopp"), billed);
    return {
      row,
      article,
      amount,
      unit,
      kind: kindOfLine(kindNamed(article), unit?.dimension),
      hasUnitText: !isBlank(written),
      isCount: isCount(written),
    };
  };
  return (rows) => {
    const lines = withoutPieces(withKindsByUnit(rows.map(readLine).filter(({ kind }) => kind !== "sum")));
    refuseRepeatedTotal(lines, billed as Column);
    return lines;
  };
}

export const isHeat = ({ kind }: Line): boolean => !isAside(kind) && kind !== "foreign" && kind !== "unnamed";
export const hasAmount = ({ amount }: Pick<Line, "amount">): boolean => !amount.isZero();

export const vatLines = (lines: readonly Line[]): Line[] =>
  lines.filter((line) => line.kind === "vat" && hasAmount(line));

export const otherLines = (lines: readonly Line[]): OtherLines => ({
  fees: lines.filter((line) => line.kind === "fee" && hasAmount(line)),
  unpriced: lines.filter((line) => !isAside(line.kind) && hasAmount(line)),
});

/** A line of use or flow that is there twice, alike in all but its number, and not taken back by another. */
export function repeatedLine({ allColumns }: InvoiceColumns, lines: readonly Line[]): Line | undefined {
  const metered = lines.filter((line) => /energy|flow$/i.test(line.kind) && hasAmount(line));
  const areAlike = (a: Line, b: Line): boolean =>
    allColumns.every(
      ({ index, name }) => a.row.cells[index] === b.row.cells[index] || LINE_NUMBER.test(name),
    );
  return groupBy(metered, ({ amount }) => amount.abs().toNumber()).find(
    ([first, ...others]) => first && others[0] && others.every((other) => areAlike(first, other)),
  )?.[0];
}

/** A line of VAT is added to the others, unless they include it or the sum is wanted without it. */
export function addsVat(lines: readonly Line[], basis: VatBasis, isStated: boolean): boolean {
  const vat = vatLines(lines).filter(({ article }) => !/^varav/i.test(article));
  if (basis === "exkl" || isStated || vat.length === 0) return false;
  const included = sumOfLines(lines.filter(({ kind }) => !isAside(kind))).times(VAT_SHARE);
  return sumOfLines(vat).minus(included).abs().isAbove(Exact.ONE);
}

export const sumBilled = (lines: readonly Line[], withVat: boolean): Exact =>
  sumOfLines(lines.filter(({ kind }) => withVat || kind !== "vat"));

const postsIn = rememberingWeakly((history: PriceHistory) =>
  postFinder(history.flatMap(({ prices }) => prices)),
);

/** Sorts the lines by what the list prices. `basis` is that of their amounts. */
export function sortLines(lines: readonly Line[], history: PriceHistory, basis: VatBasis): SortedLines {
  const findPost = postsIn(history);
  const found = lines.map((line) => ({ line, price: findPost(line.article, line.kind) }));
  const priced = found.flatMap(({ line, price }) => (price ? [{ ...line, price }] : []));
  return { basis, priced, ...otherLines(found.flatMap(({ line, price }) => (price ? [] : [line]))) };
}
