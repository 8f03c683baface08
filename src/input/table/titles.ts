import { FjvError } from "../../engine/error";
import type { VatBasis } from "../../engine/vat";
import type { Range } from "../values/cell";
import { textOf } from "../values/text";
import type { Unit } from "../values/units";
import { unitsInTitle, vatBasesInTitle } from "../vocabulary/titles";

const LONGEST_LINE = 1000;

/** The rows above a table as text. A caption with its figure below says nothing about the table. */
export const titleLines = (titleRows: Range): string[] =>
  titleRows.map((row, at) =>
    row
      .filter((cell, column) => cell && !(Number(titleRows[at + 1]?.[column]) > 0))
      .map(textOf)
      .join(" ")
      .slice(0, LONGEST_LINE),
  );

/** The energy unit that the rows above a table give for it, as in "Alla värden i MWh". */
export function energyUnitInTitle(titleRows: Range, remedy: string): Unit | undefined {
  const units = titleLines(titleRows).flatMap(unitsInTitle);
  const [unit] = units;
  const other = units.find(({ symbol }) => symbol !== unit?.symbol);
  if (!other) return unit;
  throw new FjvError(`Raderna ovanför tabellen nämner både ${unit?.symbol} och ${other.symbol}. ${remedy}`);
}

/** As in "Alla belopp exkl. moms". */
export function vatBasisInTitle(titleRows: Range): VatBasis | undefined {
  const [basis, other] = new Set(titleLines(titleRows).flatMap(vatBasesInTitle));
  if (!other) return basis;
  throw new FjvError(
    'Raderna ovanför tabellen nämner belopp både med och utan moms. Välj med val "belopp=inkl" eller "belopp=exkl".',
  );
}
