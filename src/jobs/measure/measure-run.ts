import { raisedBy } from "../../engine/billing/price-rise";
import { roundedTotals } from "../../engine/billing/slices";
import { dayOf } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { SavingYear } from "../../engine/saving/saving";
import { formatNumber, formatPercent } from "../../engine/swedish";
import type { Component } from "../../engine/tariff/price";
import { calculateSaving, type Saving } from "../../functions/saving/calculation";
import type { Steps } from "../../input/steps";
import { isUndated } from "../buildings/assumptions";
import { describeAges } from "../price-lists/list-age";
import type { ChartData } from "../shared/chart";
import { settingsText } from "../sheets/settings";
import { listArgument } from "../sheets/sources";
import { joinOptions } from "../workbook/corrections";
import { buildingToday, type BuildingToday } from "./building-today";
import { SETTLED_YEAR, type MeasureInput } from "./measure-input";

/** The steps from the average price to the saving, in order. */
export const REASONS = {
  fixed: ["Den fasta avgiften", "Den minskar inte med förbrukningen."],
  capacity: ["Effektavgiften", "Den följer effekten, och inte årets kWh."],
  level: ["Ändrad prisnivå", "Mindre förbrukning eller effekt kan ge andra priser."],
  season: ["Årstiden", "De sparade kWh har ett annat energipris än årets snitt."],
  flow: ["Flöde och temperatur", "De avgifterna följer inte bara kWh."],
} as const;

export const LAG = ["Fördröjningen", "Effekten sätts av tidigare års förbrukning."] as const;
export const NOT_REPAID = "Inte inom kalkyltiden";

export type Reason = keyof typeof REASONS;

/** Why the saving is not the saved kWh at the average price. All is at the first year's prices. */
export interface Explanation {
  readonly savedEnergy: Exact;
  /** kr/kWh */
  readonly averagePrice: Exact;
  readonly atAveragePrice: Exact;
  /** With `atAveragePrice` they add up to `settled`. */
  readonly reasons: Readonly<Record<Reason, Exact>>;
  /** When the effekt has fallen. */
  readonly settled: Exact;
  /** The first year less `settled`. */
  readonly lag: Exact;
}

export interface MeasureYear {
  readonly label: number;
  readonly saving: SavingYear;
  /** The savings so far, less the investment. */
  readonly balance: Exact;
  readonly comment: string;
}

export interface MeasureResult {
  readonly input: MeasureInput;
  readonly today: BuildingToday;
  /** Otherwise the list ends within the period, so all years have its latest prices. */
  readonly isDated: boolean;
  /** As BESPARING gives them: for every year, and for the first with the settled effekt. */
  readonly calls: readonly [all: Saving, settled: Saving];
  readonly years: readonly [MeasureYear, ...MeasureYear[]];
  /** In years; absent if it is not reached, or nothing is invested. */
  readonly payback?: Exact;
  readonly presentValue: Exact;
  readonly explanation: Explanation;
  readonly chart: ChartData;
  readonly caveat?: string;
  /** The part of the first year's comment that says that the effekt is taken to stay. */
  readonly keptCapacity?: string;
}

/** BESPARING's advice about a `val` key, and the field that stands for it. */
export const ADVICE = ['med val "effekt efter=".', "under Effekt efter."] as const;

export const averageInWords = ({ savedEnergy, averagePrice }: Explanation): string =>
  `${formatNumber(savedEnergy, 0)} kWh à ${formatNumber(averagePrice.times(Exact.of(100)), 1, 1)} öre.`;

/** BESPARING's own warning, which says what `caveat` does. */
export const OLD_PRICES = /Prislistan kan vara inaktuell[^.]*\./;

/** What the first year rests on, without what the answer has already said. */
export const basisInWords = ({ years, today, keptCapacity = "" }: MeasureResult): string =>
  [years[0].comment.replace(keptCapacity, "").replace(OLD_PRICES, ""), ...today.notes].join(" ");

function paybackOf(years: readonly MeasureYear[], investment: Exact): Exact | undefined {
  const at = years.findIndex(({ balance }) => !balance.isNegative());
  const year = years[at];
  return year && !investment.isZero()
    ? Exact.of(at + 1).minus(year.balance.over(year.saving.total))
    : undefined;
}

