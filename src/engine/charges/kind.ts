import type { Slice, UsedMonth } from "../billing/usage";
import { Exact } from "../exact";
import { rateOf, type Limit, type Price } from "../tariff/price";
import type { PriceListTerms } from "../tariff/price-list";
import type { PriceUnit } from "../tariff/price-units";
import type { ChargeId } from "./index";
import type { Measure, Need } from "./measures";

/** One price times its quantity, unrounded and in the list's VAT basis. */
export interface Charge {
  readonly price: Price;
  /** In the unit's `quantity`; 1 for a fixed fee. */
  readonly quantity: Exact;
  readonly amount: Exact;
  /** A month's part of the quantity, if the price applies then. A yearly fee has none, since it runs with time. */
  readonly quantityIn?: (month: UsedMonth) => Exact | undefined;
  /** How the quantity came about. Lazy, so that a large table builds no text. */
  readonly explain?: () => string;
}

export interface LimitQualifier {
  readonly type: "limit";
  readonly sides: readonly Limit["side"][];
  readonly unit: "°C" | "m³/MWh" | "timmar" | "kWh";
  readonly allowsNetwork?: true;
}

/** What follows the post's name in the table: a limit, the measure that is charged for, or any label. */
export type Qualifier = (LimitQualifier | { readonly type: "measure" | "label" }) & {
  readonly example: string;
};

/** A row of the table that one kind of charge reads: a number, or one of `choices`. */
export interface ChargeSetting {
  readonly name: string;
  readonly example: string;
  readonly choices?: readonly string[];
}

/** What a charge's line on an invoice says about the measure that it is charged on. */
export interface LineMeasure {
  readonly measure: (price: Price) => Measure;
  /** The line's kW are those above the billed capacity, so an invoice without the line has no excess. */
  readonly isExcess?: true;
}

export interface ChargeKind {
  /** Its key in the registry, so that a kind that is not listed there does not compile. */
  readonly id: ChargeId;
  /** Its names in the table, the usual one first. */
  readonly posts: readonly [string, ...string[]];
  readonly qualifier?: Qualifier;
  /** A price's unit decides its column. `any` is a yearly fee on whatever the table names. */
  readonly units: readonly PriceUnit[] | "any";
  /** The post that a column is named after. */
  readonly isBase?: true;
  /** A `deduction` is typed without its minus sign; with `either`, a negative price is a bonus. */
  readonly sign?: "deduction" | "either";
  readonly settings?: readonly ChargeSetting[];
  /** The measures that it declares itself. `val` takes their names whatever the list. */
  readonly measures?: readonly Measure[];
  /** What else invoices call its line, in lower case and without accents. */
  readonly lineWords?: RegExp;
  readonly onLine?: LineMeasure;
  /** What is wrong with the settings of a list that has this charge, if anything. */
  readonly fault?: (list: PriceListTerms) => string | undefined;
  /** `prices` are this kind's, and not free. */
  readonly needs: (prices: readonly Price[], list: PriceListTerms) => readonly Need[];
  /** `prices` are this kind's on the slice's level. */
  readonly price: (prices: readonly Price[], slice: Slice) => readonly Charge[];
}

export const isCharged = (price: Price): boolean => !price.value.isZero();
export const appliesIn = (price: Price, month: UsedMonth): boolean =>
  price.months.includes(month.time.monthOfYear);

export function numberSetting(list: PriceListTerms, { name }: ChargeSetting): Exact | undefined {
  const value = list.chargeSettings[name];
  return value instanceof Exact ? value : undefined;
}

/** The slice's share of a year's fee. */
export function yearlyCharge(price: Price, slice: Slice, quantity: Exact, explain?: () => string): Charge {
  const amount = rateOf(price).times(quantity).times(slice.feeShare(price));
  return { price, quantity, amount, quantityIn: undefined, explain };
}

/** A bit for each month, which a large table tests faster than a list. */
function seasonBits({ months }: Price): number {
  let bits = 0;
  for (const month of months) bits |= 1 << month;
  return bits;
}

const isCharge = (charge: Charge | undefined): charge is Charge => charge !== undefined;

/** One charge for each price that applies in any of the slice's months. */
export function monthlyCharges(
  prices: readonly Price[],
  slice: Slice,
  quantity: (month: UsedMonth, price: Price) => Exact,
  explanation?: (months: readonly UsedMonth[], price: Price) => string,
): Charge[] {
  // Mapped and seldom filtered, since a list that grows is slow to make for each customer of a large table.
  const charges = prices.map((price): Charge | undefined => {
    const season = seasonBits(price);
    const quantityIn = (month: UsedMonth): Exact | undefined =>
      season & (1 << month.time.monthOfYear) ? quantity(month, price) : undefined;
    const sum = Exact.sumBy(slice.months, quantityIn);
    if (!sum) return undefined;
    const explain =
      explanation &&
      (() =>
        explanation(
          slice.months.filter((month) => appliesIn(price, month)),
          price,
        ));
    return { price, quantity: sum, amount: rateOf(price).times(sum), quantityIn, explain };
  });
  return charges.every(isCharge) ? charges : charges.filter(isCharge);
}
