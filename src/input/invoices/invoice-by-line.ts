import type { Amount, BilledInvoice } from "../../engine/audit/check-invoice";
import type { BilledLine } from "../../engine/audit/lines";
import { sumOfLines } from "../../engine/billing/statement";
import { inListUnit } from "../../engine/capacity/billed-capacity";
import { toKilowatts } from "../../engine/capacity/rule";
import { CHARGE_KINDS } from "../../engine/charges";
import type { Measures, Reading } from "../../engine/charges/measures";
import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { latestStartedBy } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import type { MeasureCells } from "../measures/read-measures";
import { cellAt } from "../table/table";
import type { Quantity } from "../values/numbers";
import { isBlank } from "../values/text";
import { readBilledCapacity } from "./delivery";
import {
  addsVat,
  hasAmount,
  isHeat,
  lineReader,
  otherLines,
  quantityColumn,
  repeatedLines,
  unfitQuantities,
  sortLines,
  sumBilled,
  vatLines,
  type Line,
  type SortedLines,
} from "./invoice-lines";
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
import type { InvoiceColumns } from "./invoice-table";
import { refuseRepeatedUse, secondaryEnergyLines } from "./line-use";
import { quantityReader, type LineQuantities } from "./line-quantities";
import { feeReader, readExtras, readRowFlow, readVatAmount, vatRateReader } from "./row-figures";

const NO_USE = { value: Exact.ZERO, hasUnit: true };
/** For a line that bills a part of the energy price on kWh that another line states. */
const WITHOUT_QUANTITY: Partial<Line> = { unit: undefined, unitText: "st" };
const OUTSIDE_LIST: Partial<Line> = { kind: "foreign" };
const NOTHING_MEASURED: Reading = { value: Exact.ZERO, form: "with-unit", isMonthly: false };
const EXCESS_MEASURES = CHARGE_KINDS.flatMap(({ onLine, measures = [] }) =>
  onLine?.isExcess ? measures : [],
);

/** An invoice without a line of peak energy has none, unless a column or `val` says otherwise. */
const withPeak = (measures: Measures, peak: Exact): Measures => ({
  remedy: measures.remedy,
  find: (measure, month) => {
    if (measure.kind !== "peak") return measures.find(measure, month);
    return (
      (peak.isZero() && measures.find(measure, month)) || { value: peak, form: "with-unit", isMonthly: false }
    );
  },
});

/** A line that bills an excess tells what was measured, where no column does. An invoice without one has no excess. */
function withExcess(
  measures: Measures,
  cells: MeasureCells,
  { priced }: SortedLines,
  measured: Exact | undefined,
): Measures {
  const isBilled = priced.some((line) => line.price.kind.onLine?.isExcess && hasAmount(line));
  return {
    remedy: measures.remedy,
    find: (measure, month) => {
      if (!EXCESS_MEASURES.includes(measure) || !isBlank(cells(measure.name, month)?.cell))
        return measures.find(measure, month);
      if (isBilled && measured) return { value: measured, form: "with-unit", isMonthly: false };
      return measures.find(measure, month) ?? (isBilled ? undefined : NOTHING_MEASURED);
    },
  };
}

/** A fee's line gives the quantity that it is charged on, where no column does. */
const lineMeasureCells =
  (table: InvoiceColumns, invoice: InvoiceRows, { priced }: SortedLines): MeasureCells =>
  (name, month) => {
    const inColumn = measureCells(table, invoice)(name, month);
    const line = priced.find(
      ({ price, isCount }) =>
        !isCount && !price.kind.onLine?.isExcess && price.kind.onLine?.measure(price).name === name,
    );
    if (!line || !isBlank(inColumn?.cell)) return inColumn;
    const column = quantityColumn(table);
    return { cell: cellAt(line.row, column), column: { unit: line.unit, decimalMark: column.decimalMark } };
  };

function billedKilowatts(list: PriceList, { value, hasUnit }: Quantity): Exact {
  const { minimum = Exact.ZERO, unit } = list.capacityRule;
  return toKilowatts(Exact.max(inListUnit(list, value, hasUnit), minimum), unit);
}

function requireUse({ energy }: LineQuantities, { priced }: SortedLines): Quantity {
  if (energy?.value.isNegative())
    throw refusal(
      "Fakturans energirader är tillsammans under noll, som vid en avräkning. Kontrollera den med FJV.AVRAKNING.",
      { problem: "unlikely", field: "förbrukning" },
    );
  if (energy || !priced.some(({ price }) => price.kind.id === "energy")) return energy ?? NO_USE;
  throw refusal("Förbrukning saknas. Ange energiradens kvantitet i kWh eller MWh.", {
    problem: "missing",
    field: "förbrukning",
  });
}

