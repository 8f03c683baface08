import { finding, type Finding } from "../../engine/audit/finding";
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
import { isBlank, quote, textOf } from "../values/text";
import type { Dimension, Unit } from "../values/units";
import { isBookkeeping } from "../vocabulary/invoice-columns";
import {
  isCountUnit,
  isPortion,
  namesHeat,
  timeInProduct,
  unitOfCode,
  type LineKind,
} from "../vocabulary/invoice-lines";
import { isAside, isMetered, kindInUnit, kindOfLine, postFinder } from "./articles";
import type { InvoiceColumns } from "./invoice-table";
import { hasBilled, readBilled } from "./row-figures";

/** One row of an invoice. */
export interface Line extends BilledLine {
  readonly row: Row;
  readonly kind: LineKind;
  readonly unit?: Unit;
  /** As it is written, be it one that we do not know. */
  readonly unitText: string;
  /** Its quantity counts months, days or pieces. */
  readonly isCount: boolean;
  /** Its quantity is kW times this. */
  readonly timesTime?: "months" | "days";
}

export interface PricedLine extends Line {
  readonly price: Price;
}

export interface SortedLines extends BilledLines {
  readonly priced: readonly PricedLine[];
}

const VAT_SHARE = STANDARD_VAT_RATE.over(Exact.ONE.plus(STANDARD_VAT_RATE));
const MOST_UNFIT_NAMED = 3;
const LONGEST_ARTICLE = 60;

export const quantityColumn = ({ columns }: InvoiceColumns): Column =>
  (columns.quantity ?? columns.energy) as Column;

/** `kW`, and also `kW/år` or `kW, mån`. A price's unit, such as `kr/kWh`, is not a quantity's. */
const quantityUnit = (cell: Cell): Unit | undefined => {
  const unit = unitInCell(timeInProduct(textOf(cell)) ? "kW" : unitOfCode(textOf(cell)));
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
    if (!kind || !isChosen) return line;
    const isOutweighed = (named: Line): boolean =>
      kind === "energy" && namesHeat(line.article) && line.amount.abs().isAbove(named.amount.abs());
    return lines.every((other) => other.kind !== kind || isOutweighed(other)) ? { ...line, kind } : line;
  });
}

/** A bare number fits any line. */
export const hasFittingUnit = ({ kind, unit, unitText }: Line): boolean =>
  !unitText || (isMetered(kind) ? kind === kindInUnit(unit?.dimension) : !!unit);

/** Beside a post's billed line, one in another unit is something else: `Energirådgivning`, `Effekt, fast del`. */
function withoutNamesakes(lines: readonly Line[]): Line[] {
  const measured = lines.filter((line) => hasAmount(line) && line.kind === kindInUnit(line.unit?.dimension));
  return lines.map((line) =>
    !hasFittingUnit(line) && measured.some(({ kind }) => kind === line.kind)
      ? { ...line, kind: line.isCount && line.kind !== "energy" ? "fixedFee" : "foreign" }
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
  const kindOf = remembering((article: string) =>
    remembering((dimension: Dimension | undefined) => kindOfLine(article, dimension)),
  );
  const unitNamed = remembering(quantityUnit);
  const isCount = remembering((unit: Cell) => isCountUnit(textOf(unit)));
  const timeIn = remembering((unit: Cell) => timeInProduct(textOf(unit)));
  const readLine = (row: Row): Line => {
    const article = textOf(cellAt(row, articles)).slice(0, LONGEST_ARTICLE) || `Rad ${row.number}`;
    const quantity = cellAt(row, quantities);
    const written =
      (typeof quantity === "string" && parseNumberText(quantity)?.suffix) || cellAt(row, units) || null;
    const unit = unitNamed(written);
    const amount = hasBilled(table, row)
      ? inRow(table, row, () => readBilled(table, row, "Belopp"), billed)
      : Exact.ZERO;
    return {
      row,
      article,
      amount,
      unit,
      kind: table.otherRow?.(row) ? "foreign" : kindOf(article)(unit?.dimension),
      unitText: isBlank(written) ? "" : textOf(written),
      isCount: isCount(written),
      timesTime: timeIn(written),
    };
  };
  return (rows) => {
    const lines = withoutNamesakes(withKindsByUnit(rows.map(readLine).filter(({ kind }) => kind !== "sum")));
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

/** The lines that are there twice, alike in all but their bookkeeping, and not taken back by another. */
export function repeatedLines({ allColumns }: InvoiceColumns, lines: readonly Line[]): Line[] {
  const billed = lines.filter((line) => line.kind !== "vat" && hasAmount(line));
  return groupBy(billed, ({ amount }) => amount.abs().toNumber())
    .filter((same) => same[1] && same.every(({ amount }) => amount.equals(same[0].amount)))
    .flatMap((same) => {
      const telling = allColumns.filter((column) => !isBookkeeping(column));
      return groupBy(same, ({ row }) => telling.map((column) => textOf(cellAt(row, column))).join("\n"));
    })
    .flatMap(([first, copy]) => (copy ? [first] : []));
}

/** The quantities that are left unread because of their unit. A fee may count days or months. */
export const unfitQuantities = (table: InvoiceColumns, lines: readonly Line[]): Finding[] =>
  lines
    .filter(
      (line) =>
        isMetered(line.kind) && !hasFittingUnit(line) && !(line.isCount && line.kind === "capacityFee"),
    )
    .filter(({ row }) => !isBlank(cellAt(row, quantityColumn(table))))
    .slice(0, MOST_UNFIT_NAMED)
    .map(({ article, unitText }) =>
      finding(
        "unread-quantity",
        `kvantiteten för ${article} läses inte, eftersom enheten ${quote(unitText)} inte passar`,
      ),
    );

/** A line of VAT is added to the others, unless they include it or the sum is wanted without it. */
export function addsVat(lines: readonly Line[], basis: VatBasis, isStated: boolean): boolean {
  const vat = vatLines(lines).filter(({ article }) => !isPortion(article));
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
  const priced = found.flatMap(({ line, price }) => (price ? [Object.assign({ price }, line)] : []));
  return { basis, priced, ...otherLines(found.flatMap(({ line, price }) => (price ? [] : [line]))) };
}
