import { ALL_MONTHS, type MonthOfYear } from "../../engine/calendar";
import { methodsUsing } from "../../engine/capacity/methods";
import type { CapacityRule, CapacityUnit, Category, MethodName } from "../../engine/capacity/rule";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { listInWords } from "../../engine/swedish";
import { readChoice } from "../values/argument";
import { readCategoryHours } from "../values/category";
import { readMonthsOfYear } from "../values/month-names";
import { readWholeNumber } from "../values/numbers";
import { isBlank, isBlankOrZero, quote } from "../values/text";
import { DEFAULT_YEARS, type CapacitySetting } from "./capacity-settings";
import { readCapacityAmount, readFraction, readOutdoorTemperature, readYearCount } from "./capacity-values";
import { hasBlanksAsZeros, inRow, rowError, type Entry } from "./entries";
import { setting, type Settings } from "./settings";

const METHOD_WORDS: Readonly<Record<MethodName, readonly string[]>> = {
  medeleffekt: [],
  kategorital: ["kategoritalsmetod", "kategoritalsmetoden"],
  toppdygn: ["hogstadygn", "hogstadygnsmedeleffekt"],
  effektsignatur: ["signatur", "effektsignaturmetoden"],
  avtalad: ["avtal"],
};

const DAILY = methodsUsing("days");

/** The settings that only some methods read. */
const READ_BY: readonly (readonly [CapacitySetting, readonly MethodName[]])[] = [
  ["Dygn", DAILY],
  ["Lägsta dygnstemperatur", DAILY],
  ["Högsta dygnstemperatur", DAILY],
  ["Antal dygn", DAILY],
  ["Dimensionerande temperatur", ["effektsignatur"]],
  ["Lägsta R²", ["effektsignatur"]],
];

function categoryOf({ post: { name }, value }: Entry): Category {
  const ends = typeof value === "string" ? value.replace(/(\d)\s*[-–—−]\s*/g, "$1\n").split("\n") : [value];
  const [hours, mostHours] = ends.map((end) => readCategoryHours(end, "Kategorital"));
  if (hours && ends.length <= 2 && !mostHours?.isBelow(hours)) return { name, hours, mostHours };
  throw new FjvError(
    `Kategorital ${quote(value)} går inte att läsa. Skriv ett tal, eller ett spann som 1500-1800.`,
  );
}

function categoriesOf(entries: readonly Entry[]): Category[] {
  const rows = entries.filter(({ post }) => post.kind === "category");
  return rows.map((entry) => {
    const twin = rows.find(({ post }) => post.name === entry.post.name);
    if (twin !== entry)
      throw rowError(entry, `Samma kategorital står redan på rad ${twin?.row}. Ta bort det ena.`);
    return inRow(entry, () => categoryOf(entry));
  });
}

function measuringMonths(entry: Entry | undefined): readonly MonthOfYear[] {
  if (!entry || isBlankOrZero(entry.months)) return ALL_MONTHS;
  const months = inRow(entry, () => readMonthsOfYear(entry.months, "Månader"));
  const turns = months.filter(
    (month, index) => month > (months[(index + 1) % months.length] ?? month),
  ).length;
  if (turns > 1)
    throw rowError(
      entry,
      "Mätperiodens månader står inte i ordning. Skriv dem från den första till den sista.",
    );
  return months;
}

function refuse(settings: Settings, name: CapacitySetting, reason: string): void {
  const entry = settings.get(name);
  const isEmpty = name.endsWith("dygnstemperatur") ? isBlank : isBlankOrZero;
  if (entry && !isEmpty(entry.value)) throw rowError(entry, reason);
}

