import { givenCapacity } from "../../billing/slices";
import { formatCapacity } from "../../capacity/rule";
import { levelFor } from "../../tariff/levels";
import { lastPartOf, withParts, type Mistake } from "../mistake";

export const minimumNotApplied: Mistake = {
  kind: "minimum-not-applied",
  variants: (right) => {
    const last = lastPartOf(right);
    const [given, due, { unit }] = [givenCapacity(last), last.capacity, last.list.capacityRule];
    if (!given || !due?.isAbove(given)) return [];
    const describe = (): string =>
      `${formatCapacity(given, unit)} är debiterat i stället för prislistans lägsta, ${formatCapacity(due, unit)}`;
    return [
      ...withParts(right, describe, (part) => ({ capacity: givenCapacity(part) })),
      ...withParts(right, describe, (part) => {
        const capacity = givenCapacity(part);
        return { capacity, level: levelFor(part.list, capacity, right.delivery.yearlyUse) };
      }),
    ];
  },
};
