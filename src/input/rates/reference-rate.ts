import { FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { GivenRate, RateChange } from "../../engine/law/reference-rates";
import { isoDate } from "../../engine/swedish";
import { isAbsent, isSingle, singleCell } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { readFirstDay } from "../values/dates";
import { readShare } from "../values/numbers";
import type { TableSpec } from "../table/header-row";
import { cellAt, dataRows, findTable } from "../table/table";
import { quote } from "../values/text";

const NAME = "Referensränta";
/** No reference rate has been near 20 %, and none has been as small as 0,2 % without being 0. */
const LARGEST_SHARE = Exact.ratio(1, 5);

const TABLE: TableSpec<"from" | "rate"> = {
  name: NAME,
  columns: {
    from: { names: ["datum", "fran", "gallerfran", "from", "franochmed", "date"] },
    rate: { names: ["ranta", "referensranta", "rantesats", "rate"], fallbacks: ["procent", "varde"] },
  },
  isComplete: (has) => has("from") && has("rate"),
  wanted: "Datum och Ränta",
};

export function readRate(cell: Cell, isPercentColumn: boolean): Exact {
  const { value, isPercent } = readShare(cell, NAME);
  if (isPercent || value.abs().isBelow(LARGEST_SHARE)) return value;
  if (isPercentColumn) return value.over(Exact.of(100));
  throw new FjvError(
    `${NAME} ${quote(cell)} är 20 % eller mer. Skriv räntan med procenttecken, som 2 %, eller som 0,02.`,
  );
}

/** One rate, or changes to add to the built-in rates. */
export function readReferenceRate(argument: Argument): GivenRate | RateChange[] {
  if (isAbsent(argument)) return [];
  if (isSingle(argument)) {
    const cell = singleCell(argument, NAME);
    return { rate: readRate(cell, false), mayBeEmptyCell: cell === 0 && Array.isArray(argument) };
  }
  const table = findTable(argument, TABLE);
  const { from: days, rate: rates } = table.columns;
  const seen = new Set<number>();
  return dataRows(table).map((row) =>
    within(`${NAME}, rad ${row.number}`, () => {
      const from = readFirstDay(cellAt(row, days), "Datum", days);
      if (seen.has(from)) throw new FjvError(`${isoDate(from)} står två gånger. Ta bort den ena raden.`);
      seen.add(from);
      const cell = cellAt(row, rates);
      return { from, rate: readRate(cell, /%|procent/i.test(rates?.text ?? "")), mayBeEmptyCell: cell === 0 };
    }),
  );
}
