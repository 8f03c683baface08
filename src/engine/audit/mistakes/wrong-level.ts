import { levelLabel } from "../../tariff/levels";
import { lastPartOf, withParts, type Mistake } from "../mistake";

export const wrongLevel: Mistake = {
  kind: "wrong-level",
  variants: (right) => {
    const { list, level } = lastPartOf(right);
    const due = level.from;
    if (!due) return [];
    return list.levels.flatMap(({ from }, index) =>
      from && from !== due
        ? withParts(
            right,
            () => `priserna är hämtade från ${levelLabel(list, from)} i stället för ${levelLabel(list, due)}`,
            (part) => ({ level: part.list.levels[index] ?? part.level }),
          )
        : [],
    );
  },
};
