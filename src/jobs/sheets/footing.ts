// Amounts keep their öre but are shown in whole kronor, so the figures that a reader adds can miss their Summa.
import { Exact } from "../../engine/exact";
import type { Cell } from "../../input/values/cell";
import { columnOf } from "./address";
import type { SheetBuilder } from "./builder";
import { builtIn, expression, type Term } from "./formula";
import { REMARK } from "./looks";
import type { Look } from "./plan";

/** The figures that a Summa adds. */
export interface Added {
  readonly cells: Term;
  readonly values: readonly Cell[];
}

const LABEL = "varav avrundning";
const UNLESS_ZERO: Look = { numberFormat: "+0;-0;", align: "right" };

export const showsWhole = ({ numberFormat = "." }: Look): boolean => !numberFormat.includes(".");

function roundingIn(values: readonly Cell[]): number {
  const figures = values.filter((cell) => typeof cell === "number").map((cell) => Exact.of(cell));
  return Exact.sum(figures)
    .round(0)
    .minus(Exact.sum(figures.map((figure) => figure.round(0))))
    .toNumber();
}

/** A row at the cursor with what each column lacks to foot as shown. It is blank while all of them do. */
export function putRounding(sheet: SheetBuilder, columns: readonly (Added | undefined)[]): void {
  const { row, column } = sheet;
  const amounts = columns.map((added) => (added ? roundingIn(added.values) : 0));
  const cells = columns.map((added, at) => {
    if (!added) return null;
    // The inner ROUND keeps a float's error from turning half a krona the wrong way.
    const formula = expression`ROUND(ROUND(SUM(${added.cells}),6),0)-SUM(ROUND(IF(ISNUMBER(${added.cells}),${added.cells},0),0))`;
    return sheet.cell(formula, amounts[at] ?? 0);
  });
  const beside = { row, column: column + 1, rows: 1, columns: columns.length };
  const label = builtIn("IF", expression`SUMSQ(${beside})>0`, LABEL, "");
  const area = sheet.put([[sheet.cell(label, amounts.some(Boolean) ? LABEL : ""), ...cells]], REMARK);
  sheet.format({ ...columnOf(area, 1), columns: columns.length }, UNLESS_ZERO);
}
