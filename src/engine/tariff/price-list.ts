import type { Day } from "../calendar";
import type { CapacityRule } from "../capacity/rule";
import type { ChargeKind } from "../charges/kind";
import type { Measure } from "../charges/measures";
import type { Exact } from "../exact";
import type { VatTerms } from "../vat";
import type { Component, Price } from "./price";

export type CustomerType = "småhus" | "övriga" | "alla";

/** The prices that apply together. */
export interface Level {
  /** Absent in a list without levels. */
  readonly from?: Exact;
  readonly prices: readonly Price[];
  /** The same prices by kind, in the order of an invoice's lines. */
  readonly groups: readonly { readonly kind: ChargeKind; readonly prices: readonly Price[] }[];
}

/** All that a price-list table states. */
export interface PriceListTerms extends VatTerms {
  readonly id?: string;
  readonly name?: string;
  readonly places: readonly string[];
  readonly source?: string;
  readonly validFrom?: Day;
  readonly validTo?: Day;
  readonly customerType: CustomerType;
  readonly prices: readonly Price[];
  /** Prices that the list also prints and that disagree with `prices`. */
  readonly printedPrices: readonly Price[];
  readonly levelBy?: "effekt" | "årsförbrukning";
  readonly levelType: "hela" | "trappa";
  /** Bounds written as `över 100`, which themselves belong to the level below. */
  readonly openBounds: readonly Exact[];
  readonly highestCapacity?: Exact;
  readonly highestYearlyUse?: Exact;
  /** By name. Each kind of charge declares its own. */
  readonly chargeSettings: Readonly<Record<string, Exact | string>>;
  /** Whether an invoice's VAT is rounded on the sum or for each line. */
  readonly vatRounding: "summa" | "rad";
  readonly accrual: "tolftedelar" | "dagar";
  readonly capacityRule: CapacityRule;
  readonly conditions: readonly string[];
  readonly remarks: readonly string[];
  /** The headers of the table's columns that were neither read nor known to be harmless. */
  readonly unreadColumns?: readonly string[];
}

export interface PriceList extends PriceListTerms {
  /** From the lowest bound up; at least one. */
  readonly levels: readonly Level[];
  readonly needsCapacity: boolean;
  /** What its yearly fees are charged on, besides the capacity. */
  readonly yearlyMeasures: readonly Measure[];
}

/** Every price in a column. */
export const pricesOf = (list: PriceListTerms, component: Component): Price[] =>
  list.prices.filter((price) => price.unit.component === component);

/** The prices of the post that a column is named after. */
export const basePricesOf = ({ prices }: Pick<PriceListTerms, "prices">, component: Component): Price[] =>
  prices.filter(({ kind, unit }) => kind.isBase && unit.component === component);

/** Ends the name of a changed list, which still answers to the name without it. */
export const ADJUSTED = " (justerad)";

export const titleOf = (list: PriceListTerms): string => list.name ?? list.id ?? "Egen prislista";
