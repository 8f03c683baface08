import { unroundedSum, type PricedSlice } from "../billing/slices";
import { monthOfYearOf } from "../calendar";
import { measuresNeeded } from "../charges";
import {
  COOLING,
  isRunningTotal,
  RETURN_TEMPERATURE,
  SUPPLY_TEMPERATURE,
  type Measure,
  type Measures,
  type Reading,
} from "../charges/measures";
import { FjvError, within } from "../error";
import { Exact } from "../exact";
import { counted } from "../swedish";
import type { VatBasis } from "../vat";
import { priceSide, type Side, type SideMonth, type SideTerms } from "./side";
import { weatherShift, type ChangeWeather, type WeatherShift } from "./weather";

export const CAUSES = {
  weather: "Väder",
  use: "Förbrukning",
  capacity: "Effekt",
  flow: "Flöde",
  price: "Pris",
} as const;
export type Cause = keyof typeof CAUSES;

export interface PricedSide {
  readonly side: Side;
  readonly priced: readonly PricedSlice[];
  /** Rounded to öre. */
  readonly total: Exact;
}

/** Why a cost changed. Each amount is the step between two rounded totals, so they add up. */
export interface CostChange {
  readonly before: PricedSide;
  readonly after: PricedSide;
  /** Absent without degree days, as the amount for the weather then is. */
  readonly weather?: WeatherShift;
  readonly amounts: Readonly<Record<Cause, Exact | undefined>>;
  readonly isOneList: boolean;
}

const paired = (
  state: Side,
  after: Side,
  change: (own: SideMonth, other: SideMonth) => Partial<SideMonth>,
): SideMonth[] => state.months.map((own, at) => ({ ...own, ...change(own, after.months[at] as SideMonth) }));

/** Each month keeps its m³ per kWh. */
const withUse = ({ energy: old, flow }: SideMonth, energy: Exact): Partial<SideMonth> => ({
  energy,
  flow: old.isZero() ? flow : flow?.times(energy).over(old),
});

/** What the second side lacks stays as it was, and so counts under the price that stopped asking for it. */
function takeOver(state: Side, after: Side, isTaken: (measure: Measure) => boolean): Measures {
  const partners = new Map(
    state.months.map(({ month }, at) => [
      monthOfYearOf(month),
      monthOfYearOf((after.months[at] as SideMonth).month),
    ]),
  );
  return {
    ...state.measures,
    find: (measure, month) => {
      const taken = (own: Measure): Reading | undefined =>
        isTaken(own) ? after.measures.find(own, partners.get(month) ?? month) : undefined;
      const isDerived = measure === COOLING && taken(SUPPLY_TEMPERATURE) && taken(RETURN_TEMPERATURE);
      return taken(measure) ?? (isDerived ? undefined : state.measures.find(measure, month));
    },
  };
}

function inWeather(state: Side, factor: Exact): Side {
  const months = state.months.map((own) => ({ ...own, ...withUse(own, own.energy.times(factor)) }));
  const find: Measures["find"] = (measure, month) => {
    const reading = state.measures.find(measure, month);
    if (measure.kind !== "peak" || !reading?.isMonthly || reading.form === "share") return reading;
    // A mild month can have less use than the peak energy that it had.
    const use = months.find((own) => monthOfYearOf(own.month) === month)?.energy ?? reading.value;
    return { ...reading, value: Exact.min(reading.value, use) };
  };
  return { ...state, months, measures: { ...state.measures, find } };
}

const takeUse = (state: Side, after: Side): Side => ({
  ...state,
  months: paired(state, after, (own, { energy }) => withUse(own, energy)),
  measures: takeOver(state, after, ({ followsUse }) => !!followsUse),
});

function takeCapacity(state: Side, after: Side): Side {
  const measures = takeOver(state, after, ({ isYearly }) => !!isYearly);
  if (after.months.some(({ capacity }) => !capacity)) return { ...state, measures };
  return {
    months: paired(state, after, (_, { capacity }) => ({ capacity })),
    capacityHasUnit: after.capacityHasUnit,
    measures,
  };
}

const takeFlow = (state: Side, after: Side): Side => ({
  ...state,
  months: paired(state, after, (own, { flow }) => ({ flow: flow ?? own.flow })),
  measures: takeOver(state, after, () => true),
});

function refuseMisfit(before: Side, after: Side, { history }: SideTerms): void {
  const [first, second] = [before, after].map(({ months }) => counted(months.length, "månad", "månader"));
  if (before.months.length !== after.months.length)
    throw new FjvError(`Före har ${first} men efter har ${second}. Jämför lika många månader.`);
  const hasGap = ({ months }: Side): boolean =>
    months.some(({ month }, at) => month !== (months[0] as SideMonth).month + at);
  if ([before, after].some(hasGap) && measuresNeeded(history).some(isRunningTotal))
    throw new FjvError(
      "Månaderna följer inte på varandra, men volymrabatten beror på årets förbrukning hittills. Ta med månaderna emellan.",
    );
}

/** Starts from the first side and takes over one thing at a time from the second. */
export function explainChange(
  before: Side,
  after: Side,
  terms: SideTerms,
  basis: VatBasis,
  given?: ChangeWeather,
): CostChange {
  refuseMisfit(before, after, terms);
  const price = (side: Side, name: string, own = terms): PricedSide => {
    const priced = within(name, () => priceSide(side, own));
    return { side, priced, total: unroundedSum(priced, basis).round(2) };
  };
  const [start, end] = [price(before, "Före"), price(after, "Efter")];
  let last = start;
  const step = (cause: Cause, side: Side): Exact => {
    const { total } = last;
    // Both sides' zeros are checked by now.
    last = price(side, `Steget ${CAUSES[cause]}`, { ...terms, allowZeros: true });
    return last.total.minus(total);
  };
  const weather = given && weatherShift(before, after, given);
  const amounts = {
    weather: weather && step("weather", inWeather(before, weather.factor)),
    use: step("use", takeUse(before, after)),
    capacity: step("capacity", takeCapacity(last.side, after)),
    flow: step("flow", takeFlow(last.side, after)),
    price: end.total.minus(last.total),
  };
  return { before: start, after: end, weather, amounts, isOneList: terms.history.length === 1 };
}
