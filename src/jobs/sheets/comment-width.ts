import type { Range } from "../../input/values/cell";
import { textOf } from "../../input/values/text";
import { widthNeeded } from "./fit";

const [LEAST, MOST] = [420, 1400];

/** For a result's last column. A formula's comment cannot wrap, and must not run in under the tables to the right. */
export const commentWidth = (table: Range, isLive: boolean): number =>
  isLive
    ? Math.min(
        MOST,
        table.reduce((most, cells) => Math.max(most, widthNeeded(textOf(cells.at(-1)))), LEAST),
      )
    : LEAST;
