import { formatNumber } from "../../swedish";
import { levelFor } from "../../tariff/levels";
import { lastPartOf, withParts, type Mistake } from "../mistake";

export const minimumNotApplied: Mistake = {
  name: "Lägsta effekt ej tillämpad",
  variants: (right) => {
    const { capacity, yearlyUse } = right.delivery;
    const due = lastPartOf(right).capacity;
    if (!capacity || !due?.isAbove(capacity)) return [];
    const figures = `${formatNumber(capacity)} kW är debiterat i stället för prislistans lägsta, ${formatNumber(due)} kW`;
    return [
      ...withParts(right, figures, () => ({ capacity })),
      ...withParts(right, figures, ({ list }) => ({ capacity, level: levelFor(list, capacity, yearlyUse) })),
    ];
  },
};
