import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import { requireValue } from "./argument";
import type { Cell } from "./cell";
import { parseNumberText, type MarkEvidence, type NumberText } from "./number-text";
import { quote } from "./text";
import { BASE_SYMBOL, unitNamed, type Dimension, type Unit } from "./units";

/** What the rest of a table says about one of its cells. */
export interface NumberContext {
  /** The column's, from 0. */
  readonly index?: number;
  readonly unit?: Unit;
  readonly decimalMark?: () => MarkEvidence;
  /** Then "kWh/mån" is accepted in place of "kWh/år". */
  readonly isMonthly?: boolean;
}

export interface Quantity {
  /** In kWh, kW, m³ or kronor. */
  readonly value: Exact;
  readonly hasUnit: boolean;
}

/** Far above any real figure, and low enough to keep a long id from being read as one. */
const LARGEST = 1e12;
/** Anything nearer zero is zero, so that dividing by it cannot overflow a cell. */
const SMALLEST = 1e-100;
const PER_YEAR = / ?(\/|per) ?år$/i;
const PER_MONTH = / ?(\/|per) ?mån(ad)?$/i;
const HUNDRED = Exact.of(100);
const THOUSAND = Exact.of(1000);

function settleDoubt(parsed: NumberText, cell: string, name: string, context?: NumberContext): Exact {
  const { value, doubtfulMark, suffix } = parsed;
  if (!doubtfulMark) return value;
  const evidence = context?.decimalMark?.();
  if (evidence === "," || evidence === ".") return evidence === doubtfulMark ? value : value.times(THOUSAND);
  // A comma is Swedish decimals; and three decimals are the rule in per cent and in a column of MWh.
  const isMWhColumn = !!context?.decimalMark && (unitNamed(suffix) ?? context.unit)?.symbol === "MWh";
  const expectsDecimals = suffix === "%" || isMWhColumn;
  if (evidence === undefined && (doubtfulMark === "," || expectsDecimals)) return value;
  const readings = `${formatNumber(value)} eller ${formatNumber(value.times(THOUSAND))}`;
  throw new FjvError(`${name} ${quote(cell)} kan betyda ${readings}. Skriv talet utan tusentalsavgränsare.`);
}

const tooLarge = (cell: Cell | undefined, name: string): FjvError =>
  new FjvError(`${name} ${quote(cell)} är orimligt stort. Ange ett tal under tusen miljarder.`);

/** A number and whatever text follows it. */
export function readNumberWithSuffix(
  cell: Cell | undefined,
  name: string,
  context?: NumberContext,
): { value: Exact; suffix: string } {
  const given = requireValue(cell, name, "Fyll i ett tal.");
  if (typeof given === "number") {
    if (!(Math.abs(given) < LARGEST)) throw tooLarge(cell, name);
    return { value: Math.abs(given) < SMALLEST ? Exact.ZERO : Exact.of(given), suffix: "" };
  }
  const parsed = typeof given === "string" ? parseNumberText(given) : undefined;
  if (!parsed) throw notANumber(cell, name);
  const value = settleDoubt(parsed, String(given), name, context);
  if (!value.abs().isBelow(Exact.of(LARGEST))) throw tooLarge(cell, name);
  return { value, suffix: parsed.suffix };
}

const notANumber = (cell: Cell | undefined, name: string): FjvError =>
  new FjvError(`${name} ${quote(cell)} är inte ett tal. Skriv till exempel 1 250,5.`);

export function readNumber(cell: Cell | undefined, name: string, context?: NumberContext): Exact {
  const { value, suffix } = readNumberWithSuffix(cell, name, context);
  if (suffix) throw notANumber(cell, name);
  return value;
}

export function readNonNegative(cell: Cell | undefined, name: string, context?: NumberContext): Exact {
  return refuseNegative({ value: readNumber(cell, name, context) }, cell, name).value;
}

export function readWholeNumber(cell: Cell | undefined, name: string, least: number, most: number): number {
  const value = readNumber(cell, name).toNumber();
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new FjvError(
    `${name} ${quote(cell)} går inte att använda. Ange ett heltal från ${least} till ${most}.`,
  );
}

/** A signed quantity. A unit in the cell counts before the header's. */
export function readSignedQuantity(
  cell: Cell | undefined,
  name: string,
  dimension: Dimension,
  context?: NumberContext,
): Quantity {
  const { value, suffix } = readNumberWithSuffix(cell, name, context);
  const unit = suffix
    ? unitNamed(suffix.replace(context?.isMonthly ? PER_MONTH : PER_YEAR, ""))
    : context?.unit;
  if ((suffix || unit) && unit?.dimension !== dimension) {
    throw new FjvError(
      `${name} ${quote(cell)} har fel enhet. Ange värdet i ${BASE_SYMBOL[dimension]}${context?.isMonthly ? " för perioden" : ""}.`,
    );
  }
  return unit ? { value: value.times(unit.factor), hasUnit: true } : { value, hasUnit: false };
}

/** Nearly every cell of a long table is a positive number that needs no converting. */
export function isPlainQuantity(
  cell: Cell | undefined,
  dimension: Dimension,
  context?: NumberContext,
): cell is number {
  const unit = context?.unit;
  const isInBaseUnit = !unit || (unit.dimension === dimension && unit.factor === Exact.ONE);
  return typeof cell === "number" && cell >= SMALLEST && cell < LARGEST && isInBaseUnit;
}

export function readQuantity(
  cell: Cell | undefined,
  name: string,
  dimension: Dimension,
  context?: NumberContext,
): Quantity {
  if (isPlainQuantity(cell, dimension, context)) return { value: Exact.of(cell), hasUnit: !!context?.unit };
  const read = attempt(() => refuseNegative(readSignedQuantity(cell, name, dimension, context), cell, name));
  if (!(read instanceof FjvError)) return read;
  throw context?.index === undefined
    ? read
    : refusal(read.reason, { column: context.index + 1, ...read.fields });
}

export function refuseNegative<T extends { value: Exact }>(read: T, cell: Cell | undefined, name: string): T {
  if (read.value.isNegative())
    throw new FjvError(`${name} ${quote(cell)} är under noll. Kontrollera tecknet.`);
  return read;
}

/** `0,05` or `5 %`, as a share. */
export function readShare(cell: Cell | undefined, name: string): { value: Exact; isPercent: boolean } {
  const { value, suffix } = readNumberWithSuffix(cell, name);
  const isPercent = /^(%|procent)$/i.test(suffix);
  if (suffix && !isPercent)
    throw new FjvError(`${name} ${quote(cell)} är inte en andel. Skriv till exempel 5 %.`);
  return { value: isPercent ? value.over(HUNDRED) : value, isPercent };
}

export function readShareOfWhole(cell: Cell | undefined, name: string): Exact {
  const { value } = readShare(cell, name);
  if (!value.isNegative() && !value.isAbove(Exact.ONE)) return value;
  throw new FjvError(
    `${name} ${quote(cell)} ska ligga mellan 0 och 100 %. Skriv till exempel 25 % eller 0,25.`,
  );
}
