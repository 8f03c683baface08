import type { Day } from "../../engine/calendar";
import { periodsFromDays } from "../../engine/capacity/daily-history";
import { derive, needsTemperatures, type Derivation } from "../../engine/capacity/derivation";
import type { BillingTime } from "../../engine/capacity/measuring-periods";
import type { CategoryChoice, DailyMethod, MonthlyMethod } from "../../engine/capacity/method";
import {
  correctPeriod,
  periodsFromHistory,
  summerBaseLoad,
  type BaseLoad,
} from "../../engine/capacity/monthly-history";
import type { CapacityRule } from "../../engine/capacity/rule";
import { refusal } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import type { DayUse } from "../../engine/meter/daily-use";
import type { PriceList } from "../../engine/tariff/price-list";
import type { MonthlyUse } from "../../input/months/history";
import type { Indexes } from "../../input/months/weather";
import { refuseLikelyMWh } from "../../input/values/slips";
import type { CapacitySettings } from "./settings";

export interface DerivedCapacity {
  readonly list: PriceList;
  readonly derivation: Derivation;
  /** Set where the use was corrected to a normal year. */
  readonly baseLoad?: BaseLoad;
  /** How the arguments were taken, where that is not plain. */
  readonly remarks?: readonly string[];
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

export function deriveFromMonths(
  method: MonthlyMethod,
  { list, rule, time, settings: { allowZeros, baseLoad: givenBaseLoad } }: Request,
  history: MonthlyUse,
  weather: Indexes | "corrected",
  chooseCategory: CategoryChoice,
): DerivedCapacity {
  const { use, hasUnit, warning } = history;
  const remarks = warning ? [warning] : [];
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
  return { list, baseLoad: correction?.baseLoad, derivation, remarks };
}

/** `temperatures` must be given if the rule needs them. */
export function deriveFromDays(
  method: DailyMethod,
  { list, rule, time, settings: { allowZeros } }: Request,
  days: readonly DayUse[],
  temperatures: Temperatures | undefined,
): DerivedCapacity {
  const history = { days: new Map(days.map((each) => [each.day, each])), temperatures, allowZeros };
  const periods = periodsFromDays(rule, history, time, needsTemperatures(rule));
  return { list, derivation: derive(rule, periods, method.find(rule, periods)) };
}
