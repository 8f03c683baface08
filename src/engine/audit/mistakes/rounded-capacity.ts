import { inListUnit } from "../../capacity/billed-capacity";
import { formatCapacity, toKilowatts } from "../../capacity/rule";
import type { Exact } from "../../exact";
import { lastPartOf, withDelivery, withParts, type Mistake } from "../mistake";
import { keepsPrices, mayExplain } from "../proportion";

export const roundedCapacity: Mistake = {
  kind: "rounded-capacity",
  variants: (right, deviation) => {
    const { capacity: due, list } = lastPartOf(right);
    if (!due) return [];
    const { unit } = list.capacityRule;
    const roundings = (value: Exact): Exact[] => [value.floor(), value.ceil(), value.round(1)];
    // An effekt that is given in kW may be rounded before it becomes kWh/dygn.
    const inKilowatts =
      unit !== "kW" && right.delivery.capacityHasUnit ? roundings(toKilowatts(due, unit)) : [];
    return [...roundings(due), ...inKilowatts.map((value) => inListUnit(list, value, true))]
      .filter(
        (capacity) =>
          !capacity.equals(due) &&
          (mayExplain(deviation, "capacityFee", capacity.over(due)) || !keepsPrices(deviation, capacity)),
      )
      .flatMap((capacity) => {
        const describe = (): string =>
          `${formatCapacity(capacity, unit)} är debiterat i stället för ${formatCapacity(due, unit)}`;
        // Rounding can carry the customer over a level's bound, or be done after the level is chosen.
        return [
          ...(list.levelBy === "effekt"
            ? withDelivery(right, describe, { capacity, capacityHasUnit: false })
            : []),
          ...withParts(right, describe, () => ({ capacity })),
        ];
      });
  },
};
