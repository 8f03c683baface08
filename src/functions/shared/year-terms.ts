import type { PriceRise } from "../../engine/billing/price-rise";
import type { YearTerms } from "../../engine/billing/year-cost";
import { FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { readYearlyTotal } from "../../input/months/year-use";
import type { Cell } from "../../input/values/cell";
import { readChange } from "../../input/values/change";
import { readQuantity, readWholeNumber } from "../../input/values/numbers";
import { option, type Options } from "../../input/values/options";
import { quote } from "../../input/values/text";

/** The `val` keys of every function that prices a year. */
export const TERM_OPTIONS = ["år", "lista", "årsförbrukning"] as const;
/** Those of the functions that price a calendar year and do not themselves change the prices. */
export const RISE_OPTIONS = ["prisökning", "prisår"] as const;

type TermOptions = Options<"år" | "årsförbrukning" | (typeof RISE_OPTIONS)[number]>;

const PER_YEAR = /% ?(\/|per |om )år(et)?$/i;
const LEAST_BARE_BASE_LOAD = Exact.of(50);

export const readYear = (cell: Cell, name: string): number => readWholeNumber(cell, name, 2000, 2100);

/** A change in per cent, of at most everything. */
export function readChangeShare(cell: Cell, name: string, example = "-10 %"): Exact {
  const change = readChange(typeof cell === "string" ? cell.replace(PER_YEAR, "%") : cell, name);
  if ("share" in change && !change.share.isBelow(Exact.ONE.negated())) return change.share;
  throw new FjvError(
    `${name} ${quote(cell)} går inte att använda. Ange en ändring i procent, som "${example}".`,
  );
}

/** kWh a month. */
export function readBaseLoad(cell: Cell, name: string): Exact {
  const { value, hasUnit } = readQuantity(cell, name, "energy");
  if (hasUnit || value.isZero() || !value.isBelow(LEAST_BARE_BASE_LOAD)) return value;
  throw refusal(`${name} ${quote(cell)} är för lite för kWh per månad. Skriv ut enheten, kWh eller MWh.`, {
    problem: "ambiguous",
    field: "baslast",
  });
}

function readRise(options: TermOptions, year: number | undefined): PriceRise | undefined {
  const share = option(options, "prisökning", (cell, name) => readChangeShare(cell, name, "4 %"));
  const priceYear = option(options, "prisår", readYear);
  if (!share) {
    if (priceYear === undefined) return undefined;
    throw new FjvError(
      'Val prisår används bara med prisökning. Lägg till exempelvis "prisökning=4 %", eller ta bort prisår.',
    );
  }
  if (year === undefined) {
    throw refusal(
      'Val prisökning behöver ett år att räkna fram priserna till. Lägg till exempelvis val "år=2027".',
      {
        problem: "missing",
        field: "år",
      },
    );
  }
  return share.isZero() ? undefined : { share, priceYear };
}

/** `year` is given by the functions that take it as an argument. */
export const readYearTerms = (options: TermOptions, year = option(options, "år", readYear)): YearTerms => ({
  year,
  yearlyUse: option(options, "årsförbrukning", (cell, name) => readYearlyTotal(cell, name, undefined, false)),
  rise: readRise(options, year),
});
