import type { Slice } from "../billing/usage";
import type { MonthOfYear } from "../calendar";
import type { PriceListTerms } from "../tariff/price-list";
import { addOn, deduction } from "./add-on";
import { capacityFee } from "./capacity-fee";
import { cooling } from "./cooling";
import { energy } from "./energy";
import { fixedFee } from "./fixed-fee";
import { flow } from "./flow";
import { flowRatio } from "./flow-ratio";
import { isCharged, type Charge, type ChargeKind } from "./kind";
import { lowUtilisation } from "./low-utilisation";
import type { Measure, Need } from "./measures";
import { overdraft } from "./overdraft";
import { peakEnergy } from "./peak-energy";
import { quantityFee } from "./quantity-fee";
import { returnTemperature } from "./return-temperature";
import { volumeRebate } from "./volume-rebate";

/** In the order of an invoice's lines. The table, the totals and the pane's forms all follow from this. */
const REGISTRY = {
  fixedFee,
  capacityFee,
  overdraft,
  quantityFee,
  lowUtilisation,
  energy,
  peakEnergy,
  volumeRebate,
  flow,
  flowRatio,
  returnTemperature,
  cooling,
  addOn,
  deduction,
};

export type ChargeId = keyof typeof REGISTRY;
export const CHARGE_KINDS: readonly ChargeKind[] = Object.values(REGISTRY);

export function chargesFor(slice: Slice): Charge[] {
  const charges: Charge[] = [];
  for (const { kind, prices } of slice.level.groups) {
    for (const charge of kind.price(prices, slice)) charges.push(charge);
  }
  return charges;
}

/** What these lists ask for on any level: in the given months, or else in a year. */
export function needsOf(lists: readonly PriceListTerms[], months?: readonly MonthOfYear[]): Need[] {
  const needs = lists.flatMap((list): Need[] => {
    const charged = list.prices.filter(
      (price) =>
        (isCharged(price) || price.kind === capacityFee) &&
        (!months || months.some((month) => price.months.includes(month))),
    );
    return [
      ...(list.levelBy && list.prices.some((price) => price.levelFrom) ? [list.levelBy] : []),
      ...CHARGE_KINDS.flatMap((kind) => {
        const own = charged.filter((price) => price.kind === kind);
        return own.length > 0 ? kind.needs(own, list) : [];
      }),
    ];
  });
  return [...new Map(needs.map((need) => [typeof need === "string" ? need : need.name, need])).values()];
}

/** Every measure that a list's rows name, also at a price of 0. */
export const measuresNamed = (list: PriceListTerms): Measure[] =>
  CHARGE_KINDS.flatMap((kind) => {
    const own = list.prices.filter((price) => price.kind === kind);
    return own.length > 0 ? kind.needs(own, list).filter((need) => typeof need !== "string") : [];
  });

export const measuresNeeded = (
  lists: readonly PriceListTerms[],
  months?: readonly MonthOfYear[],
): Measure[] => needsOf(lists, months).filter((need) => typeof need !== "string");
