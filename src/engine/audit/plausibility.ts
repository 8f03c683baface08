import type { Delivery } from "../billing/invoice-parts";
import { addMonths, lengthOf, monthContaining, yearOf, type Period } from "../calendar";
import { formatCapacity, fromKilowatts, toKilowatts, type CapacityRule } from "../capacity/rule";
import { Exact } from "../exact";
import { formatNumber, periodLabel } from "../swedish";
import { latestStartedBy, type PriceHistory } from "../tariff/price-history";
import { finding, referringTo, type Finding } from "./finding";
import { groupBy } from "./grouping";

/** What an invoice says was delivered, in kWh, kW and m³. */
export interface Quantities extends Pick<Delivery, "period" | "feePeriod" | "energy" | "flow" | "yearlyUse"> {
  readonly kilowatts?: Exact;
  /** That of the list in force. */
  readonly capacityRule: CapacityRule;
}

export interface QuestionedInvoice {
  readonly row: number;
  /** Absent if the invoice cannot be tied to a customer. */
  readonly account?: string;
  readonly quantities: Quantities;
}

const TWO = Exact.of(2);
const LEAST_CHANGE_KWH = Exact.of(1000);
const DAYS_IN_YEAR = 365;
/** A meter is not read on the same day every year. */
const READING_SLACK_DAYS = 7;

export function quantitiesOf(delivery: Delivery, history: PriceHistory): Quantities {
  const { period, feePeriod, energy, flow, yearlyUse, capacity, capacityHasUnit } = delivery;
  const { capacityRule } = latestStartedBy(history, period.last);
  const kilowatts = capacity && (capacityHasUnit ? capacity : toKilowatts(capacity, capacityRule.unit));
  return { period, feePeriod, energy, flow, yearlyUse, kilowatts, capacityRule };
}

const kWh = (energy: Exact): string => `${formatNumber(energy, 1)} kWh`;
const middleMonth = ({ first, last }: Period): number => monthContaining(Math.floor((first + last) / 2));

function aboveYearlyUse({ period, energy, yearlyUse }: Quantities): Finding | undefined {
  if (!yearlyUse || lengthOf(period) >= DAYS_IN_YEAR || !energy.isAbove(yearlyUse)) return undefined;
  return finding("high-use", `${kWh(energy)} är mer än hela årsförbrukningen, ${kWh(yearlyUse)}`);
}

/** Finds, among one customer's invoices, the one for the same months a year earlier. */
export function yearEarlierFinder(
  invoices: readonly QuestionedInvoice[],
): (period: Period) => QuestionedInvoice | undefined {
  const monthOfInvoice = ({ quantities }: QuestionedInvoice): number => middleMonth(quantities.period);
  const byMonth = new Map(groupBy(invoices, monthOfInvoice).map((same) => [monthOfInvoice(same[0]), same]));
  return (period) => {
    const [first, last] = [addMonths(period.first, -12), addMonths(period.last, -12)];
    const slack = Math.min(READING_SLACK_DAYS, lengthOf(period) / 4);
    const month = middleMonth({ first, last });
    for (const near of [month, month - 1, month + 1]) {
      const found = byMonth
        .get(near)
        ?.find(
          ({ quantities: { period: other } }) =>
            Math.abs(other.first - first) <= slack && Math.abs(other.last - last) <= slack,
        );
      if (found) return found;
    }
    return undefined;
  };
}

/** Over twice or under half of the expected kWh, and by enough to matter. */
export const isUnlikelyChange = (expected: Exact, energy: Exact): boolean =>
  (energy.isAbove(expected.times(TWO)) || energy.times(TWO).isBelow(expected)) &&
  !energy.minus(expected).abs().isBelow(LEAST_CHANGE_KWH);

function againstYearEarlier({ energy }: Quantities, earlier: QuestionedInvoice): Finding | undefined {
  const { energy: before, period } = earlier.quantities;
  if (!isUnlikelyChange(before, energy)) return undefined;
  const isHigh = energy.isAbove(before);
  const size = isHigh ? "mer än dubbelt så mycket som" : "mindre än hälften av";
  const figures = `${kWh(energy)} är ${size} ${kWh(before)} för ${periodLabel(period)}, på rad ${earlier.row}`;
  return referringTo(earlier, isHigh ? "high-use" : "low-use", figures);
}

/** The days that an invoice's effekt is billed for. */
const feeDays = ({ quantities }: QuestionedInvoice): Period => quantities.feePeriod ?? quantities.period;

function changedCapacity(invoice: QuestionedInvoice, previous: QuestionedInvoice): Finding | undefined {
  const { kilowatts, capacityRule } = invoice.quantities;
  const before = previous.quantities.kilowatts;
  if (!kilowatts || !before || kilowatts.equals(before)) return undefined;
  const isLarge = kilowatts.minus(before).abs().times(TWO).isAbove(before);
  const isSameYear =
    yearOf(monthContaining(feeDays(previous).first)) === yearOf(monthContaining(feeDays(invoice).last));
  if (!isLarge && (!isSameYear || capacityRule.revision === "rullande")) return undefined;
  const shown = (value: Exact): string =>
    formatCapacity(fromKilowatts(value, capacityRule.unit), capacityRule.unit);
  const why = isLarge ? "en ändring med mer än hälften" : "en ändring under året";
  const figures = `${shown(kilowatts)} mot ${shown(before)} på rad ${previous.row}, ${why}`;
  return referringTo(previous, "changed-capacity", figures);
}

function questionAccount(invoices: readonly QuestionedInvoice[], findings: Map<number, Finding[]>): void {
  const yearEarlier = yearEarlierFinder(invoices);
  let [previous, latest]: (QuestionedInvoice | undefined)[] = [];
  for (const invoice of invoices.toSorted((a, b) => feeDays(a).first - feeDays(b).first)) {
    const { row, quantities } = invoice;
    // Two invoices for one period are both compared with the one before them.
    if (latest && feeDays(latest).first < feeDays(invoice).first) previous = latest;
    const earlier = yearEarlier(quantities.period);
    const found = [
      (earlier && againstYearEarlier(quantities, earlier)) ?? aboveYearlyUse(quantities),
      previous && changedCapacity(invoice, previous),
    ].filter((each) => !!each);
    if (found[0]) findings.set(row, found);
    if (quantities.kilowatts && !quantities.kilowatts.isZero()) latest = invoice;
  }
}

/** The use and the effekt that are unlikely beside the same customer's other invoices, by row. */
export function implausibleQuantities(invoices: readonly QuestionedInvoice[]): Map<number, Finding[]> {
  const findings = new Map<number, Finding[]>();
  for (const own of groupBy(invoices, ({ account, row }) => account ?? row)) questionAccount(own, findings);
  return findings;
}
