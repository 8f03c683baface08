import { groupBy, periodKey } from "../../engine/audit/grouping";
import { spanning, type DatedQuantity } from "../../engine/billing/dated-quantities";
import type { Delivery } from "../../engine/billing/invoice-parts";
import { daysIn, lengthOf, monthsIn, type Period } from "../../engine/calendar";
import type { ChargeId } from "../../engine/charges";
import { refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import { isFee } from "../../engine/tariff/price";
import { cellAt, inRow } from "../table/table";
import { readSignedQuantity, type Quantity } from "../values/numbers";
import { isBlank } from "../values/text";
import type { Dimension } from "../values/units";
import { hasAmount, isHeat, quantityColumn, type Line, type PricedLine } from "./invoice-lines";
import { hasOwnPeriod, type PeriodReader } from "./invoice-rows";
import type { InvoiceColumns } from "./invoice-table";

/** What an invoice's lines say was delivered. A quantity that no line gives is absent. */
export interface LineQuantities extends Pick<Delivery, "energyDates" | "flowDates" | "feePeriod"> {
  readonly energy?: Quantity;
  readonly peak: Exact;
  /** The kW on the lines that bill an excess over the capacity. */
  readonly excess?: Exact;
  readonly capacity?: Quantity;
  readonly flow?: Exact;
}

/** Reads the periods and the quantities of one table's lines. */
export interface QuantityReader {
  /** That of the energy, since fees may be billed in advance. */
  readonly period: (lines: readonly Line[]) => Period | undefined;
  readonly quantities: (
    lines: readonly Line[],
    priced: readonly PricedLine[],
    period: Period,
    isStepped: boolean,
  ) => LineQuantities;
}

interface Stated extends DatedQuantity {
  readonly hasUnit: boolean;
  readonly amount: Exact;
  readonly article: string;
}

const total = (stated: readonly Stated[]): Exact => Exact.sum(stated.map(({ quantity }) => quantity));

/** Beside a billed line for the same days, one without an amount only informs: last year's use, or the highest effekt. */
const withoutUnbilled = (stated: readonly Stated[]): Stated[] =>
  groupBy(stated, ({ period }) => periodKey(period)).flatMap((same) =>
    same.some(hasAmount) ? same.filter(hasAmount) : same,
  );

/** Only lines with different periods say anything about when the use fell. */
const datesOf = (stated: readonly Stated[]): readonly DatedQuantity[] | undefined =>
  new Set(stated.map(({ period }) => periodKey(period))).size > 1 ? stated : undefined;

/** What a line's quantity is the effekt times. Months count only where they are whole. */
function timeBilled({ timesTime }: Line, period: Period): Exact {
  if (!timesTime) return Exact.ONE;
  if (timesTime === "days") return Exact.of(lengthOf(period));
  const months = monthsIn(period);
  return months.every(({ month, days }) => days === daysIn(month)) ? Exact.of(months.length) : Exact.ONE;
}

/** Two fees on one effekt have different names. One name with two effekts is rather two sites. */
function highestCapacity(same: readonly [Stated, ...Stated[]]): Exact {
  const highest = same.reduce((a, b) => (b.quantity.isAbove(a.quantity) ? b : a));
  const other = same.find(
    ({ article, quantity }) => article === highest.article && !quantity.equals(highest.quantity),
  );
  if (!other) return highest.quantity;
  throw refusal(
    `${highest.article} står med både ${formatNumber(highest.quantity)} och ${formatNumber(other.quantity)} för samma dagar. Gäller raderna olika anläggningar, ange dem i kolumnen Anläggning.`,
    { problem: "ambiguous", field: "effekt" },
  );
}

/** Several lines for the same days are the steps of a staircase, a correction, or two fees on one effekt. */
function billedCapacity(stated: readonly Stated[], isStepped: boolean): Quantity | undefined {
  const [value, ...others] = groupBy(stated, ({ period }) => periodKey(period)).map((same) =>
    isStepped || same.some(({ quantity }) => quantity.isNegative()) ? total(same) : highestCapacity(same),
  );
  const other = value && others.find((each) => !each.equals(value));
  if (!other) return value && { value, hasUnit: stated.every(({ hasUnit }) => hasUnit) };
  throw refusal(
    `Effekten är både ${formatNumber(value)} och ${formatNumber(other)} på fakturan. Ge varje period ett eget fakturanummer, så kontrolleras de var för sig.`,
    { problem: "ambiguous", field: "effekt" },
  );
}

export function quantityReader(table: InvoiceColumns, readPeriod: PeriodReader): QuantityReader {
  const column = quantityColumn(table);
  const spanOf = (lines: readonly Line[]): Period | undefined => {
    const dated = lines.filter(({ row }) => hasOwnPeriod(table, row));
    return dated.length > 0 ? spanning(dated.map(({ row }) => readPeriod(row))) : undefined;
  };
  const read = (lines: readonly Line[], name: string, dimension: Dimension, period: Period): Stated[] =>
    withoutUnbilled(
      lines
        .filter(
          ({ row, unit, unitText }) =>
            (!unitText || unit?.dimension === dimension) && !isBlank(cellAt(row, column)),
        )
        .map((line) => {
          const unit = line.unit ?? (column.unit?.dimension === dimension ? column.unit : undefined);
          const context = { unit, decimalMark: column.decimalMark };
          const { value, hasUnit } = inRow(
            table,
            line.row,
            () => readSignedQuantity(cellAt(line.row, column), name, dimension, context),
            column,
          );
          // A deduction has its minus sign on the amount, and not always on the quantity.
          const isDeduction = line.amount.isNegative() && !value.isNegative();
          const days = spanOf([line]) ?? period;
          return {
            period: days,
            quantity: (isDeduction ? value.negated() : value).over(timeBilled(line, days)),
            hasUnit,
            amount: line.amount,
            article: line.article,
          };
        }),
    );
  return {
    period: (lines) =>
      spanOf(lines.filter(({ kind }) => kind === "energy")) ?? spanOf(lines.filter(isHeat)) ?? spanOf(lines),
    quantities: (lines, priced, period, isStepped) => {
      const linesFor = (id: ChargeId): Line[] => priced.filter(({ price }) => price.kind.id === id);
      const peak = read(linesFor("peakEnergy"), "Spetsenergi", "energy", period);
      const energy = [...read(linesFor("energy"), "Förbrukning", "energy", period), ...peak];
      const excessLines = priced.filter(({ price }) => price.kind.onLine?.isExcess);
      const excess = read(excessLines, excessLines[0]?.article ?? "", "power", period);
      const shown = lines.filter(({ kind, amount }) => kind === "flow" && amount.isZero());
      const flow = read(linesFor("flow").length > 0 ? linesFor("flow") : shown, "Flöde", "volume", period);
      const fees = spanOf(priced.filter(({ price }) => price.kind.isBase && isFee(price.unit.component)));
      return {
        energy: energy[0] && { value: total(energy), hasUnit: energy.every(({ hasUnit }) => hasUnit) },
        peak: total(peak),
        excess: billedCapacity(excess, true)?.value,
        capacity: billedCapacity(read(linesFor("capacityFee"), "Effekt", "power", period), isStepped),
        flow: flow[0] && total(flow),
        energyDates: datesOf(energy),
        flowDates: datesOf(flow),
        feePeriod: fees && periodKey(fees) !== periodKey(period) ? fees : undefined,
      };
    },
  };
}
