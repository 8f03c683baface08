import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { GivenRate, RateChange } from "../../engine/law/reference-rates";
import { isoDate } from "../../engine/swedish";
import { isAbsent, isSingle, singleCell } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { readFirstDay } from "../values/dates";
import { readShare } from "../values/numbers";
import { findTable, type TableSpec } from "../table/find-table";
import { cellAt, dataRows, inRow } from "../table/table";
import { quote } from "../values/text";
import { RATE_DATE_NAMES, RATE_NAMES } from "../vocabulary/field-names";
import { says } from "../vocabulary/header";

const NAME = "Referensränta";
/** No reference rate has been near 20 %, and none has been as small as 0,2 % without being 0. */
const LARGEST_SHARE = Exact.ratio(1, 5);

const TABLE: TableSpec<"from" | "rate"> = {
  name: NAME,
  fields: {
    from: {
      name: "datum",
      label: "Datum",
      names: RATE_DATE_NAMES,
      matches: ({ key }) => RATE_DATE_NAMES.includes(key),
    },
    rate: {
      name: "ränta",
      label: "Ränta",
      ...RATE_NAMES,
    },
  },
  lacks: (has) => (["from", "rate"] as const).find((key) => !has(key)),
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
  const table = attempt(() => findTable(argument, TABLE));
  // The reader's own advice is a `val`, which this function does not take.
  if (table instanceof FjvError) {
    throw refusal(
      `${NAME} ska vara en räntesats, eller en tabell med en rubrikrad och just kolumnerna Datum och Ränta. Ta med rubrikerna, till exempel Tabell1[#Alla], eller byt namn på dem.`,
      { ...table.fields, option: undefined },
    );
  }
  const { from: days, rate: rates } = table.columns;
  const seen = new Set<number>();
  return dataRows(table).map((row) =>
    inRow(table, row, () => {
      const from = readFirstDay(cellAt(row, days), "Datum", days);
      if (seen.has(from)) throw new FjvError(`${isoDate(from)} står två gånger. Ta bort den ena raden.`);
      seen.add(from);
      const cell = cellAt(row, rates);
      return { from, rate: readRate(cell, !!rates && says(rates, "percent")), mayBeEmptyCell: cell === 0 };
    }),
  );
}
