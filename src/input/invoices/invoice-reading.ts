import type { BilledInvoice } from "../../engine/audit/check-invoice";
import type { Finding } from "../../engine/audit/finding";
import type { OtherLines } from "../../engine/audit/lines";
import { quantitiesOf } from "../../engine/audit/plausibility";
import type { Delivery } from "../../engine/billing/invoice-parts";
import { civilDate, lengthOf, type Period } from "../../engine/calendar";
import { toKilowatts } from "../../engine/capacity/rule";
import { needsOf } from "../../engine/charges";
import type { Measures } from "../../engine/charges/measures";
import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import type { PriceHistory } from "../../engine/tariff/price-history";
import type { MeasureCells } from "../measures/read-measures";
import type { ContentsCheck } from "../table/contents";
import type { TableCell } from "../table/row-unit";
import { readChoice } from "../values/argument";
import { readQuantity } from "../values/numbers";
import { isBlankOrZero } from "../values/text";
import type { BilledBasis } from "./amount-columns";
import { checkedDelivery, type DeliveredFigures } from "./delivery";
import { firstCell, type InvoiceRows, type PeriodReader } from "./invoice-rows";
import type { InvoiceColumns, InvoiceKey } from "./invoice-table";

/** What every invoice of one table is read with. */
export interface InvoiceSource extends BilledBasis {
  readonly table: InvoiceColumns;
  readonly readPeriod: PeriodReader;
  readonly allowZeros: boolean;
  readonly contents: ContentsCheck;
  readonly measuresFor: (cells: MeasureCells) => Measures;
}

/** One invoice, as far as it can be read without a price list. */
export interface InvoiceReading {
  readonly period: Period | FjvError;
  readonly billed: Exact | FjvError;
  /** Set for an invoice without any line of heat. */
  readonly heatless?: OtherLines;
  /** What was left unread. */
  readonly remarks?: readonly Finding[];
  readonly read: (history: PriceHistory, period: Period, billed: Exact) => BilledInvoice;
}

const PRELIMINARY = {
  ja: ["j", "x", "1", "sant", "true", "yes", "p", "prel", "preliminar", "beraknad"],
  nej: ["n", "falskt", "false", "no", "avlast"],
};
const HOURS_IN_TWO_YEARS = Exact.of(2 * 8760);
const IN_MWH = "enhet=MWh";
const THOUSAND = Exact.of(1000);

export const cellOfInvoice = (table: InvoiceColumns, { rows }: InvoiceRows, key: InvoiceKey): TableCell => ({
  cell: firstCell(table, rows, key),
  column: table.columns[key],
});

export const measureCells =
  (table: InvoiceColumns, invoice: InvoiceRows): MeasureCells =>
  (name) =>
    table.columns[`:${name}`] && cellOfInvoice(table, invoice, `:${name}`);

export function isPreliminary(table: InvoiceColumns, { rows, type }: InvoiceRows): boolean {
  const cell = firstCell(table, rows, "preliminary");
  return isBlankOrZero(cell) ? type === "preliminary" : readChoice(cell, "Preliminär", PRELIMINARY) === "ja";
}

/** A unit given for the whole table may be meant for the period's use alone. */
function refuseYearInKWh(
  { columns, allColumns }: InvoiceColumns,
  { yearlyUse, energy, capacity }: Delivery,
  history: PriceHistory,
): void {
  const column = columns.yearlyUse;
  if (!yearlyUse || !column?.unit?.factor.isAbove(Exact.ONE) || allColumns[column.index]?.unit) return;
  if (
    capacity
      ? !yearlyUse.isAbove(capacity.times(HOURS_IN_TWO_YEARS))
      : energy.isZero() || !yearlyUse.isAbove(energy.times(THOUSAND))
  )
    return;
  if (!needsOf(history).includes("årsförbrukning")) return;
  throw refusal(
    `Årsförbrukning ${formatNumber(yearlyUse.over(column.unit.factor))} ${column.unit.symbol} är orimligt mycket och ser ut att vara kWh. Skriv kolumnens enhet i dess rubrik.`,
    { problem: "unlikely", field: "årsförbrukning", column: column.index + 1 },
  );
}

/** `enhet=MWh` moves both figures, so it is no advice where only the year's is in MWh. */
function mayBeInMWh({ energy, yearlyUse: { cell, column } }: DeliveredFigures): boolean {
  const year = isBlankOrZero(cell) ? energy : attempt(() => readQuantity(cell, "", "energy", column));
  return !energy.hasUnit && !(year instanceof FjvError) && !year.value.isBelow(energy.value);
}

/** `isTrial` is for a reading that is only tried, whose figures must raise no doubt. */
export function readTableDelivery(
  { table, allowZeros, contents }: InvoiceSource,
  { rows }: InvoiceRows,
  figures: DeliveredFigures,
  history: PriceHistory,
  isTrial = false,
): Delivery {
  const delivery = attempt(() => checkedDelivery(figures, history, allowZeros));
  if (delivery instanceof FjvError) {
    if (!mayBeInMWh(figures)) throw delivery;
    throw refusal(`${delivery.reason} Ange val "${IN_MWH}" om tabellen är i MWh, annars "enhet=kWh".`, {
      ...delivery.fields,
      option: IN_MWH,
    });
  }
  refuseYearInKWh(table, delivery, history);
  const {
    kilowatts,
    capacityRule: { minimum = Exact.ZERO, unit },
  } = quantitiesOf(delivery, history);
  const billed = kilowatts && Exact.max(kilowatts, toKilowatts(minimum, unit));
  if (!isTrial) contents.hours(delivery.energy, billed, lengthOf(delivery.period), rows[0].number);
  return delivery;
}

/**
 * From the 15th to the 15th, or from one month's end to another's, is most likely from reading to reading. Where no
 * other invoice shows that, the day is counted once only if the amount bears it out.
 */
export function withDayCountedOnce(delivery: Delivery): Partial<BilledInvoice>[] {
  const { first, last } = delivery.period;
  const dayIn = (day: number): number => civilDate(day).dayOfMonth;
  const periods = [
    ...(dayIn(first + 1) === 1 && dayIn(last + 1) === 1 ? [{ first: first + 1, last }] : []),
    ...(dayIn(first) === dayIn(last) ? [{ first, last: last - 1 }] : []),
  ];
  return last > first && !delivery.energyDates
    ? periods.map((period) => ({ delivery: { ...delivery, period } }))
    : [];
}
