import type { Measure, Measures, Reading } from "../charges/measures";
import { refusal } from "../error";
import type { Exact } from "../exact";
import type { MonthOfYear } from "../calendar";
import { capitalised, formatNumber, monthName } from "../swedish";
import type { Price } from "../tariff/price";
import type { Level, PriceList } from "../tariff/price-list";
import type { MonthPart } from "./timeline";

/** What was delivered in a month, or in the part of it that one list prices. */
export interface UsedMonth {
  readonly time: MonthPart;
  /** The month that the figures come from, which differs only when one period's use gets another's prices. */
  readonly measuredIn: MonthOfYear;
  readonly energy: Exact;
  /** As given, before the list's minimum. */
  readonly capacity: Exact | undefined;
}

/** One customer over a stretch of time: all that a cost is computed from. */
export interface Usage {
  /** In order of time. */
  readonly months: readonly UsedMonth[];
  /** The months bear exactly one year's fees. */
  readonly isYear: boolean;
  /** A capacity that is bare or derived is in the list's own unit. */
  readonly capacityIn: "kW" | "bare" | "derived";
  readonly yearlyUse: Exact | undefined;
  /** Asked only where a price uses the flow, and refuses if it is missing. */
  readonly flowIn: (month: UsedMonth) => Exact;
  readonly measures: Measures;
}

/** A stretch of time on one list, at one capacity. */
export interface Slice {
  readonly list: PriceList;
  readonly level: Level;
  /** The billed capacity in the list's unit, where the list has a use for one. */
  readonly capacity: Exact | undefined;
  readonly months: readonly UsedMonth[];
  readonly usage: Usage;
  /** The share of a year's fee to pay. */
  readonly feeShare: (price: Price) => Exact;
}

/** A measure is never guessed. */
export function readingIn({ measures, months }: Usage, { measuredIn }: UsedMonth, measure: Measure): Reading {
  const reading = measures.find(measure, measuredIn);
  if (reading) return reading;
  const isInOthers = months.some((other) => measures.find(measure, other.measuredIn));
  const when = isInOthers ? ` för ${monthName(measuredIn)}` : "";
  throw refusal(
    `${capitalised(measure.name)} saknas${when}, men behövs i prislistan. Värdet står oftast ${measure.foundAt}. ${measures.remedy(measure)}`.trim(),
    { problem: "missing", field: measure.name },
  );
}

/** Energy without a unit is kWh, unless it is so little that it can hardly be anything but MWh. */
export function refuseLikelyMWh({ name }: Measure, { value, form }: Reading, least: Exact): Exact {
  if (form !== "bare" || value.isZero() || !value.isBelow(least)) return value;
  const shown = formatNumber(value);
  throw refusal(
    `${capitalised(name)} ${shown} ser ut att vara MWh, men ett tal utan enhet läses som kWh. Skriv ut enheten: "${shown} MWh" eller "${shown} kWh".`,
    { problem: "ambiguous", field: name },
  );
}

export function requireYearlyUse({ yearlyUse }: Usage, decides: string): Exact {
  if (yearlyUse) return yearlyUse;
  throw refusal(`Årsförbrukning saknas, men avgör ${decides} i den här prislistan. Ange den.`, {
    problem: "missing",
    field: "årsförbrukning",
  });
}
