import { isAbsent, singleCell, vectorOf } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { categoryChoice } from "../../input/values/category";
import { readMonthlyUse, readPeriodTotal, readWeather } from "../../input/months/history";
import { refuseLikelyMWh } from "../../input/values/slips";
import { allowsZeros, readStep } from "../../input/months/year-options";
import { readQuantity, readShareOfWhole, readWholeNumber } from "../../input/values/numbers";
import { option, readOptions, type Options } from "../../input/values/options";
import { readYearCount } from "../../input/price-table/capacity-values";
import { dayOf } from "../../engine/calendar";
import {
  derivableRule,
  derive,
  periodsFromTotals,
  type Derivation,
  type MeasuredPeriod,
} from "../../engine/capacity/derivation";
import { periodsFromHistory, summerBaseLoad, type BaseLoad } from "../../engine/capacity/monthly-history";
import { FjvError } from "../../engine/error";
import { latestStartedBy, newestOf } from "../../engine/tariff/price-history";
import type { CapacityRule } from "../../engine/capacity/rule";
import type { PriceList } from "../../engine/tariff/price-list";
import { readNamedHistory } from "../shared/price-list";

const OPTIONS = ["varmvattenandel", "baslast", "år i underlag", "effektsteg", "nollor"] as const;
type CapacityOptions = Options<(typeof OPTIONS)[number]>;

export interface DerivedCapacity {
  readonly list: PriceList;
  readonly derivation: Derivation;
  /** Absent when the use came already corrected. */
  readonly baseLoad?: BaseLoad;
}

interface Basis {
  readonly rule: CapacityRule;
  readonly history: Argument;
  readonly billingYear?: number;
  readonly weather: ReturnType<typeof readWeather>;
  readonly options: CapacityOptions;
}

interface Measured {
  readonly periods: MeasuredPeriod[];
  readonly baseLoad?: BaseLoad;
}

function givenBaseLoad(options: CapacityOptions): BaseLoad | undefined {
  const share = option(options, "varmvattenandel", readShareOfWhole);
  const use = option(
    options,
    "baslast",
    (cell, name) => readQuantity(cell, name, "energy", { isMonthly: true }).value,
  );
  if (share && use) throw new FjvError("Val har både varmvattenandel och baslast. Ange bara en av dem.");
  return share ? { kind: "share", share } : use && { kind: "monthly", use };
}

function fromTotals({ rule, history, billingYear, weather, options }: Basis): Measured {
  if (typeof weather === "object") {
    throw new FjvError(
      "Historik utan månader räknas som redan korrigerad. Ta bort graddagar, eller ange en tabell med Månad och kWh.",
    );
  }
  if (givenBaseLoad(options)) {
    throw new FjvError(
      "Historik utan månader räknas som redan korrigerad. Ta bort varmvattenandel och baslast ur val, eller korrigera med FJV.NORMALAR.",
    );
  }
  const cells = vectorOf(history) ?? [];
  if (cells.length !== 1 && cells.length !== rule.years) {
    throw new FjvError(
      `Historik har ${cells.length} celler, men underlaget är ${rule.years} år. ` +
        "Ange kWh för varje mätperiod, deras medelvärde, eller en tabell med rubrikerna Månad och kWh.",
    );
  }
  const totals = cells.map((cell) => readPeriodTotal(cell, allowsZeros(options)));
  return { periods: periodsFromTotals(rule, totals, billingYear) };
}

function fromMonths({ rule, history, billingYear, weather: given, options }: Basis): Measured {
  const { use, hasUnit } = readMonthlyUse(history, given === "corrected");
  if (billingYear === undefined)
    throw new FjvError("År saknas. Ange det år som ska debiteras, till exempel 2026.");
  if (!given) {
    throw new FjvError(
      'Graddagar saknas. Ange en tabell med Månad, Graddagar och Normal, eller "korrigerad" om historiken redan är normalårskorrigerad.',
    );
  }
  const asUsed = { use, billingYear, allowZeros: allowsZeros(options) };
  const uncorrected = periodsFromHistory(rule, asUsed);
  for (const { normalUse: value } of uncorrected) {
    if (!value.isZero()) refuseLikelyMWh({ value, hasUnit }, "Mätperiodens summa i historik");
  }
  if (given === "corrected") return { periods: uncorrected };
  const baseLoad = givenBaseLoad(options) ?? summerBaseLoad(use);
  return { periods: periodsFromHistory(rule, { ...asUsed, weather: { ...given, baseLoad } }), baseLoad };
}

export function calculateCapacity(
  priceList: Argument,
  history: Argument,
  category: Argument,
  year: Argument,
  weather: Argument,
  optionsArgument: Argument,
): DerivedCapacity {
  const lists = readNamedHistory(priceList);
  const options = readOptions(optionsArgument, OPTIONS);
  const billingYear = isAbsent(year) ? undefined : readWholeNumber(singleCell(year, "År"), "År", 2000, 2100);
  const list = billingYear ? latestStartedBy(lists, dayOf(billingYear, 0, 1)) : newestOf(lists);
  const own = derivableRule(list);
  const rule = {
    ...own,
    years: option(options, "år i underlag", readYearCount) ?? own.years,
    step: option(options, "effektsteg", readStep) ?? own.step,
  };
  const categoryCell = singleCell(category, "Kategori");
  if (rule.method === "medeleffekt" && !billingYear && /^20[2-9]\d$/.test(String(categoryCell))) {
    throw new FjvError(
      `Kategori ${String(categoryCell)} ser ut som ett årtal. År är det fjärde argumentet, så lämna kategori tom.`,
    );
  }
  const measure = vectorOf(history) ? fromTotals : fromMonths;
  const { periods, baseLoad } = measure({
    rule,
    history,
    billingYear,
    weather: readWeather(weather),
    options,
  });
  return {
    list,
    derivation: derive(rule, periods, categoryChoice(categoryCell)),
    baseLoad,
  };
}
