import Decimal from "decimal.js";

const SIGNIFICANT_DIGITS = 15;
const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LONG_DENOMINATOR = 10n ** 45n;
const POWERS_OF_TEN = Array.from({ length: 41 }, (_, power) => 10n ** BigInt(power));

const tenTo = (power: number): bigint => POWERS_OF_TEN[power] ?? 10n ** BigInt(power);

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/**
 * A fraction of two BigInts. Division loses nothing, so a twelfth or a mean power that lands on half an
 * öre rounds the right way, whatever the order of operations. Fractions are left unreduced, for speed.
 */
export class Exact {
  static readonly ZERO = new Exact(0n, 1n);
  static readonly ONE = new Exact(1n, 1n);

  private constructor(
    private readonly numerator: bigint,
    private readonly denominator: bigint,
  ) {}

  /** Reads a finite number at 15 significant digits, as Excel shows it. */
  static of(value: number): Exact {
    if (Math.abs(value) < 1e11) {
      if (Number.isInteger(value)) return new Exact(BigInt(value), 1n);
      // Most cells have at most three decimals; the comparison proves that this one does.
      const thousandths = Math.round(value * 1000);
      if (thousandths / 1000 === value) return new Exact(BigInt(thousandths), 1000n);
    }
    return Exact.parse(value.toPrecision(SIGNIFICANT_DIGITS));
  }

  /** Reads `-12.5` or `1.25e3` exactly. */
  static parse(text: string): Exact {
    const decimal = new Decimal(text);
    const decimals = decimal.decimalPlaces();
    return new Exact(BigInt(decimal.toFixed(decimals).replace(".", "")), tenTo(decimals));
  }

  static ratio(numerator: number, denominator: number): Exact {
    return Exact.of(numerator).over(Exact.of(denominator));
  }

  static sum(terms: readonly Exact[]): Exact {
    let total = Exact.ZERO;
    for (const term of terms) total = total.plus(term);
    return total;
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
    if (c === 0n) return this;
    if (a === 0n) return other;
    if (b === d) return new Exact(a + c, b);
    if (d === 1n) return new Exact(a + c * b, b);
    if (b === 1n) return new Exact(a * d + c, d);
    // The least common denominator keeps a long sum from growing.
    const common = greatestCommonDivisor(b, d);
    return new Exact(a * (d / common) + c * (b / common), b * (d / common));
  }

  minus(other: Exact): Exact {
    return this.plus(other.negated());
  }

  times(other: Exact): Exact {
    if (other === Exact.ONE) return this;
    if (this.isZero()) return Exact.ZERO;
    return new Exact(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Exact): Exact {
    if (other.isZero()) throw new RangeError("Division by zero");
    const sign = other.isNegative() ? -1n : 1n;
    return new Exact(sign * this.numerator * other.denominator, sign * this.denominator * other.numerator);
  }

  negated(): Exact {
    return new Exact(-this.numerator, this.denominator);
  }

  abs(): Exact {
    return this.isNegative() ? this.negated() : this;
  }

  /** Ties go away from zero. */
  round(decimals: number): Exact {
    const scale = tenTo(decimals);
    if (this.denominator === scale) return this;
    const doubled = 2n * this.numerator * scale;
    const half = this.isNegative() ? -this.denominator : this.denominator;
    return new Exact((doubled + half) / (2n * this.denominator), scale);
  }

  floor(): Exact {
    const cut = new Exact(this.numerator / this.denominator, 1n);
    return this.isBelow(cut) ? cut.minus(Exact.ONE) : cut;
  }

  ceil(): Exact {
    return this.negated().floor().negated();
  }

  compare(other: Exact): number {
    const left = this.numerator * other.denominator;
    const right = other.numerator * this.denominator;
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
    return this.numerator === 0n;
  }

  isNegative(): boolean {
    return this.numerator < 0n;
  }

  /** Whether the denominator has outgrown what any list's own arithmetic needs. */
  isLong(): boolean {
    return this.denominator > LONG_DENOMINATOR;
  }

  toFixed(decimals: number): string {
    return new Decimal(`${this.round(decimals).numerator}e-${decimals}`).toFixed(decimals);
  }

  /** The nearest float, for a cell or a chart. */
  toNumber(): number {
    const { numerator, denominator } = this;
    if (numerator <= MAX_SAFE && numerator >= -MAX_SAFE && denominator <= MAX_SAFE) {
      return Number(numerator) / Number(denominator);
    }
    const leadingZeros = Math.max(0, String(denominator).length - String(numerator).length);
    return Number(this.toFixed(leadingZeros + 25));
  }
}
