// A page is read by people who know neither error codes nor `val`, so a function's result is shown without them.
import type { Cell, Range } from "../../input/values/cell";
import { builtIn, definedName, expression, type Term } from "./formula";
import { NOT_CALCULATED } from "./looks";

const [ADVICE, SEE_PANE] = [' val "', " Panelen visar mer."];

/** Its error cells become text, so that sums pass over them. The pane gives the reason for a selected one. */
export const withoutErrors = (call: Term): Term => builtIn("IFERROR", call, NOT_CALCULATED);

/** A text that advises a `val` key is cut to its first sentence, since a sheet has no cell for that key. */
export function withoutAdvice(cells: Term): Term {
  const advice = builtIn("FIND", ADVICE, cells);
  const sentence = expression`FIND(". ",SUBSTITUTE(${cells},"? ",". ")&". ")`;
  return expression`IF(ISNUMBER(${advice}),LEFT(LEFT(${cells},${advice}),${sentence})&${SEE_PANE},${cells})`;
}

/** What `withoutAdvice` gives. */
export function cellWithoutAdvice(cell: Cell): Cell {
  if (typeof cell !== "string" || !cell.includes(ADVICE)) return cell;
  return cell.slice(0, Math.min(cell.indexOf(ADVICE), `${cell}. `.search(/[.?] /)) + 1) + SEE_PANE;
}

/** A function's table as the page shows it, and its values. */
export function inWords(call: Term, values: Range): [Term, Range] {
  const table = definedName("tabell");
  return [
    builtIn("LET", table, withoutErrors(call), withoutAdvice(table)),
    values.map((cells) => cells.map(cellWithoutAdvice)),
  ];
}
