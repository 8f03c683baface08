import { groupBy } from "../../engine/audit/grouping";
import { attempt, FjvError, refusal } from "../../engine/error";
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

/** The lines that state the same kWh for the same days. */
function withSameUse(
  table: InvoiceColumns,
  lines: readonly Line[],
  useOf: (line: Line) => Exact | undefined,
): [Line, ...Line[]][] {
  const { month, period, from, to } = table.columns;
  const daysOf = ({ row }: Line): string =>
    [month, period, from, to].map((column) => textOf(cellAt(row, column))).join("\n");
  return groupBy(lines, (line) => useOf(line) && `${useOf(line)?.toNumber()}\n${daysOf(line)}`);
}

/** Without amounts, nothing tells a second meter from a tax on the first one's kWh. */
export function refuseRepeatedUse(table: InvoiceColumns, lines: readonly Line[]): void {
  const [first, second] =
    withSameUse(table, lines, (line) => useOnLine(table, line)).find((same) => same[1]) ?? [];
  if (!first || !second) return;
  throw refusal(
    `Rad ${first.row.number} och ${second.row.number} har samma kWh, och kan vara samma förbrukning. Lägg till kolumnen Belopp, eller skriv fakturans kWh på en enda rad.`,
    { problem: "ambiguous", field: "förbrukning" },
  );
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
  const repeating = withSameUse(table, energy, (line) => uses.get(line)).flatMap((same) => {
    const main = same.reduce((a, b) => (b.amount.abs().isAbove(a.amount.abs()) ? b : a));
    return same.filter((line) => mayBeSurcharge(line, main));
  });
  return [...repeating, ...energy.filter((line) => !uses.get(line))];
}
