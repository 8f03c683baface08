import type { BilledInvoice } from "../../engine/audit/check-invoice";
import { sumOfLines } from "../../engine/billing/statement";
import { attempt } from "../../engine/error";
import { readBilledCapacity } from "./delivery";
import {
  cellOfInvoice,
  isPreliminary,
  measureCells,
  readTableDelivery,
  withDayCountedOnce,
  type InvoiceReading,
  type InvoiceSource,
} from "./invoice-reading";
import type { InvoiceRows } from "./invoice-rows";
import { feeReader, readAmount, readExtras, readRowFlow, energyReader } from "./row-figures";

/** For a table with one row for each invoice. */
export function rowInvoiceReader(source: InvoiceSource): (invoice: InvoiceRows) => InvoiceReading {
  const { table, basis, isStated } = source;
  const [readUse, readFees] = [energyReader(table), feeReader(table)];
  return (invoice) => {
    const [row] = invoice.rows;
    const read: InvoiceReading["read"] = (history, period, billed) => {
      const figures = {
        period,
        capacity: readBilledCapacity(cellOfInvoice(table, invoice, "capacity")),
        energy: readUse(row),
        flow: readRowFlow(table, row, cellOfInvoice(table, invoice, "flow")),
        yearlyUse: cellOfInvoice(table, invoice, "yearlyUse"),
        measures: source.measuresFor(measureCells(table, invoice)),
      };
      const delivery = readTableDelivery(source, figures, history);
      const extras = readExtras(table, invoice.rows, basis);
      const withFees = (): Partial<BilledInvoice>[] => {
        const fees = readFees(row);
        if (fees.length === 0) return [];
        return [
          {
            extras: [...extras, { value: sumOfLines(fees), basis }],
            lines: { basis, priced: [], unpriced: [], fees },
          },
        ];
      };
      const hasDays = !!(table.columns.from ?? table.columns.period);
      return {
        delivery,
        billed: { value: billed, basis },
        extras,
        isPreliminary: isPreliminary(table, invoice),
        unstated: { unit: !figures.energy.hasUnit, basis: !isStated },
        otherReadings: () => [...(hasDays ? withDayCountedOnce(delivery) : []), ...withFees()],
      };
    };
    return {
      period: attempt(() => source.readPeriod(row)),
      billed: attempt(() => readAmount(row, table.columns.billed, "Fakturerat")),
      read,
    };
  };
}
