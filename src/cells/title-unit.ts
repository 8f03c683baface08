import { FjvError } from "../engine/error";
import type { Range } from "./cell";
import { textOf, wordsOf } from "./text";
import { unitNamed, type Unit } from "./units";

const LONGEST_LINE = 1000;
const YEAR_OR_DATE = /\b(19|20)\d\d(-\d\d){0,2}\b/g;
/** `80 MWh`, `kr/MWh`, `kWh/m²` and `(MWh): 80` say nothing about the columns below. */
const UNIT_OF_SOMETHING_ELSE = /(\d|\/|\bper) *[kmg]?(wh|j)\b|[kmg]?wh ?(\/ ?m[²2]|\)?:? +\d)/gi;

/** The energy unit that the rows above a table give for it, as in "Alla värden i MWh". */
export function energyUnitInTitle(titleRows: Range, remedy: string): Unit | undefined {
  const units = titleRows.flatMap((row) => {
    const line = row.filter(Boolean).map(textOf).join(" ").slice(0, LONGEST_LINE);
    const words = wordsOf(line.replace(YEAR_OR_DATE, "år").replace(UNIT_OF_SOMETHING_ELSE, " "));
    return words.flatMap((word) => unitNamed(word) ?? []).filter(({ dimension }) => dimension === "energy");
  });
  const [unit] = units;
  const other = units.find(({ symbol }) => symbol !== unit?.symbol);
  if (!other) return unit;
  throw new FjvError(`Raderna ovanför tabellen nämner både ${unit?.symbol} och ${other.symbol}. ${remedy}`);
}
