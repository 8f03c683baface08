import { canDerive, derive, derivingMethod, needsTemperatures } from "../../engine/capacity/derivation";
import { periodsFromTotals } from "../../engine/capacity/measured-period";
import type { BillingTime } from "../../engine/capacity/measuring-periods";
import type { DailyMethod, MonthlyMethod } from "../../engine/capacity/method";
import type { CapacityRule } from "../../engine/capacity/rule";
import { attempt, FjvError, refusal } from "../../engine/error";
import { monthLabel } from "../../engine/swedish";
import { latestStartedBy, newestOf } from "../../engine/tariff/price-history";
import { readDailyUse } from "../../input/meter/read-daily-use";
import { METER_OPTIONS, meterChoices, type MeterChoices } from "../../input/meter/choices";
import { asksForMeter, readHistory } from "../../input/meter/meter-history";
import { readPeriodTotal } from "../../input/months/history";
import { readWeatherByPlace } from "../../input/months/weather";
import { readTableChoices, shareChoices, TABLE_OPTIONS, type TableChoices } from "../../input/table/choices";
import { describeDoubt } from "../../input/table/doubts";
import { rangeOf, singleCell, vectorOf } from "../../input/values/argument";
import { categoryChoice } from "../../input/values/category";
import type { Argument, Cell } from "../../input/values/cell";
import { readOptions } from "../../input/values/options";
import { pickList } from "../shared/price-list";
import {
  deriveFromDays,
  deriveFromMonths,
  requireTemperatures,
  requireWeather,
  type DerivedCapacity,
  type Request,
} from "./from-history";
import {
  adjustRule,
  CAPACITY_KEYS,
  firstBilledDay,
  missingTimeError,
  readBillingTime,
  readCapacitySettings,
} from "./settings";
import { readTemperaturesByPlace, weatherAt, type ByPlace } from "./weather";

export type { DerivedCapacity };

interface Call extends Omit<Request, "time"> {
  readonly time?: BillingTime;
  readonly history: Argument;
  readonly category: Cell;
  readonly weather: Argument;
  /** Where the customer is, as far as the list's name tells. */
  readonly places: readonly string[];
  readonly forHistory: MeterChoices;
  readonly forWeather: TableChoices;
}

/** One customer's weather is taken as given, whatever place it names. */
function ownWeather<Series>(byPlace: ByPlace<Series>, { list, places }: Call): Series {
  const [only, other] = byPlace.values();
  return only && !other ? only : weatherAt(byPlace, list, places);
}

const withRemark = (derived: DerivedCapacity, remark: string): DerivedCapacity => ({
  ...derived,
  remarks: [remark, ...(derived.remarks ?? [])],
});

function requireTime(call: Call): Request {
  if (!call.time) throw missingTimeError(call.rule);
  return { ...call, time: call.time };
}

function refuseUnfittingTime(rule: CapacityRule, time: BillingTime | undefined): void {
  if (!time || (time.month !== undefined) === (rule.revision === "rullande")) return;
  if (time.month === undefined) throw missingTimeError(rule);
  throw new FjvError(
    `År är en månad, ${monthLabel(time.month)}, men prislistan reviderar effekten årligen. Ange det år som ska debiteras, till exempel ${time.year}.`,
  );
}

function fromTotals(method: MonthlyMethod, call: Call, cells: readonly Cell[]): DerivedCapacity {
  const { list, rule, time, weather, category } = call;
  const { baseLoad, allowZeros } = call.settings;
  if (typeof readWeatherByPlace(weather, call.forWeather) === "object") {
    throw new FjvError(
      "Historik utan månader räknas som redan korrigerad. Ta bort graddagar, eller ange en tabell med Månad och kWh.",
    );
  }
  if (baseLoad) {
    throw new FjvError(
      "Historik utan månader räknas som redan korrigerad. Ta bort varmvattenandel och baslast ur val, eller korrigera med FJV.NORMALAR.",
    );
  }
  if (cells.length !== 1 && cells.length !== rule.years) {
    throw new FjvError(
      `Historik har ${cells.length} celler, men underlaget är ${rule.years} år. ` +
        "Ange kWh för varje mätperiod, deras medelvärde, eller en tabell med rubrikerna Månad och kWh.",
    );
  }
  const periods = periodsFromTotals(
    rule,
    cells.map((cell) => readPeriodTotal(cell, allowZeros, call.forHistory)),
    time,
  );
  return { list, derivation: derive(rule, periods, method.find(rule, periods, categoryChoice(category))) };
}

