import fc from "fast-check";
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
