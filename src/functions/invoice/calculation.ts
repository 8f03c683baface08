import { singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readPeriod } from "../../input/values/dates";
import { readDelivery, type DeliveryKey } from "../../input/invoices/delivery";
import { allowsZeros } from "../../input/months/year-options";
import { readOptions } from "../../input/values/options";
import { invoiceFor, type Invoice } from "../../engine/billing/invoice";
import type { Delivery } from "../../engine/billing/invoice-parts";
import { measureKeys, measureReader } from "../../input/measures/read-measures";
import { listsAtHand } from "../shared/list-range";
import { readPriceHistory } from "../shared/price-list";

const MANY =
  "Ange en cell. Många fakturor räknas med FJV.FAKTURAKONTROLL och många kunders år med FJV.PORTFOLJ.";

export function calculateInvoice(
  priceList: Argument,
  period: Argument,
  figures: Readonly<Record<DeliveryKey, Argument>>,
  optionsArgument: Argument,
): { invoice: Invoice; delivery: Delivery } {
  const options = readOptions(optionsArgument, ["nollor", "lista"], measureKeys(listsAtHand(priceList)));
  const history = readPriceHistory(priceList, options.lista);
  const cells = {
    energy: singleCell(figures.energy, "Förbrukning", MANY),
    capacity: singleCell(figures.capacity, "Effekt", MANY),
    flow: singleCell(figures.flow, "Flöde", MANY),
    yearlyUse: singleCell(figures.yearlyUse, "Årsförbrukning", MANY),
  };
  const delivery = {
    ...readDelivery(readPeriod(period), cells, allowsZeros(options)),
    measures: measureReader(options)(),
  };
  return { invoice: invoiceFor(history, delivery), delivery };
}
