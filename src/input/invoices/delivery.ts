import type { Period } from "../../engine/calendar";
import type { Delivery } from "../../engine/billing/invoice-parts";
import { FjvError } from "../../engine/error";
import { requireValue } from "../values/argument";
import type { Cell } from "../values/cell";
import { readQuantity, type NumberContext } from "../values/numbers";
import { isBlankOrZero } from "../values/text";
import { asksForEstimate, readCapacity } from "../months/year-options";
import { readFlow, readYearlyTotal } from "../months/year-use";

export type DeliveryKey = "energy" | "capacity" | "flow" | "yearlyUse";

/** The figures of one invoice, from arguments or from a table's row. */
export function readDelivery(
  period: Period,
  cells: Readonly<Record<DeliveryKey, Cell>>,
  allowZeros: boolean,
  columns: Partial<Record<DeliveryKey, NumberContext>> = {},
): Delivery {
  if (asksForEstimate(cells.capacity)) {
    throw new FjvError(
      "Effekt kan inte uppskattas för en faktura. Ange den debiterade effekten, eller räkna fram den med FJV.DISTRIBUTIONSTAL.",
    );
  }
  const energy = requireValue(cells.energy, "Förbrukning", "Ange periodens kWh.");
  const capacity = readCapacity(cells.capacity, columns.capacity);
  return {
    period,
    energy: readQuantity(energy, "Förbrukning", "energy", { ...columns.energy, isMonthly: true }).value,
    capacity,
    flow: readFlow(cells.flow, columns.flow),
    yearlyUse: isBlankOrZero(cells.yearlyUse)
      ? undefined
      : readYearlyTotal(cells.yearlyUse, "Årsförbrukning", capacity, allowZeros, columns.yearlyUse),
    allowZeros,
  };
}
