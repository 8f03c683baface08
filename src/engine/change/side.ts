import { INVOICE_CAPACITY_REMEDY } from "../billing/invoice-parts";
import { requireFlow } from "../billing/flow";
import { priceSlice, slicesOf, type PricedSlice } from "../billing/slices";
import { monthParts, type MonthPart } from "../billing/timeline";
import type { UsedMonth } from "../billing/usage";
import { monthOfYearOf, wholeMonth, type Month } from "../calendar";
import type { Measures } from "../charges/measures";
import { Exact } from "../exact";
import { monthLabel } from "../swedish";
import { newestOf, segmentsOf, type PriceHistory } from "../tariff/price-history";

export interface SideMonth {
  /** The month that the figures are from. */
  readonly month: Month;
  readonly energy: Exact;
  readonly capacity?: Exact;
  readonly flow?: Exact;
}

/** One of the two things that are compared: up to twelve months, in order, no two with the same name. */
export interface Side {
  readonly months: readonly SideMonth[];
  readonly capacityHasUnit: boolean;
  readonly measures: Measures;
}

export interface SideTerms {
  readonly history: PriceHistory;
  /** With twelve months it follows the use, unless it is given. */
  readonly yearlyUse?: Exact;
  readonly allowZeros: boolean;
}

export const totalUse = ({ months }: Side): Exact => Exact.sum(months.map(({ energy }) => energy));

/** A single list prices a month whatever its dates. */
function timesIn(history: PriceHistory, month: Month): MonthPart[] {
  const period = wholeMonth(month);
  const segments = history.length > 1 ? segmentsOf(history, period) : [{ list: newestOf(history), period }];
  return segments.flatMap((segment) => monthParts(segment));
}

/** With fees as on an invoice, but nothing rounded. */
export function priceSide(side: Side, { history, yearlyUse, allowZeros }: SideTerms): PricedSlice[] {
  const sources = new Map<UsedMonth, SideMonth>();
  for (const source of side.months) {
    for (const time of timesIn(history, source.month)) {
      const energy = source.energy.times(time.shareOfMonth);
      sources.set(
        { time, measuredIn: monthOfYearOf(source.month), energy, capacity: source.capacity },
        source,
      );
    }
  }
  const flowIn = (used: UsedMonth): Exact => {
    const { flow, energy, month } = sources.get(used) as SideMonth;
    return requireFlow(flow, energy, allowZeros, `Flöde för ${monthLabel(month)}`).times(
      used.time.shareOfMonth,
    );
  };
  const usage = {
    months: [...sources.keys()],
    isYear: false,
    capacityIn: side.capacityHasUnit ? ("kW" as const) : ("bare" as const),
    yearlyUse: yearlyUse ?? (side.months.length === 12 ? totalUse(side) : undefined),
    flowIn,
    measures: side.measures,
  };
  return slicesOf(usage, INVOICE_CAPACITY_REMEDY).map(priceSlice);
}
