import { Exact } from "../exact";
import type { Price } from "../tariff/price";

const SIGNIFICANT_DIGITS = 3;
const MOST_DECIMALS = 6;
/** Energy is printed to whole kronor a MWh. */
const LEAST_DECIMALS: Readonly<Record<string, number>> = { "öre/kWh": 1, "kr/kWh": 3 };

const powerOfTen = (exponent: number): Exact => Exact.of(10 ** exponent);

function printedDecimals({ value, unit }: Price): number {
  const least = powerOfTen(SIGNIFICANT_DIGITS - 1);
  let decimals = LEAST_DECIMALS[unit.symbol] ?? 0;
  while (decimals < MOST_DECIMALS && value.abs().times(powerOfTen(decimals)).isBelow(least)) decimals++;
  return decimals;
}

/** As a supplier prints it: whole kronor from 100, and otherwise three digits. */
export const printedValue = (price: Price): Exact => price.value.round(printedDecimals(price));

/** The same, but rounded in the customer's favour. */
export function printedValueBelow(price: Price): Exact {
  const scale = powerOfTen(printedDecimals(price));
  const scaled = price.value.times(scale);
  return (price.kind.sign === "deduction" ? scaled.ceil() : scaled.floor()).over(scale);
}
