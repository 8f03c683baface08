import Decimal from "decimal.js";
import { add, divide, greatestCommonDivisor, multiply, whole, type Whole } from "./whole";

const SIGNIFICANT_DIGITS = 15;
const LONG_DENOMINATOR = 10n ** 45n;
const POWERS_OF_TEN = Array.from({ length: 41 }, (_, power) => whole(10n ** BigInt(power)));

const itself = (term: Exact): Exact => term;
const tenTo = (power: number): Whole => POWERS_OF_TEN[power] ?? 10n ** BigInt(power);

/**
 * A fraction of two whole numbers. Division loses nothing, so a twelfth or a mean power that lands on half an
 * öre rounds the right way, whatever the order of operations. Fractions are left unreduced, for speed.
 */
export class Exact {
  static readonly ZERO = new Exact(0, 1);
  static readonly ONE = new Exact(1, 1);

  // Declared only, since a field's own initialiser would run for every fraction that is made.
  declare private readonly numerator: Whole;
  declare private readonly denominator: Whole;

  private constructor(numerator: Whole, denominator: Whole) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Reads a finite number at 15 significant digits, as Excel shows it. */
  static of(value: number): Exact {
    if (Math.abs(value) < 1e11) {
      if (Number.isInteger(value)) return new Exact(value + 0, 1);
      // Most cells have at most three decimals; the comparison proves that this one does.
      const thousandths = Math.round(value * 1000);
      if (thousandths / 1000 === value) return new Exact(thousandths, 1000);
    }
    return Exact.parse(value.toPrecision(SIGNIFICANT_DIGITS));
  }

  /** Reads `-12.5` or `1.25e3` exactly. */
  static parse(text: string): Exact {
    const decimal = new Decimal(text);
    const decimals = decimal.decimalPlaces();
    return new Exact(whole(BigInt(decimal.toFixed(decimals).replace(".", ""))), tenTo(decimals));
  }

  static ratio(numerator: number, denominator: number): Exact {
    return Exact.of(numerator).over(Exact.of(denominator));
  }

  static sum(terms: readonly Exact[]): Exact {
    return Exact.sumBy(terms, itself) ?? Exact.ZERO;
  }

  /** Nothing if no item gives a term. Whole numbers, and terms with one denominator, are added without making any fractions. */
  static sumBy<Item>(items: readonly Item[], termOf: (item: Item) => Exact | undefined): Exact | undefined {
    let numerator: Whole = 0;
    let denominator: Whole = 0;
    for (const item of items) {
      const term = termOf(item);
      if (term === undefined) continue;
      if (term.denominator === denominator) numerator = add(numerator, term.numerator);
      else if (denominator === 0) ({ numerator, denominator } = term);
      else if (term.denominator === 1) numerator = add(numerator, multiply(term.numerator, denominator));
      else ({ numerator, denominator } = new Exact(numerator, denominator).plus(term));
    }
    return denominator === 0 ? undefined : new Exact(numerator, denominator);
  }

  static mean(terms: readonly Exact[]): Exact {
    return Exact.sum(terms).over(Exact.of(terms.length));
  }

  static max(a: Exact, b: Exact): Exact {
    return a.isBelow(b) ? b : a;
  }

  static min(a: Exact, b: Exact): Exact {
    return a.isBelow(b) ? a : b;
  }

  plus(other: Exact): Exact {
    const { numerator: a, denominator: b } = this;
    const { numerator: c, denominator: d } = other;
    if (c === 0) return this;
    if (a === 0) return other;
    if (b === d) return new Exact(add(a, c), b);
    if (d === 1) return new Exact(add(a, multiply(c, b)), b);
    if (b === 1) return new Exact(add(multiply(a, d), c), d);
    // The least common denominator keeps a long sum from growing.
    const common = greatestCommonDivisor(b, d);
    const [left, right] = [divide(d, common), divide(b, common)];
    return new Exact(add(multiply(a, left), multiply(c, right)), multiply(b, left));
  }

  minus(other: Exact): Exact {
    return this.plus(other.negated());
  }

  times(other: Exact): Exact {
    if (other === Exact.ONE) return this;
    if (this === Exact.ONE) return other;
    if (this.isZero()) return Exact.ZERO;
    return new Exact(
      multiply(this.numerator, other.numerator),
      multiply(this.denominator, other.denominator),
    );
  }

  over(other: Exact): Exact {
    if (other.isZero()) throw new RangeError("Division by zero");
    if (other.isNegative()) return this.negated().over(other.negated());
    return new Exact(
      multiply(this.numerator, other.denominator),
      multiply(this.denominator, other.numerator),
    );
  }

  negated(): Exact {
    return new Exact(multiply(this.numerator, -1), this.denominator);
  }

  abs(): Exact {
    return this.isNegative() ? this.negated() : this;
  }

  /** In lowest terms, which keeps a chain of products out of BigInts. */
  reduced(): Exact {
    const common = greatestCommonDivisor(this.abs().numerator, this.denominator);
    return new Exact(divide(this.numerator, common), divide(this.denominator, common));
  }

  /** Ties go away from zero. */
  round(decimals: number): Exact {
    const { numerator, denominator } = this;
    const scale = tenTo(decimals);
    if (denominator === scale) return this;
    if (denominator === 1) return new Exact(multiply(numerator, scale), scale);
    const doubled = multiply(numerator, multiply(scale, 2));
    const half = this.isNegative() ? multiply(denominator, -1) : denominator;
    return new Exact(divide(add(doubled, half), multiply(denominator, 2)), scale);
  }

  floor(): Exact {
    const cut = new Exact(divide(this.numerator, this.denominator), 1);
    return this.isBelow(cut) ? cut.minus(Exact.ONE) : cut;
  }

  ceil(): Exact {
    return this.negated().floor().negated();
  }

  compare(other: Exact): number {
    const isAlike = this.denominator === other.denominator;
    const left = isAlike ? this.numerator : multiply(this.numerator, other.denominator);
    const right = isAlike ? other.numerator : multiply(other.numerator, this.denominator);
    return left < right ? -1 : left > right ? 1 : 0;
  }

  equals(other: Exact): boolean {
    return this.compare(other) === 0;
  }

  isBelow(other: Exact): boolean {
    return this.compare(other) < 0;
  }

  isAbove(other: Exact): boolean {
    return this.compare(other) > 0;
  }

  isZero(): boolean {
    return this.numerator === 0;
  }

  isNegative(): boolean {
    return this.numerator < 0;
  }

  /** Whether the denominator has outgrown what any list's own arithmetic needs. */
  isLong(): boolean {
    return typeof this.denominator === "bigint" && this.denominator > LONG_DENOMINATOR;
  }

  toFixed(decimals: number): string {
    const { numerator } = this.round(decimals);
    const digits = String(numerator < 0 ? -numerator : numerator).padStart(decimals + 1, "0");
    const point = digits.length - decimals;
    return `${numerator < 0 ? "-" : ""}${digits.slice(0, point)}${decimals > 0 ? "." : ""}${digits.slice(point)}`;
  }

  /** The nearest float, for a cell or a chart. */
  toNumber(): number {
    const { numerator, denominator } = this;
    if (typeof numerator === "number" && typeof denominator === "number") return numerator / denominator;
    const leadingZeros = Math.max(0, String(denominator).length - String(numerator).length);
    return Number(this.toFixed(leadingZeros + 25));
  }
}