/** For a table with one row for each line of an invoice. */
export function lineInvoiceReader(source: InvoiceSource): (invoice: InvoiceRows) => InvoiceReading {
  const { table, basis, isStated } = source;
  const [readFees, readVatRate] = [feeReader(table), vatRateReader(table)];
  const [readLines, reader] = [lineReader(table), quantityReader(table, source.readPeriod)];

  const readInvoice =
    (invoice: InvoiceRows, lines: readonly Line[], isTrial = false): InvoiceReading["read"] =>
    (history, period, billed) => {
      const hasVatLine = addsVat(lines, basis, isStated);
      const sorted = sortLines(lines, history, hasVatLine ? "exkl" : basis);
      const list = latestStartedBy(history, period.last);
      const stated = reader.quantities(lines, sorted.priced, period, list.levelType === "trappa");
      const capacity = stated.capacity ?? readBilledCapacity(cellOfInvoice(table, invoice, "capacity"));
      const cells = lineMeasureCells(table, invoice, sorted);
      const measured = capacity && stated.excess?.plus(billedKilowatts(list, capacity));
      const figures = {
        period,
        energy: requireUse(stated, sorted),
        capacity,
        flow: stated.flow ?? readRowFlow(table, invoice.rows[0], cellOfInvoice(table, invoice, "flow")),
        yearlyUse: cellOfInvoice(table, invoice, "yearlyUse"),
        measures: withExcess(withPeak(source.measuresFor(cells), stated.peak), cells, sorted, measured),
      };
      const { energyDates, flowDates, feePeriod } = stated;
      // Spreading an object and adding to it is many times slower.
      const delivery = Object.assign(readTableDelivery(source, invoice, figures, history, isTrial), {
        energyDates,
        flowDates,
        feePeriod,
      });
      const carried = (own: readonly BilledLine[], ownBasis: VatBasis): Amount => ({
        value: sumOfLines(own),
        basis: ownBasis,
      });
      const rounding = carried(
        lines.filter(({ kind }) => kind === "rounding"),
        basis,
      );
      // Reminders and interest are free of VAT, while an invoicing fee is not.
      const extras = (taxed: readonly BilledLine[]): Amount[] => [
        ...readExtras(table, invoice.rows, sorted.basis),
        carried([...sorted.unpriced, ...taxed], sorted.basis),
        carried(
          sorted.fees.filter((fee) => !taxed.includes(fee)),
          basis,
        ),
        rounding,
      ];
      const billedVat = vatLines(lines);
      const taxedFees = hasVatLine ? [sorted.fees, ...sorted.fees.map((fee) => [fee])] : [];
      return {
        delivery,
        billed: { value: billed, basis },
        extras: extras([]),
        lines: Object.assign(sorted, { repeated: repeatedLines(table, lines) }),
        vat: billedVat[0]
          ? sumOfLines(billedVat)
          : readVatAmount(
              table,
              lines.map(({ row }) => row),
            ),
        vatRates: sorted.priced.filter(hasAmount).flatMap(({ row }) => readVatRate(row) ?? []),
        uncounted: invoice.rows.flatMap(readFees).map(({ article }) => article),
        isPreliminary: isPreliminary(table, invoice),
        unstated: { unit: !figures.energy.hasUnit, basis: !isStated && !hasVatLine },
        otherReadings: () => [
          ...withDayCountedOnce(delivery),
          ...taxedFees.map((taxed) => ({ extras: extras(taxed) })),
        ],
      };
    };

  /**
   * A secondary line is outside the list, unless the amount shows that it is more use, or a part of the price.
   * The amount may also show that a line in kW-mån states the plain effekt.
   */
  const readWithSecondary =
    (invoice: InvoiceRows, lines: readonly Line[]): InvoiceReading["read"] =>
    (...given) => {
      if (!table.columns.billed) refuseRepeatedUse(table, lines);
      const secondary = secondaryEnergyLines(table, lines);
      const readAs = (change: Partial<Line>, isTrial: boolean, own = lines): BilledInvoice => {
        const changed = own.map((line) => (secondary.includes(line) ? { ...line, ...change } : line));
        return readInvoice(invoice, changed, isTrial)(...given);
      };
      const apart = readAs(OUTSIDE_LIST, false);
      const readings = (secondary[0] ? [{}, WITHOUT_QUANTITY] : []).map(
        (change) => () => readAs(change, true),
      );
      if (lines.some(({ timesTime }) => timesTime))
        readings.push(() =>
          readAs(
            OUTSIDE_LIST,
            true,
            lines.map((line) => ({ ...line, timesTime: undefined })),
          ),
        );
      if (readings.length === 0) return apart;
      const trials = (): BilledInvoice[] =>
        readings.map((read) => attempt(read)).flatMap((trial) => (trial instanceof FjvError ? [] : trial));
      return { ...apart, otherReadings: () => [...apart.otherReadings(), ...trials()] };
    };

  return (invoice) => {
    const lines = attempt(() => readLines(invoice.rows));
    const readable = lines instanceof FjvError ? [] : lines;
    const period = attempt(() => reader.period(readable) ?? source.readPeriod(invoice.rows[0]));
    return {
      // A row that stands for a refused file has no period, and its amount tells why.
      period: period instanceof FjvError && lines instanceof FjvError ? lines : period,
      billed: lines instanceof FjvError ? lines : sumBilled(lines, addsVat(lines, basis, isStated)),
      heatless: lines instanceof FjvError || lines.some(isHeat) ? undefined : otherLines(lines),
      remarks: unfitQuantities(table, readable),
      read: readWithSecondary(invoice, readable),
    };
  };
}
