import { FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import type { Quantity } from "./numbers";

const LEAST_LIKELY_KWH = Exact.of(1000);
const LEAST_LIKELY_HOURS = Exact.of(50);

function likelyMWh(name: string, value: Exact, limit: string): FjvError {
  const shown = formatNumber(value);
  return new FjvError(
    `${name} ${shown} är under ${limit} och ser ut att vara MWh. Ange kWh, eller skriv ut enheten: "${shown} MWh".`,
  );
}

/** For a year's or a measuring period's use. */
export function refuseLikelyMWh({ value, hasUnit }: Quantity, name: string): void {
  if (!hasUnit && value.isBelow(LEAST_LIKELY_KWH)) throw likelyMWh(name, value, "1 000 kWh");
}

/** For a year's use. */
export function refuseTooFewHours(
  { value, hasUnit }: Quantity,
  capacity: Exact | undefined,
  name: string,
): void {
  if (hasUnit || !capacity || value.isZero() || !value.isBelow(capacity.times(LEAST_LIKELY_HOURS))) return;
  const error = likelyMWh(name, value, `50 timmar × effekten ${formatNumber(capacity)} kW`);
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
