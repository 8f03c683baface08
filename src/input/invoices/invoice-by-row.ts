import type { BilledInvoice } from "../../engine/audit/check-invoice";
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
import {
  readVatAmount,
  feeReader,
  readBilled,
  vatRateReader,
  readExtras,
  readRowFlow,
  energyReader,
  type ExtraColumn,
} from "./row-figures";

/** For a table with one row for each invoice. */
export function rowInvoiceReader(source: InvoiceSource): (invoice: InvoiceRows) => InvoiceReading {
  const { table, basis, isStated } = source;
  const [readUse, readFees, readVatRate] = [energyReader(table), feeReader(table), vatRateReader(table)];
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
      const delivery = readTableDelivery(source, invoice, figures, history);
      const extras = readExtras(table, invoice.rows, basis);
      const fees = readFees(row);
      const adding = (named: readonly ExtraColumn[]): Partial<BilledInvoice> => ({
        extras: [...extras, ...named.map((fee) => ({ value: fee.amount, basis: fee.basis ?? basis }))],
        lines: { basis, priced: [], unpriced: [], fees: named },
        uncounted: fees.flatMap((fee) => (named.includes(fee) ? [] : fee.article)),
      });
      const withOtherExtras = (): Partial<BilledInvoice>[] => [
        ...(fees[1] ? [adding(fees)] : []),
        ...fees.map((fee) => adding([fee])),
      ];
      const vatRate = readVatRate(row);
      const hasDays = !!(table.columns.from ?? table.columns.period);
      return {
        delivery,
        billed: { value: billed, basis },
        extras,
        vat: readVatAmount(table, invoice.rows),
        vatRates: vatRate && [vatRate],
        isPreliminary: isPreliminary(table, invoice),
        uncounted: fees.map(({ article }) => article),
        unstated: {
          unit: !figures.energy.hasUnit,
          basis: !isStated,
          extraBasis: !table.columns.extra?.vatBasis,
        },
        otherReadings: () => [...(hasDays ? withDayCountedOnce(delivery) : []), ...withOtherExtras()],
      };
    };
    return {
      // Without a period, a row for another supply is also left out when the invoices are compared.
      period: table.otherRow?.(row) ?? attempt(() => source.readPeriod(row)),
      billed: attempt(() => readBilled(table, row, "Fakturerat")),
      read,
    };
  };
}
