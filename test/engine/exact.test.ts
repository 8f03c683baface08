import fc from "fast-check";
import { divide } from "../../src/engine/whole";
import { Exact } from "../../src/engine/exact";
import { SEEDED } from "../functions/helpers";
import { Decimal } from "../functions/tariffs";

const anyNumber = fc
  .tuple(fc.integer(), fc.integer({ min: 0, max: 7 }))
  .map(([digits, decimals]) => Number(`${digits}e-${decimals}`));

test("arithmetic and rounding agree with decimal.js", () => {
  fc.assert(
    fc.property(anyNumber, anyNumber, anyNumber, anyNumber.filter(Boolean), (a, b, c, d) => {
      const ours = Exact.of(a).times(Exact.of(b)).minus(Exact.of(c)).over(Exact.of(d));
      const theirs = new Decimal(a).times(b).minus(c).div(d);
      expect(Number(ours.toFixed(2))).toBe(theirs.toDecimalPlaces(2).toNumber() + 0);
      expect(ours.floor().toFixed(0)).toBe(theirs.floor().plus(0).toFixed(0));
      expect(ours.compare(Exact.of(c))).toBe(theirs.cmp(c));
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test.each([
  [1.005, "1.01"],
  [-1.005, "-1.01"],
  [1.0049999, "1.00"],
  [-0.004, "0.00"],
])("%d rounds to %s, ties away from zero", (value, rounded) => {
  expect(Exact.of(value).toFixed(2)).toBe(rounded);
});

test("a cell's number is read at 15 digits", () => {
  expect(Exact.of(0.1 + 0.2).equals(Exact.parse("0.3"))).toBe(true);
});

test("a division loses nothing before a tie is rounded", () => {
  expect(Exact.ratio(1, 3).times(Exact.of(0.015)).toFixed(2)).toBe("0.01");
});

test("no digit is lost where a result leaves the safe integers", () => {
  const nearLimit = fc.oneof(
    fc.bigInt(-(2n ** 27n), 2n ** 27n),
    fc.bigInt(2n ** 53n - 9n, 2n ** 53n + 9n),
    fc.bigInt(-(2n ** 53n) - 9n, 9n - 2n ** 53n),
  );
  fc.assert(
    fc.property(nearLimit, nearLimit, nearLimit, (a, b, c) => {
      const [x, y, z] = [a, b, c].map((value) => Exact.parse(String(value)));
      expect(x.times(y).plus(z).toFixed(0)).toBe(String(a * b + c));
      expect(x.minus(z).toFixed(0)).toBe(String(a - c));
      expect(x.over(Exact.of(7)).toFixed(2)).toBe(new Decimal(String(a)).div(7).toFixed(2));
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test("a zero has no sign", () => {
  expect(
    [Exact.ZERO.negated(), Exact.of(-0), Exact.of(-0.001).round(2)].map((zero) => zero.toNumber()),
  ).toEqual([0, 0, 0]);
});

test("whole numbers divide as BigInts do, up to the largest safe one", () => {
  for (const divisor of [2, 3, 200, 1_000_003, 2 ** 26 + 1, 2 ** 52 - 1]) {
    const top = Number.MAX_SAFE_INTEGER - (Number.MAX_SAFE_INTEGER % divisor);
    for (const dividend of [top, top - 1, top - divisor - 1, 1 - top + divisor])
      expect(divide(dividend, divisor)).toBe(Number(BigInt(dividend) / BigInt(divisor)));
  }
});
