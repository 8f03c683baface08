import { FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import type { Cell } from "./cell";
import type { Quantity } from "./numbers";
import { quote } from "./text";

const LEAST_LIKELY_KWH = Exact.of(1000);
const LEAST_LIKELY_HOURS = Exact.of(50);

export const FOR_ALL_IN_MWH = ' Är alla värden i MWh, ange val "enhet=MWh".';

function likelyMWh(name: string, value: Exact, limit: string, remedy = ""): FjvError {
  const shown = formatNumber(value);
  return new FjvError(
    `${name} ${shown} är under ${limit} och ser ut att vara MWh. Ange kWh, eller skriv ut enheten: "${shown} MWh".${remedy}`,
  );
}

/** For a year's or a measuring period's use. */
export function refuseLikelyMWh({ value, hasUnit }: Quantity, name: string, remedy = ""): void {
  if (!hasUnit && value.isBelow(LEAST_LIKELY_KWH)) throw likelyMWh(name, value, "1 000 kWh", remedy);
}

/** A comma is a decimal mark, but `80,000` in an English export is no year's 80 kWh. */
export function refuseLikelyThousands(year: Exact, cells: readonly Cell[]): void {
  if (!year.isBelow(LEAST_LIKELY_KWH)) return;
  const cell = cells.find((each) => typeof each === "string" && /^[1-9]\d*,\d{3}( kwh)?$/i.test(each));
  if (cell)
    throw new FjvError(
      `Förbrukning ${quote(cell)} ger ett år under 1 000 kWh. Skriv talen utan tusentalsavgränsare, och med enhet om de är MWh.`,
    );
}

/** For a year's use. */
export function refuseTooFewHours(
  { value, hasUnit }: Quantity,
  capacity: Exact | undefined,
  name: string,
  remedy = "",
): void {
  if (hasUnit || !capacity || value.isZero() || !value.isBelow(capacity.times(LEAST_LIKELY_HOURS))) return;
  const error = likelyMWh(name, value, `50 timmar × effekten ${formatNumber(capacity)} kW`, remedy);
  throw new FjvError(`${error.reason} Kontrollera också att effekten är i kW.`);
}

/** For one month's use, or a period's. `option` is the `val` that settles it in a table. */
export function refuseLikelyMWhMonth(
  { value, hasUnit }: Quantity,
  capacity: Exact | undefined,
  yearlyUse: Exact | undefined,
  option?: string,
): void {
  if (hasUnit || !value.isAbove(Exact.ZERO) || !capacity || !yearlyUse) return;
  if (!value.isBelow(capacity) || !value.times(LEAST_LIKELY_KWH).isBelow(yearlyUse)) return;
  const { reason } = likelyMWh(
    "Förbrukning",
    value,
    "både en timme × effekten och en tusendel av årsförbrukningen",
  );
  throw refusal(option ? `${reason} För hela kolumnen: val "${option}".` : reason, {
    problem: "unlikely",
    field: "förbrukning",
    option,
  });
}
