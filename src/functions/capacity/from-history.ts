import type { Day } from "../../engine/calendar";
import { periodsFromDays } from "../../engine/capacity/daily-history";
import { derive, needsTemperatures, type Derivation } from "../../engine/capacity/derivation";
import { measuringPeriods, type BillingTime } from "../../engine/capacity/measuring-periods";
import type { CategoryChoice, DailyMethod, MonthlyMethod } from "../../engine/capacity/method";
import {
  correctPeriod,
  periodsFromHistory,
  summerBaseLoad,
  summerMonthsIn,
  type BaseLoad,
} from "../../engine/capacity/monthly-history";
import type { CapacityRule } from "../../engine/capacity/rule";
import { describeSpikes, SPIKES_ARE_REAL } from "../../engine/capacity/spikes";
import { refusal } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import type { DayUse } from "../../engine/meter/daily-use";
import type { PriceList } from "../../engine/tariff/price-list";
import type { MonthlyUse } from "../../input/months/history";
import type { Indexes } from "../../input/months/weather";
import type { Doubt } from "../../input/table/doubts";
import { refuseLikelyMWh } from "../../input/values/slips";
import type { CapacitySettings } from "./settings";

export interface DerivedCapacity {
  readonly list: PriceList;
  readonly derivation: Derivation;
  /** Set where the use was corrected to a normal year. */
  readonly baseLoad?: BaseLoad;
  /** How the arguments were taken, where that is not plain. */
  readonly remarks?: readonly string[];
  /** What may be wrong with this customer's history. */
  readonly doubts?: readonly Doubt[];
  /** That one of them which is a spike or a leap in a measuring period. */
  readonly spike?: Doubt;
}

/** What DISTRIBUTIONSTAL and REVIDERING both know before they look at a history. */
export interface Request {
  readonly settings: CapacitySettings;
  readonly list: PriceList;
  readonly rule: CapacityRule;
  readonly time: BillingTime;
}

export type Temperatures = ReadonlyMap<Day, Exact>;

const MISSING_WEATHER = { problem: "missing", field: "graddagar" } as const;

export function requireWeather<Given>(weather: Given | undefined): Given {
  if (weather) return weather;
  throw refusal(
    'Graddagar saknas. Ange en tabell med Månad, Graddagar och Normal, eller "korrigerad" om historiken redan är normalårskorrigerad.',
    MISSING_WEATHER,
  );
}

export function requireTemperatures<Given>(temperatures: Given | undefined): Given {
  if (temperatures) return temperatures;
  throw refusal(
    "Graddagar saknas. Prislistans metod behöver varje dygns medeltemperatur. Ange en tabell med Datum och Temperatur, till exempel SMHI:s fil.",
    MISSING_WEATHER,
  );
}

function refusePeriodInMWh(value: Exact, hasUnit: boolean): void {
  if (!value.isZero()) refuseLikelyMWh({ value, hasUnit }, "Mätperiodens summa i historik");
}

const spikeDoubt = (finding: string | undefined): Doubt | undefined =>
  finding ? { table: "Historik", finding, question: "Stämmer värdet?", yes: SPIKES_ARE_REAL } : undefined;

const risingDoubt = (finding: string | undefined): Doubt | undefined =>
  finding
    ? { table: "Historik", finding, question: "Är det ändå förbrukning?", yes: "fjärrvärme=ja" }
    : undefined;

/** A leap that cannot be use leaves its month incomplete, and is a better reason to give than the missing month. */
function findSpike({ rule, time, settings }: Request, { use, spikes }: MonthlyUse): Doubt | undefined {
  if (spikes.size === 0) return undefined;
  const months = measuringPeriods(rule, time).flat();
  const lost = describeSpikes(
    spikes,
    months.filter((month) => !use.has(month)),
    "i historikens mätperiod är ofullständig",
  );
  if (lost)
    throw refusal(`${lost} Rätta värdet, och fyll i det som saknas.`, {
      problem: "missing",
      table: "Historik",
    });
  return settings.allowSpikes ? undefined : spikeDoubt(describeSpikes(spikes, months, "ingår i mätperioden"));
}

export function deriveFromMonths(
  method: MonthlyMethod,
  request: Request,
  history: MonthlyUse,
  weather: Indexes | "corrected",
  chooseCategory: CategoryChoice,
): DerivedCapacity {
  const { list, rule, time, settings } = request;
  const { allowZeros, allowSpikes, baseLoad: givenBaseLoad } = settings;
  const { use, spikes, hasUnit, warning } = history;
  const spike = findSpike(request, history);
  const asUsed = periodsFromHistory(rule, { use, time, allowZeros });
  for (const { normalUse } of asUsed) refusePeriodInMWh(normalUse, hasUnit);
  const correction =
    weather === "corrected"
      ? undefined
      : { actual: weather.actual, normal: weather.normal, baseLoad: givenBaseLoad ?? summerBaseLoad(use) };
  const periods = correction
    ? asUsed.map(({ months, normalUse }) => correctPeriod(months, normalUse, correction, allowZeros))
    : asUsed;
  const derivation = derive(rule, periods, method.find(rule, periods, chooseCategory));
  const isBaseInDoubt = correction?.baseLoad.kind === "summer" && spikes.size > 0 && !allowSpikes && !spike;
  const inBase =
    isBaseInDoubt && spikeDoubt(describeSpikes(spikes, summerMonthsIn(use), "ingår i baslasten"));
  const doubts = [!settings.isUseVouchedFor && risingDoubt(warning), spike, inBase].filter((each) => !!each);
  return { list, baseLoad: correction?.baseLoad, derivation, doubts, spike };
}

/** `temperatures` must be given if the rule needs them. */
export function deriveFromDays(
  method: DailyMethod,
  { list, rule, time, settings: { allowZeros, allowSpikes } }: Request,
  days: readonly DayUse[],
  temperatures: Temperatures | undefined,
): DerivedCapacity {
  const history = {
    days: new Map(days.map((each) => [each.day, each])),
    temperatures,
    allowZeros,
    allowSpikes,
  };
  const periods = periodsFromDays(rule, history, time, needsTemperatures(rule));
  return { list, derivation: derive(rule, periods, method.find(rule, periods)) };
}
