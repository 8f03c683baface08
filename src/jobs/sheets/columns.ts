import { isBlank } from "../../input/values/text";
import { DEFAULT_WIDTH, WIDEST_FITTED, widthNeeded } from "./fit";
import type { Look, PlanCell } from "./plan";

/** A narrower column only parts what stands side by side. */
const WIDEST_GAP = 30;
const WIDEST_PAGE = 1000;

const isEmpty = (cell: PlanCell): boolean => cell === null || (typeof cell === "string" && isBlank(cell));

/** A sheet's column widths, which grow from those given until the contents fit. */
export class Columns {
  readonly widths: number[];

  constructor(widths: readonly number[]) {
    this.widths = [...widths];
  }

  widen(column: number, pixels: number): void {
    while (this.widths.length <= column) this.widths.push(DEFAULT_WIDTH);
    this.widths[column] = Math.max(this.widths[column] ?? 0, Math.min(pixels, WIDEST_FITTED));
  }

  /** Text that wraps, or that can run on into empty cells, asks for no room. */
  fitRow(column: number, cells: readonly PlanCell[], looks: readonly Look[]): void {
    const last = cells.findLastIndex((cell) => !isEmpty(cell));
    cells.forEach((cell, index) => {
      const look = looks[index] ?? {};
      const runsOn = typeof cell === "string" && (look.wrap || (index === last && look.align !== "right"));
      if (!runsOn) this.widen(column + index, widthNeeded(cell, look));
    });
  }

  /** The columns that running text may cover: from `first` to a gap, to `end` or to the page's edge. */
  page(first: number, end: number): { columns: number; width: number } {
    let [columns, width] = [1, this.widths[first] ?? DEFAULT_WIDTH];
    for (const next of this.widths.slice(first + 1, end)) {
      if (next <= WIDEST_GAP || width + next > WIDEST_PAGE) break;
      [columns, width] = [columns + 1, width + next];
    }
    return { columns, width };
  }
}
