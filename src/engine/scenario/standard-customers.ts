import type { Estimate } from "../capacity/estimate";
import { priceYear, type YearCost, type YearTerms } from "../billing/year-cost";
import { yearAgeNotes } from "../billing/year-notes";
import { ALL_MONTHS, type MonthOfYear } from "../calendar";
import { describeEstimate } from "../capacity/describe";
import type { YearUse } from "../billing/year-use";
import type { Measure, Measures, Reading } from "../charges/measures";
import { measuresNeeded } from "../charges";
import { FjvError } from "../error";
import { Exact } from "../exact";
import { newestOf, type PriceHistory } from "../tariff/price-history";
import { formatNumber, listInWords, spanOf } from "../swedish";
import type { CustomerType } from "../tariff/price-list";

export type BuildingType = Exclude<CustomerType, "alla">;

/** A customer known only by its use. */
export interface StandardCustomer {
  readonly type: BuildingType;
  readonly use: YearUse;
  readonly estimate: Estimate;
  /** m³ per MWh. */
  readonly flowRatio: Exact;
  /** Those that were given; the others are assumed. */
  readonly measures: Measures;
  readonly allowZeros: boolean;
}

/** The sizes that the trade's price statistics use, in MWh a year. */
export const STANDARD_SIZES: Readonly<Record<BuildingType, readonly number[]>> = {
  småhus: [15, 20, 30, 40],
  övriga: [80, 193, 500, 1000],
};
export const STANDARD_FLOW_RATIO = Exact.of(20);

const LARGEST_SMALL_HOUSE = Exact.of(50_000);
export const TYPE_NAMES: Readonly<Record<BuildingType, string>> = {
  småhus: "småhus",
  övriga: "övriga fastigheter",
};

export const likelyTypeOf = (use: YearUse): BuildingType =>
  use.total.isAbove(LARGEST_SMALL_HOUSE) ? "övriga" : "småhus";

function assumedValue(measure: Measure, customer: StandardCustomer, month: MonthOfYear): Exact | undefined {
  const figureFor = (other: Measure): Exact =>
    customer.measures.find(other, month)?.value ?? (assumedValue(other, customer, month) as Exact);
  return measure.assume?.({ figureFor, flowRatio: customer.flowRatio });
}

export function priceStandardCustomer(
  history: PriceHistory,
  customer: StandardCustomer,
  terms: YearTerms,
): YearCost {
  const { type, use, estimate, flowRatio, measures, allowZeros } = customer;
  const { customerType } = newestOf(history);
  if (customerType !== "alla" && customerType !== type) {
    throw new FjvError(
      `Prislistan gäller bara ${TYPE_NAMES[customerType]}, inte ${TYPE_NAMES[type]}.`,
      "no-price",
    );
  }
  const assumed = (measure: Measure, month: MonthOfYear): Reading | undefined => {
    const value = assumedValue(measure, customer, month);
    return value && { value, form: "with-unit", isMonthly: false };
  };
  const request = {
    use,
    capacity: estimate,
    flow: use.total.times(flowRatio).over(Exact.of(1000)),
    measures: {
      ...measures,
      find: (measure: Measure, month: MonthOfYear) =>
        measures.find(measure, month) ?? assumed(measure, month),
    },
    allowZeros,
  };
  return priceYear(history, request, terms);
}

/** What was assumed about the customer's flow and measures. */
export function describeAssumptions({ list, priced }: YearCost, customer: StandardCustomer): string[] {
  const pricesFlow = priced.some(({ charges }) => charges.some(({ price }) => price.unit.quantity === "m³"));
  const assumed = measuresNeeded([list]).flatMap((measure) => {
    const values = ALL_MONTHS.flatMap((month) =>
      customer.measures.find(measure, month) ? [] : (assumedValue(measure, customer, month) ?? []),
    );
    const span = spanOf(values, (value) => `${formatNumber(value)} ${measure.unit}`);
    return span ? [measure.assumption ?? `${measure.name} ${span}`] : [];
  });
  return [
    ...(pricesFlow ? [`Flödet antas vara ${formatNumber(customer.flowRatio)} m³ per MWh.`] : []),
    ...(assumed.length > 0 ? [`Vi antar ${listInWords(assumed)}.`] : []),
  ];
}

/** What was assumed about the customer, and the list's remarks. */
export function describeStandardCost(cost: YearCost, customer: StandardCustomer): string {
  const { list, estimate } = cost;
  return [
    ...(estimate ? [`Effekten är uppskattad till ${describeEstimate(estimate)}.`] : []),
    ...describeAssumptions(cost, customer),
    ...list.remarks,
    ...yearAgeNotes(cost).map(({ text }) => text),
  ].join(" ");
}
