import { lengthOf, type Period } from "../../engine/calendar";
import { refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import type { Quantity } from "../values/numbers";
import { refuseLikelyMWh, refuseTooFewHours } from "../values/slips";

const SHORTEST_MONTH_DAYS = 28;
const SHORTEST_YEAR_DAYS = 365;
const THOUSAND = Exact.of(1000);

/** Refuses a period's use that has no unit and can hardly be kWh. `capacity` is in kW. */
export function refuseUseInMWh(
  use: Quantity,
  period: Period,
  capacity: Exact | undefined,
  yearlyUse: Exact | undefined,
): void {
  const { value, hasUnit } = use;
  if (hasUnit || value.isZero() || lengthOf(period) < SHORTEST_MONTH_DAYS) return;
  if (lengthOf(period) >= SHORTEST_YEAR_DAYS) {
    refuseLikelyMWh(use, "Förbrukning");
    refuseTooFewHours(use, capacity, "Förbrukning");
  }
  if (!capacity || !yearlyUse || !value.isBelow(capacity) || !value.times(THOUSAND).isBelow(yearlyUse))
    return;
  const shown = formatNumber(value);
  throw refusal(
    `Förbrukning ${shown} är under både en timme × effekten och en tusendel av årsförbrukningen, och ser ut att vara MWh. Skriv ut enheten: "${shown} MWh" eller "${shown} kWh".`,
    { problem: "unlikely", field: "förbrukning" },
  );
}
