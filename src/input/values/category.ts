import type { CategoryChoice } from "../../engine/capacity/derivation";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { formatNumber, listInWords } from "../../engine/swedish";
import { describeCategory } from "../../engine/capacity/describe";
import type { Category } from "../../engine/capacity/rule";
import { requireValue } from "./argument";
import type { Cell } from "./cell";
import { readNumberWithSuffix } from "./numbers";
import { fold, isBlank, quote, textOf, wordsOf } from "./text";

const LEAST_HOURS = Exact.of(100);
const HOURS_IN_A_LEAP_YEAR = Exact.of(8784);

export function readCategoryHours(cell: Cell, name: string): Exact {
  const { value, suffix } = readNumberWithSuffix(cell, name);
  if (
    /^(|h|tim|timmar)$/i.test(suffix) &&
    !value.isBelow(LEAST_HOURS) &&
    !value.isAbove(HOURS_IN_A_LEAP_YEAR)
  )
    return value;
  throw new FjvError(
    `${name} ${quote(cell)} är inget kategorital. Ange timmar per år, från 100 till 8 784, till exempel 2200.`,
  );
}

/** Without plural endings, so that "skola" finds "skolor". */
const stemsOf = (text: string): string[] =>
  wordsOf(text)
    .filter((word) => word !== "och")
    .map((word) => word.replace(/(er|or|ar|a)$/, ""));

function categoriesNamed(name: string, categories: readonly Category[]): Category[] {
  const exact = categories.filter((category) => fold(category.name) === fold(name));
  const stems = stemsOf(name);
  if (exact.length > 0 || stems.length === 0) return exact;
  return categories.filter((category) => stems.every((stem) => stemsOf(category.name).includes(stem)));
}

function choose(categories: readonly Category[], cell: Cell, fallback: string): Category {
  const given = isBlank(cell) ? "" : textOf(requireValue(cell, "Kategori", ""));
  if (/^-?\d/.test(given)) return { name: "", hours: readCategoryHours(cell, "Kategori") };
  const isOnlyChoice = categories.length === 1 && (!given || !categories[0]?.name);
  const [category, rival] = isOnlyChoice ? categories : categoriesNamed(given || fallback, categories);
  if (!category || rival) {
    const choices = listInWords(
      [...categories.filter(({ name }) => name).map(describeCategory), "ett kategorital i timmar"],
      "eller",
    );
    throw new FjvError(
      `Kategori ${given ? `${quote(cell)} finns inte i prislistan` : "saknas"}. Ange ${choices}.`,
    );
  }
  if (!category.mostHours) return category;
  const span = `${formatNumber(category.hours)}–${formatNumber(category.mostHours)}`;
  throw new FjvError(
    `Kategori ${category.name} har ett spann, ${span}. Ange fastighetens kategorital som ett tal.`,
  );
}

/** A category's name or a kategorital. `fallback` names the category to use if the cell is empty. */
export function categoryChoice(cell: Cell, fallback = ""): CategoryChoice {
  const chosenAmong = remembering((categories: readonly Category[]) => choose(categories, cell, fallback));
  return (rule) => chosenAmong(rule.categories);
}
