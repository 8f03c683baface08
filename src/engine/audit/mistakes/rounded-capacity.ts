import { formatCapacity } from "../../capacity/rule";
import { lastPartOf, withDelivery, withParts, type Mistake } from "../mistake";

export const roundedCapacity: Mistake = {
  kind: "rounded-capacity",
  variants: (right) => {
    const { capacity: due, list } = lastPartOf(right);
    if (!due) return [];
    const { unit } = list.capacityRule;
    return [due.floor(), due.ceil(), due.round(1)]
      .filter((capacity) => !capacity.equals(due))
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
