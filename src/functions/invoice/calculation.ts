import { singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readPeriod } from "../../input/values/dates";
import { checkedDelivery, readBilledCapacity, readPeriodUse } from "../../input/invoices/delivery";
import { readFlow } from "../../input/months/year-use";
import type { TableCell } from "../../input/table/row-unit";
import { allowsZeros } from "../../input/months/year-options";
import { readOptions } from "../../input/values/options";
import { invoiceFor, type Invoice } from "../../engine/billing/invoice";
import type { Delivery } from "../../engine/billing/invoice-parts";
import { warning, type Note } from "../../engine/note";
import { measureKeys, measureReader } from "../../input/measures/read-measures";
import { LIST_OPTIONS, readListDoubts } from "../shared/list-choices";
import { listsAtHand } from "../shared/list-range";
import { pickList } from "../shared/price-list";

const MANY =
  "Ange en cell. Många fakturor räknas med FJV.FAKTURAKONTROLL och många kunders år med FJV.PORTFOLJ.";

export function calculateInvoice(
  priceList: Argument,
  period: Argument,
  figures: Readonly<Record<"energy" | "capacity" | "flow" | "yearlyUse", Argument>>,
  optionsArgument: Argument,
): { invoice: Invoice; delivery: Delivery; notes: Note[] } {
  const lists = listsAtHand(priceList);
  const options = readOptions(optionsArgument, ["nollor", "lista", ...LIST_OPTIONS], measureKeys(lists));
  const { notes } = readListDoubts(lists, options);
  const { history, fallback } = pickList(priceList, options.lista, { isDated: true });
  const cellOf = (argument: Argument, name: string, isMonthly = false): TableCell => ({
    cell: singleCell(argument, name, MANY),
    column: { isMonthly },
  });
  const given = {
    period: readPeriod(period),
    capacity: readBilledCapacity(cellOf(figures.capacity, "Effekt")),
    energy: readPeriodUse(cellOf(figures.energy, "Förbrukning", true)),
    flow: readFlow(singleCell(figures.flow, "Flöde", MANY)),
    yearlyUse: cellOf(figures.yearlyUse, "Årsförbrukning"),
    measures: measureReader(options)(),
  };
  const delivery = checkedDelivery(given, history, allowsZeros(options));
  return {
    invoice: invoiceFor(history, delivery),
    delivery,
    notes: fallback ? [warning(fallback), ...notes] : notes,
  };
}
