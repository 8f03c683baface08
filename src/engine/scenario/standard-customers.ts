import type { Estimate } from "../capacity/estimate";
import { priceYear, type YearCost } from "../billing/year-cost";
import { describeEstimate } from "../capacity/describe";
import type { YearUse } from "../billing/year-use";
import { FjvError } from "../error";
import { Exact } from "../exact";
import { formatNumber } from "../swedish";
import type { CustomerType, PriceList } from "../tariff/price-list";

export type BuildingType = Exclude<CustomerType, "alla">;

/** A customer known only by its use. */
export interface StandardCustomer {
  readonly type: BuildingType;
  readonly use: YearUse;
  readonly estimate: Estimate;
  /** m³ per MWh. */
  readonly flowRatio: Exact;
  readonly allowZeros: boolean;
}

/** The sizes that the trade's price statistics use, in MWh a year. */
export const STANDARD_SIZES: Readonly<Record<BuildingType, readonly number[]>> = {
  småhus: [15, 20, 30, 40],
  övriga: [80, 193, 500, 1000],
};
export const STANDARD_FLOW_RATIO = Exact.of(20);

const LARGEST_SMALL_HOUSE = Exact.of(50_000);
const TYPE_NAMES: Readonly<Record<BuildingType, string>> = { småhus: "småhus", övriga: "övriga fastigheter" };

export const likelyTypeOf = (use: YearUse): BuildingType =>
  use.total.isAbove(LARGEST_SMALL_HOUSE) ? "övriga" : "småhus";

export function priceStandardCustomer(list: PriceList, customer: StandardCustomer): YearCost {
  const { type, use, estimate, flowRatio, allowZeros } = customer;
  if (list.customerType !== "alla" && list.customerType !== type) {
    throw new FjvError(
      `Prislistan gäller bara ${TYPE_NAMES[list.customerType]}, inte ${TYPE_NAMES[type]}.`,
      "no-price",
    );
  }
  return priceYear(list, {
    use,
    capacity: estimate,
    flow: use.total.times(flowRatio).over(Exact.of(1000)),
    allowZeros,
  });
}

/** What was assumed about the customer, and the list's remarks. */
export function describeStandardCost({ list, estimate, supply }: YearCost, flowRatio: Exact): string {
  return [
    ...(estimate ? [`Effekten är uppskattad till ${describeEstimate(estimate)}.`] : []),
    ...(supply.level.flow.length > 0 ? [`Flödet antas vara ${formatNumber(flowRatio)} m³ per MWh.`] : []),
    ...list.remarks,
  ].join(" ");
}