function refuseIgnored(settings: Settings, entries: readonly Entry[], rule: CapacityRule): void {
  const { method } = rule;
  for (const [name, methods] of READ_BY) {
    const reason = `${name} gäller bara Metod ${listInWords(methods, "eller")}, inte ${method}.`;
    if (!methods.includes(method)) refuse(settings, name, `${reason} Ta bort raden eller ändra Metod.`);
  }
  if (DAILY.includes(method)) {
    refuse(
      settings,
      "Väderindex",
      `Väderindex används inte, eftersom ${method} inte normalårskorrigeras. Ta bort raden.`,
    );
    const category = entries.find(({ post }) => post.kind === "category");
    if (category)
      throw rowError(
        category,
        `Kategorital används inte av Metod ${method}. Ta bort raden eller ändra Metod.`,
      );
  }
  if (method === "effektsignatur" && !rule.leastFit && rule.peakDays > 1)
    refuse(
      settings,
      "Antal dygn",
      "Antal dygn används av effektsignatur bara under Lägsta R². Lägg till Lägsta R², eller ta bort raden.",
    );
  if (rule.revision === "rullande" && rule.years > 1)
    refuse(settings, "År i underlag", "År i underlag är alltid 1 när Revidering är rullande. Ta bort raden.");
}

/** Unlike other settings, a temperature may be 0. */
function temperature(settings: Settings, name: CapacitySetting): Exact | undefined {
  const entry = settings.get(name);
  if (!entry || isBlank(entry.value)) return undefined;
  return inRow(entry, () => readOutdoorTemperature(entry.value, name, entry.unit));
}

function checkTemperatures(settings: Settings, entries: readonly Entry[], rule: CapacityRule): void {
  const design = settings.get("Dimensionerande temperatur");
  if (rule.method === "effektsignatur" && !rule.designTemperature)
    refuse(
      settings,
      "Metod",
      "Effektsignatur kräver raden Dimensionerande temperatur. Lägg till den, till exempel med −15 °C.",
    );
  if (rule.method === "effektsignatur" && design?.value === 0 && hasBlanksAsZeros(entries))
    throw rowError(
      design,
      'Dimensionerande temperatur är 0 eller tom. Fyll i den, eller skriv "0 °C" om 0 stämmer.',
    );
  const highest = settings.get("Högsta dygnstemperatur");
  if (highest && rule.lowestTemperature && rule.highestTemperature?.isBelow(rule.lowestTemperature))
    throw rowError(
      highest,
      "Högsta dygnstemperatur är lägre än Lägsta dygnstemperatur. Byt plats på värdena.",
    );
}

/** `unit` is the one that the list prices capacity in. */
export function readCapacityRule(
  settings: Settings,
  entries: readonly Entry[],
  unit: CapacityUnit,
): CapacityRule {
  const choice = <Word extends string>(
    name: CapacitySetting,
    words: Readonly<Record<Word, readonly string[]>>,
  ): Word | undefined => setting(settings, name, (cell) => readChoice(cell, name, words));
  const amount = (name: CapacitySetting): Exact | undefined => {
    const value = setting(settings, name, (cell, _, entry) =>
      readCapacityAmount(cell, name, unit, entry.unit),
    );
    return value?.isZero() ? undefined : value;
  };
  const fraction = (name: CapacitySetting): Exact | undefined =>
    setting(settings, name, (cell, _, entry) => readFraction(cell, name, entry.unit));
  const revision = choice("Revidering", { årlig: ["arligen", "arsvis"], rullande: ["lopande"] }) ?? "årlig";
  const rule: CapacityRule = {
    method: choice("Metod", METHOD_WORDS) ?? "avtalad",
    unit,
    months: measuringMonths(settings.get("Metod")),
    revision,
    years: setting(settings, "År i underlag", readYearCount) ?? (revision === "rullande" ? 1 : DEFAULT_YEARS),
    minimum: amount("Lägsta effekt"),
    step: amount("Effektsteg"),
    deadBand: fraction("Dödband"),
    categories: categoriesOf(entries),
    weatherIndex: choice("Väderindex", { graddagar: [], energiindex: [] }) ?? "graddagar",
    days:
      choice("Dygn", {
        alla: ["alladygn", "alladagar"],
        vardagar: ["vardag", "vardagsdygn", "manfre", "mandagfredag"],
      }) ?? "alla",
    lowestTemperature: temperature(settings, "Lägsta dygnstemperatur"),
    highestTemperature: temperature(settings, "Högsta dygnstemperatur"),
    peakDays: setting(settings, "Antal dygn", (cell, name) => readWholeNumber(cell, name, 1, 366)) ?? 1,
    designTemperature: temperature(settings, "Dimensionerande temperatur"),
    leastFit: fraction("Lägsta R²"),
  };
  refuseIgnored(settings, entries, rule);
  checkTemperatures(settings, entries, rule);
  return rule;
}