function fromMonths(method: MonthlyMethod, call: Call): DerivedCapacity {
  const given = readWeatherByPlace(call.weather, call.forWeather);
  const months = readHistory(call.history, { ...call.forHistory, prefersCorrected: given === "corrected" });
  const request = requireTime(call);
  const byPlace = months.isCorrected ? "corrected" : requireWeather(given);
  const weather = byPlace === "corrected" ? byPlace : ownWeather(byPlace, call);
  const derived = deriveFromMonths(method, request, months, weather, categoryChoice(call.category));
  if (!months.isCorrected || given === "corrected") return derived;
  return withRemark(
    derived,
    "Historikens rubrik säger att förbrukningen är korrigerad, så den korrigeras inte igen.",
  );
}

function fromDays(method: DailyMethod, call: Call): DerivedCapacity {
  const { rule, history, weather } = call;
  const { baseLoad, allowZeros } = call.settings;
  if (vectorOf(history)) {
    throw refusal(
      `Historik ska vara en tabell med datum och kWh för varje dygn eller timme, eftersom prislistans metod är ${rule.method}.`,
      { problem: "missing", field: "dygn", table: "Historik" },
    );
  }
  if (baseLoad)
    throw new FjvError(
      `Metoden ${rule.method} normalårskorrigerar inte. Ta bort varmvattenandel och baslast ur val.`,
    );
  const request = requireTime(call);
  const days = readDailyUse(rangeOf(history), call.forHistory);
  const doubts = needsTemperatures(rule) ? call.forWeather.doubts : undefined;
  const temperatures = attempt(() =>
    ownWeather(
      requireTemperatures(
        readTemperaturesByPlace(weather, { ...call.forWeather, believesZeros: allowZeros, doubts }),
      ),
      call,
    ),
  );
  if (!(temperatures instanceof FjvError)) return deriveFromDays(method, request, days, temperatures);
  // Temperatures that the rule does not need only explain the days, so a fault in them stops nothing.
  if (needsTemperatures(rule)) throw temperatures;
  return deriveFromDays(method, request, days, undefined);
}

function deriveByMethod(call: Call): DerivedCapacity {
  const method = derivingMethod(call.list);
  if (method.basis === "days") return fromDays(method, call);
  const totals = vectorOf(call.history);
  if (!totals) return fromMonths(method, call);
  if (!asksForMeter(call.forHistory)) return fromTotals(method, call, totals);
  throw new FjvError(
    "Val typ och kolumn gäller en tabell med mätdata, men historik är bara tal. Ta bort dem ur val.",
  );
}

export function calculateCapacity(
  priceList: Argument,
  history: Argument,
  categoryArgument: Argument,
  year: Argument,
  weather: Argument,
  optionsArgument: Argument,
): DerivedCapacity {
  const options = readOptions(optionsArgument, [...CAPACITY_KEYS, ...TABLE_OPTIONS], METER_OPTIONS);
  const { history: lists, scope, fallback } = pickList(priceList, options.lista, { isDated: false });
  const time = readBillingTime(year);
  const list = time ? latestStartedBy(lists, firstBilledDay(time)) : newestOf(lists);
  const rule = adjustRule(list.capacityRule, options);
  const category = singleCell(categoryArgument, "Kategori");
  if (
    rule.method !== "kategorital" &&
    canDerive(list) &&
    !time &&
    /^20[2-9]\d(-\d\d)?$/.test(String(category))
  ) {
    throw new FjvError(
      `Kategori ${String(category)} ser ut som ett årtal. År är det fjärde argumentet, så lämna kategori tom.`,
    );
  }
  refuseUnfittingTime(rule, time);
  const choices = readTableChoices(options);
  const [forTable, forWeather] = shareChoices(choices, [history, weather]);
  const given = { history, category, weather, forHistory: meterChoices(options, forTable), forWeather };
  const derived = deriveByMethod({
    settings: readCapacitySettings(options, forTable),
    ...given,
    list,
    rule,
    time,
    places: scope.places,
  });
  for (const doubt of derived.doubts ?? []) choices.doubts.add(doubt);
  const remarks = [
    ...(fallback ? [fallback] : []),
    ...(derived.remarks ?? []),
    ...choices.doubts.all.map(describeDoubt),
  ];
  return { ...derived, remarks };
}
