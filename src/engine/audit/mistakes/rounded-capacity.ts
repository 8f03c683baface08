import { partsOf } from "../../billing/invoice-parts";
import { formatNumber } from "../../swedish";
import { lastPartOf, variantOf, withParts, type Mistake } from "../mistake";

export const roundedCapacity: Mistake = {
  name: "Avrundad effekt",
  variants: (right) => {
    const due = lastPartOf(right).capacity;
    if (!due) return [];
    return [due.floor(), due.ceil(), due.round(1)]
      .filter((capacity) => !capacity.equals(due))
      .flatMap((capacity) => {
        const figures = `${formatNumber(capacity)} kW är debiterat i stället för ${formatNumber(due)} kW`;
        // Rounding can carry the customer over a level's bound, or be done after the level is chosen.
        return [
          ...variantOf(right, figures, () => partsOf(right.history, { ...right.delivery, capacity })),
          ...withParts(right, figures, () => ({ capacity })),
        ];
      });
  },
};
