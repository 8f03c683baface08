import { ALL_MONTHS, type MonthOfYear } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import type { CapacityRule, Category } from "../../engine/tariff/price-list";
import { readChoice } from "../values/argument";
import type { Cell } from "../values/cell";
import { readCategoryHours } from "../values/category";
import { readMonthsOfYear } from "../values/month-names";
import { readQuantity, readWholeNumber } from "../values/numbers";
import { isBlankOrZero, quote, textOf } from "../values/text";
import { unitNamed } from "../values/units";
import { inRow, rowError, type Entry } from "./entries";
import { setting, type Settings } from "./settings";

export const DEFAULT_YEARS = 2;

export const readYearCount = (cell: Cell, name: string): number => readWholeNumber(cell, name, 1, 10);

function readPower(cell: Cell, name: string, { unit: unitCell }: Entry): Exact | undefined {
  const unit = isBlankOrZero(unitCell) ? undefined : unitNamed(textOf(unitCell));
  if (!isBlankOrZero(unitCell) && unit?.dimension !== "power") {
    throw new FjvError(`Enhet ${quote(unitCell)} passar inte ${name}. Skriv kW.`);
  }
  const { value } = readQuantity(cell, name, "power", { unit });
  return value.isZero() ? undefined : value;
}

function categoryOf({ post: { name }, value }: Entry): Category {
  const ends = typeof value === "string" ? value.split(/(?<=\d)\s*[-–—−]\s*/) : [value];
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

export function readCapacityRule(settings: Settings, entries: readonly Entry[]): CapacityRule {
  const methods = {
    medeleffekt: [],
    kategorital: ["kategoritalsmetod", "kategoritalsmetoden"],
    avtalad: ["avtal"],
  };
  const indexes = { graddagar: [], energiindex: [] };
  return {
    method: setting(settings, "Metod", (cell, name) => readChoice(cell, name, methods)) ?? "avtalad",
    months: measuringMonths(settings.get("Metod")),
    categories: categoriesOf(entries),
    years: setting(settings, "År i underlag", readYearCount) ?? DEFAULT_YEARS,
    minimum: setting(settings, "Lägsta effekt", readPower),
    step: setting(settings, "Effektsteg", readPower),
    weatherIndex:
      setting(settings, "Väderindex", (cell, name) => readChoice(cell, name, indexes)) ?? "graddagar",
  };
}
