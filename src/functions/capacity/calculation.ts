import { derive, derivingMethod, needsTemperatures } from "../../engine/capacity/derivation";
import { periodsFromTotals } from "../../engine/capacity/measured-period";
import type { BillingTime } from "../../engine/capacity/measuring-periods";
import type { DailyMethod, MonthlyMethod } from "../../engine/capacity/method";
import type { CapacityRule } from "../../engine/capacity/rule";
import { attempt, FjvError, refusal } from "../../engine/error";
import { monthLabel } from "../../engine/swedish";
import { latestStartedBy, newestOf } from "../../engine/tariff/price-history";
import { readDailyUse } from "../../input/meter/read-daily-use";
import { readMonthlyUse, readPeriodTotal, readWeather } from "../../input/months/history";
import { rangeOf, singleCell, vectorOf } from "../../input/values/argument";
import { categoryChoice } from "../../input/values/category";
import type { Argument, Cell } from "../../input/values/cell";
import { readOptions } from "../../input/values/options";
import { readNamedHistory } from "../shared/price-list";
import { deriveFromDays, deriveFromMonths, type DerivedCapacity, type Request } from "./from-history";
import {
  adjustRule,
  CAPACITY_KEYS,
  firstBilledDay,
  missingTimeError,
  readBillingTime,
  readCapacitySettings,
} from "./settings";
import { readTemperatures } from "./temperatures";

export type { DerivedCapacity };

interface Call extends Omit<Request, "time"> {
  readonly time?: BillingTime;
  readonly history: Argument;
  readonly category: Cell;
  readonly weather: Argument;
}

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
  const { list, rule, time, weather, baseLoad, allowZeros, category } = call;
  if (typeof readWeather(weather) === "object") {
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
    cells.map((cell) => readPeriodTotal(cell, allowZeros)),
    time,
  );
  return { list, derivation: derive(rule, periods, method.find(rule, periods, categoryChoice(category))) };
}

function fromMonths(method: MonthlyMethod, call: Call): DerivedCapacity {
  const weather = readWeather(call.weather);
  const months = readMonthlyUse(call.history, weather === "corrected");
  return deriveFromMonths(method, requireTime(call), months, weather, categoryChoice(call.category));
}

function fromDays(method: DailyMethod, call: Call): DerivedCapacity {
  const { rule, history, weather, baseLoad } = call;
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
  const days = readDailyUse(rangeOf(history), "Historik");
  // Temperatures that the rule does not need only explain the days, so a fault in them stops nothing.
  const temperatures = attempt(() => readTemperatures(weather));
  if (!(temperatures instanceof FjvError)) return deriveFromDays(method, request, days, temperatures);
  if (needsTemperatures(rule)) throw temperatures;
  return deriveFromDays(method, request, days, undefined);
}

export function calculateCapacity(
  priceList: Argument,
  history: Argument,
  categoryArgument: Argument,
  year: Argument,
  weather: Argument,
  optionsArgument: Argument,
): DerivedCapacity {
  const lists = readNamedHistory(priceList);
  const options = readOptions(optionsArgument, CAPACITY_KEYS);
  const time = readBillingTime(year);
  const list = time ? latestStartedBy(lists, firstBilledDay(time)) : newestOf(lists);
  const method = derivingMethod(list);
  const rule = adjustRule(list.capacityRule, options);
  const category = singleCell(categoryArgument, "Kategori");
  if (rule.method !== "kategorital" && !time && /^20[2-9]\d(-\d\d)?$/.test(String(category))) {
    throw new FjvError(
      `Kategori ${String(category)} ser ut som ett årtal. År är det fjärde argumentet, så lämna kategori tom.`,
    );
  }
  refuseUnfittingTime(rule, time);
  const call = { ...readCapacitySettings(options), list, rule, time, history, category, weather };
  if (method.basis === "days") return fromDays(method, call);
  const totals = vectorOf(history);
  return totals ? fromTotals(method, call, totals) : fromMonths(method, call);
}
