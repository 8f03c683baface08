import { groupBy } from "../../engine/audit/grouping";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { cellAt } from "../table/table";
import { readSignedQuantity } from "../values/numbers";
import { isBlankOrZero, textOf } from "../values/text";
import { hasAmount, hasFittingUnit, quantityColumn, type Line } from "./invoice-lines";
import type { InvoiceColumns } from "./invoice-table";

const TWO = Exact.of(2);

/** An energy line's kWh, with its amount's sign. Nothing for a line that states none. */
export function useOnLine(table: InvoiceColumns, line: Line): Exact | undefined {
  const column = quantityColumn(table);
  const cell = cellAt(line.row, column);
  if (line.kind !== "energy" || !hasFittingUnit(line) || isBlankOrZero(cell)) return undefined;
  const { value } = readSignedQuantity(cell, "Förbrukning", "energy", {
    unit: line.unit,
    decimalMark: column.decimalMark,
  });
  return line.amount.isNegative() ? value.abs().negated() : value;
}

/** A second meter has the same price, and a second season has the same name and a price not far off. */
const mayBeSurcharge = (line: Line, main: Line): boolean =>
  line.article === main.article
    ? line.amount.abs().times(TWO).isBelow(main.amount.abs())
    : !line.amount.equals(main.amount);

/**
 * The lines named as energy that probably add no use to the invoice's other energy lines: one that repeats a larger
 * line's kWh for the same days, as a tax does, and one that has no kWh, as a compensation.
 */
export function secondaryEnergyLines(table: InvoiceColumns, lines: readonly Line[]): Line[] {
  const energy = lines.filter((line) => line.kind === "energy" && hasAmount(line));
  const uses = energy[1] && attempt(() => new Map(energy.map((line) => [line, useOnLine(table, line)])));
  if (!uses || uses instanceof FjvError || !energy.some((line) => uses.get(line))) return [];
  const { month, period, from, to } = table.columns;
  const keyOf = (line: Line): string | undefined =>
    uses.get(line) &&
    [
      uses.get(line)?.toNumber(),
      ...[month, period, from, to].map((column) => textOf(cellAt(line.row, column))),
    ].join("\n");
  const repeating = groupBy(energy, keyOf).flatMap((same) => {
    const main = same.reduce((a, b) => (b.amount.abs().isAbove(a.amount.abs()) ? b : a));
    return same.filter((line) => mayBeSurcharge(line, main));
  });
  return [...repeating, ...energy.filter((line) => !uses.get(line))];
}