function explain(first: SavingYear, settled: SavingYear, { assumptions }: MeasureInput): Explanation {
  const { before, after, components, total } = settled;
  const [used, usedAfter] = [before, after].map(({ cost }) => cost.request.use.total) as [Exact, Exact];
  const share = Exact.ONE.minus(usedAfter.over(used));
  const cost = roundedTotals(before.cost.priced, assumptions.basis).components;
  const expected = (component: Component): Exact => cost[component].times(share);
  const fallen =
    before.kilowatts && after.kilowatts
      ? Exact.ONE.minus(after.kilowatts.over(before.kilowatts))
      : Exact.ZERO;
  const atSamePrice = cost.capacity.times(fallen);
  const atAveragePrice = before.total.times(share).round(2);
  const known = {
    fixed: expected("fixed").negated().round(2),
    capacity: atSamePrice.minus(expected("capacity")).round(2),
    level: components.fixed.plus(components.capacity).minus(atSamePrice).round(2),
    season: components.energy.minus(expected("energy")).round(2),
  };
  return {
    savedEnergy: used.minus(usedAfter),
    averagePrice: before.total.over(used),
    atAveragePrice,
    reasons: { ...known, flow: total.minus(atAveragePrice).minus(Exact.sum(Object.values(known))) },
    settled: total,
    lag: first.total.minus(total),
  };
}

/** The pane's fields are named as the `val` keys are, so only the advice about `val` needs other words. */
function inPaneWords(error: unknown): never {
  if (!(error instanceof FjvError)) throw error;
  throw new FjvError(
    error.reason
      .replace(/Ange den i val, till exempel "([^=]+)=.*?"/, "Fyll i $1")
      .replace(/^Val (\p{L})/u, (_, letter: string) => letter.toUpperCase()),
    error.kind,
  );
}

function calculate(
  input: MeasureInput,
  today: BuildingToday,
  isDated: boolean,
  years: number,
  after = input.after,
): Saving {
  const { part, reduction, year, assumptions } = input;
  const { rise, networks, priceYear, options, basis } = assumptions;
  const val = joinOptions(
    `antal år=${years}; del=${part}`,
    isDated && `år=${year}; prisökning=${formatPercent(rise, 10)}`,
    isDated && networks.some(isUndated) && `prisår=${priceYear}`,
    ...Object.entries(after).map(([name, typed]) => `${name} efter=${typed}`),
    settingsText({ settings: today.settings, options: today.listOption ?? "" }),
    ownOptions(options),
  );
  const given = {
    priceList: listArgument(today.lists),
    before: today.months,
    after: formatPercent(reduction.negated(), 10),
    capacity: null,
    flow: null,
  };
  try {
    return calculateSaving({ ...given, options: val }, basis);
  } catch (error) {
    return inPaneWords(error);
  }
}

/** An effekt that is missing has already been estimated. */
export const ownOptions = (options: string): string =>
  joinOptions(...options.split("; ").filter((pair) => !pair.startsWith("effekt=")));

function endsTooSoon({ building: { list }, year, years }: MeasureInput): boolean {
  const end = list instanceof FjvError ? undefined : list.history.at(-1)?.validTo;
  return end !== undefined && end < dayOf(year + years - 1, 11, 31);
}

export function* runMeasure(input: MeasureInput): Steps<MeasureResult> {
  const { investment, rate, year } = input;
  const today = buildingToday(input);
  yield 0.5;
  const isDated = !endsTooSoon(input);
  const all = calculate(input, today, isDated, input.years);
  let balance = investment.negated();
  const years = all.rows.map(({ label, saving, comment }): MeasureYear => {
    if (saving instanceof FjvError) throw new FjvError(`${label}: ${saving.reason}`);
    balance = balance.plus(saving.total);
    return { label, saving, balance, comment: comment.replace(...ADVICE) };
  }) as [MeasureYear, ...MeasureYear[]];
  const [{ saving: first }] = years;
  if (first.before.cost.request.use.total.isZero())
    throw new FjvError(`${input.building.name} har ingen förbrukning att spara på.`);
  const kilowatts = years[SETTLED_YEAR - 1]?.saving.after.kilowatts;
  const settled = calculate(input, today, isDated, 1, {
    ...input.after,
    ...(kilowatts && { effekt: `${formatNumber(kilowatts, 12)} kW` }),
  });
  const { list } = first.before.cost;
  return {
    input,
    today,
    isDated,
    calls: [all, settled],
    years,
    payback: paybackOf(years, investment),
    presentValue: years
      .reduceRight((later, { saving }) => later.plus(saving.total).over(Exact.ONE.plus(rate)), Exact.ZERO)
      .minus(investment),
    explanation: explain(first, settled.rows[0]?.saving as SavingYear, input),
    chart: {
      labels: years.map(({ label }) => String(label)),
      series: [{ name: "Besparing", values: years.map(({ saving }) => saving.total.toNumber()) }],
      unit: "kr",
    },
    keptCapacity: /Effekten [^.]*räknas som oförändrad.*?Effekt efter\./.exec(years[0].comment)?.[0],
    caveat: isDated
      ? describeAges(raisedBy(list) ? [] : [list], dayOf(year, 0, 1))?.full
      : "Prislistan slutar gälla inom kalkyltiden, så alla år räknas på dess senaste priser, utan prisökning.",
  };
}
