import { FjvError } from "../../engine/error";
import type { Range } from "../values/cell";
import { textOf, unaccented } from "../values/text";
import { unitNamed, type Unit } from "../values/units";

const LONGEST_LINE = 1000;
const YEAR_OR_DATE = /\b(19|20)\d\d(-\d\d){0,2}\b/g;
/** `i MWh`, `Enhet: MWh`, `Förbrukning MWh`, `(MWh)` or the unit alone, but not `GJ Fastigheter` or `såld MWh`. */
const STATED_UNIT =
  /(?:^(?=[kmg]?wh\b|\w+$)|[([]|, |\b(?:i|in|eller|och|enhet|unit|ar|manad|\w*(?:forbrukning|anvandning|energi|varme|varden)):? +)([kmg]?wh|[mg]j)\b(?! ?\/ ?m[²2]|[)\]]?:? +\d)/g;

/** The energy unit that the rows above a table give for it, as in "Alla värden i MWh". */
export function energyUnitInTitle(titleRows: Range, remedy: string): Unit | undefined {
  const units = titleRows.flatMap((row, at) => {
    // A caption with its figure below says nothing about the table.
    const cells = row.filter((cell, column) => cell && !(Number(titleRows[at + 1]?.[column]) > 0));
    const line = unaccented(cells.map(textOf).join(" ").slice(0, LONGEST_LINE))
      .replace(YEAR_OR_DATE, "ar")
      .replace(/megawattimmar|(tusen(tal)?|1000) kwh/, "mwh");
    return [...line.matchAll(STATED_UNIT)].flatMap(([, symbol = ""]) => unitNamed(symbol) ?? []);
  });
  const [unit] = units;
  const other = units.find(({ symbol }) => symbol !== unit?.symbol);
  if (!other) return unit;
  throw new FjvError(`Raderna ovanför tabellen nämner både ${unit?.symbol} och ${other.symbol}. ${remedy}`);
}
