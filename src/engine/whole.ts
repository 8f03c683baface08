/**
 * A whole number of any size. It is a `number` while every digit fits one, and a `bigint` beyond, since
 * BigInts alone make a large table a fifth slower. Nothing is ever rounded: a result that leaves the safe
 * integers is computed again in BigInts.
 */
export type Whole = number | bigint;

const MOST = Number.MAX_SAFE_INTEGER;

/** Each value has one form, so that `===` compares values. */
export const whole = (value: bigint): Whole => (value <= MOST && value >= -MOST ? Number(value) : value);

export function add(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= MOST && sum >= -MOST) return sum;
  }
  return whole(BigInt(a) + BigInt(b));
}

export function multiply(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    // Adding 0 turns −0 into 0.
    if (product <= MOST && product >= -MOST) return product + 0;
  }
  return whole(BigInt(a) * BigInt(b));
}

/** Cuts towards zero. While |a| + |b| is safe, a float quotient cannot round up to the next whole number. */
export function divide(a: Whole, b: Whole): Whole {
  return typeof a === "number" && typeof b === "number" && Math.abs(a) + Math.abs(b) <= MOST
    ? Math.trunc(a / b) + 0
    : whole(BigInt(a) / BigInt(b));
}

const remainder = (a: Whole, b: Whole): Whole =>
  typeof a === "number" && typeof b === "number" ? a % b : whole(BigInt(a) % BigInt(b));

export function greatestCommonDivisor(a: Whole, b: Whole): Whole {
  while (b !== 0) {
    const rest = remainder(a, b);
    a = b;
    b = rest;
  }
  return a;
}
