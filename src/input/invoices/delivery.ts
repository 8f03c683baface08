import type { Delivery } from "../../engine/billing/invoice-parts";
import { lengthOf, type Period } from "../../engine/calendar";
import { toKilowatts } from "../../engine/capacity/rule";
import type { Measures } from "../../engine/charges/measures";
import { FjvError, refusal } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { latestStartedBy, type PriceHistory } from "../../engine/tariff/price-history";
import { asksForEstimate } from "../months/year-options";
import { readYearlyTotal } from "../months/year-use";
import type { TableCell } from "../table/row-unit";
import { readQuantity, type Quantity } from "../values/numbers";
import { refuseLikelyMWh, refuseLikelyMWhMonth, refuseTooFewHours } from "../values/slips";
import { isBlank, isBlankOrZero } from "../values/text";

/** What an invoice says was delivered, from arguments, a table's row or an invoice's lines. */
export interface DeliveredFigures {
  readonly period: Period;
  readonly energy: Quantity;
  readonly capacity?: Quantity;
  readonly flow?: Exact;
  readonly yearlyUse: TableCell;
  readonly measures: Measures;
}

const SHORTEST_MONTH_DAYS = 28;
const SHORTEST_YEAR_DAYS = 365;

export function readPeriodUse({ cell, column }: TableCell): Quantity {
  if (isBlank(cell))
    throw refusal("Förbrukning saknas. Ange periodens kWh.", { problem: "missing", field: "förbrukning" });
  return readQuantity(cell, "Förbrukning", "energy", column);
}

export function readBilledCapacity({ cell, column }: TableCell): Quantity | undefined {
  if (asksForEstimate(cell)) {
    throw new FjvError(
      "Effekt kan inte uppskattas för en faktura. Ange den debiterade effekten, eller räkna fram den med FJV.DISTRIBUTIONSTAL.",
    );
  }
  return isBlank(cell) ? undefined : readQuantity(cell, "Effekt", "power", column);
}

function refuseUseInMWh({ energy, period }: DeliveredFigures, kilowatts?: Exact, yearlyUse?: Exact): void {
  if (energy.value.isZero() || lengthOf(period) < SHORTEST_MONTH_DAYS) return;
  refuseLikelyMWhMonth(energy, kilowatts, yearlyUse);
  if (lengthOf(period) < SHORTEST_YEAR_DAYS) return;
  refuseLikelyMWh(energy, "Förbrukning");
  refuseTooFewHours(energy, kilowatts, "Förbrukning");
}

/** Refuses the slips that the figures show together. */
export function checkedDelivery(
  figures: DeliveredFigures,
  history: PriceHistory,
  allowZeros: boolean,
): Delivery {
  const { period, energy, capacity, flow, measures } = figures;
  const { unit } = latestStartedBy(history, period.last).capacityRule;
  const kilowatts = capacity && (capacity.hasUnit ? capacity.value : toKilowatts(capacity.value, unit));
  const { cell, column } = figures.yearlyUse;
  const yearlyUse = isBlankOrZero(cell)
    ? undefined
    : readYearlyTotal(cell, "Årsförbrukning", kilowatts, allowZeros, column);
  refuseUseInMWh(figures, kilowatts, yearlyUse);
  return {
    period,
    energy: energy.value,
    capacity: capacity?.value,
    capacityHasUnit: capacity?.hasUnit,
    flow,
    yearlyUse,
    measures,
    allowZeros,
  };
}
