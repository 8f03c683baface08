import { levelLabel } from "../../tariff/levels";
import { lastPartOf, withParts, type Mistake } from "../mistake";

export const wrongLevel: Mistake = {
  name: "Fel prisnivå",
  variants: (right) => {
    const { list, level: due } = lastPartOf(right);
    return list.levels.flatMap(({ from }, index) =>
      from && due.from
        ? withParts(
            right,
            `priserna är hämtade från ${levelLabel(list, from)} i stället för ${levelLabel(list, due.from)}`,
            (part) => ({
              level: part.list.levels[index] ?? part.level,
            }),
          )
        : [],
    );
  },
};
