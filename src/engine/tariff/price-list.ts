import type { Day } from "../calendar";
import type { CapacityRule } from "../capacity/rule";
import type { Exact } from "../exact";
import type { VatTerms } from "../vat";
import type { Component, Price } from "./price";

export type CustomerType = "småhus" | "övriga" | "alla";

/** A capacity price and the kW that it prices. */
export interface Band {
  readonly price: Price;
  /** Set only where each kW is priced by its band. */
  readonly from?: Exact;
  readonly to?: Exact;
}

/** The prices that apply together. */
export interface Level {
  /** Absent in a list without levels. */
  readonly from?: Exact;
  readonly fixed?: Price;
  readonly bands: readonly Band[];
  readonly energy: readonly Price[];
  readonly flow: readonly Price[];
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
  readonly accrual: "tolftedelar" | "dagar";
  readonly capacityRule: CapacityRule;
  readonly conditions: readonly string[];
  readonly remarks: readonly string[];
}

export interface PriceList extends PriceListTerms {
  /** From the lowest bound up; at least one. */
  readonly levels: readonly Level[];
  readonly needsCapacity: boolean;
}

export const pricesOf = (list: PriceListTerms, component: Component): Price[] =>
  list.prices.filter((price) => price.unit.component === component);

export const titleOf = (list: PriceListTerms): string => list.name ?? list.id ?? "Egen prislista";
