import type { Period } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { spikeInStatus } from "../../engine/meter/month-spikes";
import { remembering } from "../../engine/remembering";
import { capitalised } from "../../engine/swedish";
import type { PriceHistory } from "../../engine/tariff/price-history";
import { STATUS } from "../fields/identities";
import { cancelledInvoices } from "../invoices/cancelled";
import { readBilledCapacity } from "../invoices/delivery";
import { cellOfInvoice } from "../invoices/invoice-reading";
import { firstCell } from "../invoices/invoice-rows";
import { readInvoiceTable, type TableInvoice } from "../invoices/invoices";
import { measureReader } from "../measures/read-measures";
import { matchField } from "../table/match-field";
import { cellAt } from "../table/table";
import type { Argument, Cell } from "../values/cell";
import { isBlank, textOf } from "../values/text";
import { saysIncomplete } from "../vocabulary/status";
import {
  LONE_CREDIT,
  OUTCOME,
  type OutcomeEntry,
  type OutcomeSettings,
  type OutcomeTable,
  type ReadOutcome,
} from "./outcome-entry";
import { fillingDown, plannedRowReader } from "./row-labels";

/** An effekt of 0 is an empty cell. */
const given = (capacity: Exact | undefined): Exact | undefined => (capacity?.isZero() ? undefined : capacity);

/** A table with a row for each invoice, each line of one, or each month. It need not have amounts. */
export function outcomeFromInvoices(
  argument: Argument,
  { choices, ownFields, allowZeros }: OutcomeSettings,
): OutcomeTable {
  const invoices = readInvoiceTable(argument, {
    name: OUTCOME,
    choices,
    ownFields,
    allowZeros,
    needsAmounts: false,
    measuresFor: measureReader({}),
  });
  const { table, hasAmounts } = invoices;
  const { columns } = table;
  const cancelled = cancelledInvoices(invoices);
  const status = table.openColumns.find((column) => matchField(column, STATUS));
  const statusOf = remembering((cell: Cell) => ({
    isIncomplete: saysIncomplete(cell),
    spike: spikeInStatus(textOf(cell)),
  }));

  // An invoice with a number of its own is nobody's unless it says so.
  const filled = columns.number ? undefined : fillingDown();
  const plannedFault = plannedRowReader(table);

  const entryOf = (invoice: TableInvoice): OutcomeEntry => {
    const { rows, row, period, name, labels } = invoice;
    const { isIncomplete, spike } = statusOf(cellAt(rows[0], status));
    const stated = invoice.statedUse();
    const isZero = stated instanceof Exact && stated.isZero();
    const isEmpty =
      isZero && !table.isByLine && isBlank(firstCell(table, rows, columns.energy ? "energy" : "energyTo"));
    const use = isIncomplete || isEmpty ? "none" : isZero ? "zero" : "some";
    const isBilled =
      hasAmounts && (invoice.billed instanceof Exact || !isBlank(firstCell(table, rows, "billed")));
    const read = (history: PriceHistory, days: Period): ReadOutcome => {
      const billed = isBilled ? invoice.billed : undefined;
      if (billed instanceof FjvError) throw billed;
      if (use === "some" && stated instanceof Exact && stated.isNegative()) throw LONE_CREDIT;
      if (use === "none") {
        const capacity = readBilledCapacity(cellOfInvoice(table, invoice, "capacity"));
        return { billed, capacity: given(capacity?.value), capacityHasUnit: capacity?.hasUnit };
      }
      const { delivery, unstated, isPreliminary } = invoice.read(history, days, billed ?? Exact.ZERO);
      const { energy, flow, capacity, capacityHasUnit, measures } = delivery;
      const energyHasUnit = !unstated?.unit;
      return {
        energy,
        energyHasUnit,
        flow,
        capacity: given(capacity),
        capacityHasUnit,
        measures,
        billed,
        isPreliminary,
      };
    };
    const ids = { customer: name, customerNumber: labels.customerNumber, site: labels.site };
    const detail = invoice.unread?.fields.detail;
    return {
      row,
      ids: filled?.(ids) ?? ids,
      period: plannedFault(rows[0]) ?? period,
      use,
      hasAmount: isBilled && !(invoice.billed instanceof Exact && invoice.billed.isZero()),
      spike,
      remark: detail && `${capitalised(detail)}.`,
      read,
    };
  };
  const heatless = invoices.invoices.find(({ row, heatless }) => heatless && !cancelled.has(row));
  const counts = ({ row, heatless }: TableInvoice): boolean => !heatless && !cancelled.has(row);
  return {
    entries: invoices.invoices.map(entryOf).filter((_, at) => counts(invoices.invoices[at] as TableInvoice)),
    siteHeader: columns.site?.text,
    has: (key) => !!columns[key],
    billedBasis: hasAmounts ? invoices.basis : undefined,
    remark: [
      invoices.doubt?.reason,
      heatless && `Fakturor utan fjärrvärme, som på rad ${heatless.row} i utfall, räknas inte.`,
    ]
      .filter(Boolean)
      .join(" "),
  };
}
