import { isSingle, rangeOf, singleCell, vectorOf } from "../../input/values/argument";
import type { Argument, Cell, Range } from "../../input/values/cell";
import { readNonNegative, readQuantity, readShareOfWhole } from "../../input/values/numbers";
import { isBlank, isBlankOrZero } from "../../input/values/text";
import { normalYearUse } from "../../engine/capacity/normal-year";
import { attempt, FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import type { Declaration } from "../declaration";
import { optional } from "../shared/parameters";

type CellAt = (row: number, column: number) => Cell;

/** One value serves every cell; a row may stand beside a column. */
function besideUse(argument: Argument, use: Range, name: string): CellAt {
  if (isSingle(argument)) return () => singleCell(argument, name);
  const [range, cells] = [rangeOf(argument), vectorOf(argument)];
  if (cells && cells.length === vectorOf(use)?.length) return (row, column) => cells[row + column] ?? null;
  if (range.length === use.length && range[0]?.length === use[0]?.length)
    return (row, column) => range[row]?.[column] ?? null;
  throw new FjvError(
    `${name} har inte samma form som förbrukning. Ange ett värde, eller ett för varje cell i förbrukning.`,
  );
}

function baseOf(use: Exact, share: Cell, load: Cell): Exact {
  if (isBlank(share) && isBlank(load)) {
    throw new FjvError(
      "Varmvattenandel eller baslast saknas. Ange en av dem, eftersom bara den väderberoende delen korrigeras.",
    );
  }
  if (!isBlankOrZero(share) && !isBlankOrZero(load))
    throw new FjvError("Både varmvattenandel och baslast är angivna. Ange bara en av dem.");
  return isBlank(share) || !isBlankOrZero(load)
    ? readQuantity(load, "Baslast", "energy").value
    : use.times(readShareOfWhole(share, "Varmvattenandel"));
}

function correct(
  useArgument: Argument,
  actual: Argument,
  normal: Argument,
  share: Argument,
  load: Argument,
): number | Range {
  const range = rangeOf(useArgument);
  const actualAt = besideUse(actual, range, "Graddagar");
  const normalAt = besideUse(normal, range, "Normalgraddagar");
  const shareAt = besideUse(share, range, "Varmvattenandel");
  const loadAt = besideUse(load, range, "Baslast");
  const valueAt = (row: number, column: number): number => {
    const use = readQuantity(range[row]?.[column], "Förbrukning", "energy").value;
    return normalYearUse({
      use,
      base: baseOf(use, shareAt(row, column), loadAt(row, column)),
      actualIndex: readNonNegative(actualAt(row, column), "Graddagar"),
      normalIndex: readNonNegative(normalAt(row, column), "Normalgraddagar"),
    }).toNumber();
  };
  if (isSingle(range)) return valueAt(0, 0);
  const length = range.reduce((widest, cells) => Math.max(widest, cells.length), 1);
  const results = range.map((_, row) =>
    Array.from({ length }, (_, column) => attempt(() => valueAt(row, column))),
  );
  const first = results[0]?.[0];
  if (first instanceof FjvError && results.flat().every((result) => result instanceof FjvError)) throw first;
  return results;
}

export const NORMALAR: Declaration<number | Range> = {
  name: "NORMALAR",
  help: "Normalårskorrigerar förbrukning, cell för cell. Bara den väderberoende delen korrigeras.",
  details: [
    "Formeln är B + (E − B) × N / A, där E är förbrukningen, B den väderoberoende delen, A det verkliga och N det normala indexet. Inget korrigeras när A eller N är 0, eller när E är mindre än B.",
  ],
  parameters: [
    { name: "förbrukning", help: "Uppmätta kWh: ett värde eller ett område." },
    { name: "graddagar", help: "Verkliga graddagar eller Energi-Index för samma tid." },
    { name: "normalgraddagar", help: "Normalårets värde för samma tid." },
    optional("varmvattenandel", "Den väderoberoende andelen, till exempel 25 %. Ange den eller baslast."),
    optional(
      "baslast",
      "Den väderoberoende förbrukningen i kWh, för varje cell. Ange den eller varmvattenandel.",
    ),
  ],
  result: "matrix",
  examples: [
    { about: "En kall månad: 1 000 + 3 000 × 500 / 600", args: [4000, 600, 500, 0.25], gives: 3500 },
  ],
  run: correct,
};
