import type { UseChange } from "../../engine/billing/base-load";
import { needsOf } from "../../engine/charges";
import { isCharged } from "../../engine/charges/kind";
import type { Measures } from "../../engine/charges/measures";
import { attempt, FjvError, refusal, within } from "../../engine/error";
import { savingComments } from "../../engine/saving/comments";
import { savingByYear, type Improved, type SavingPlan, type SavingYear } from "../../engine/saving/saving";
import { formatCapacity } from "../../engine/capacity/rule";
import { formatNumber } from "../../engine/swedish";
import type { PriceHistory } from "../../engine/tariff/price-history";
import type { VatBasis } from "../../engine/vat";
import { measureKeys, measureReader } from "../../input/measures/read-measures";
import { YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import { readFlow } from "../../input/months/year-use";
import { shareChoices, TABLE_OPTIONS } from "../../input/table/choices";
import type { Doubts } from "../../input/table/doubts";
import { isSingle } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readWholeNumber } from "../../input/values/numbers";
import { option, readOptions, type Options } from "../../input/values/options";
import { joinComments } from "../portfolio/calculation";
import { readChoicesWith } from "../shared/list-choices";
import { listsAtHand } from "../shared/list-range";
import { pickList } from "../shared/price-list";
import { readYearTerms, RISE_OPTIONS } from "../shared/year-terms";
import { readYearRequest } from "../year/calculation";
import { readCapacityAfter, readUseChange, refuseMixedUnits, changedYear } from "./after";

export interface SavingArguments {
  readonly priceList: Argument;
  readonly before: Argument;
  readonly after: Argument;
  readonly capacity: Argument;
  readonly flow: Argument;
  readonly options: Argument;
}

export interface SavingRow {
  /** 1, 2, … or the calendar year. */
  readonly label: number;
  /** A later year may have no price, while the first always has. */
  readonly saving: SavingYear | FjvError;
  readonly comment: string;
}

export interface Saving {
  readonly plan: SavingPlan;
  /** Set where `efter` is a change. */
  readonly change?: UseChange;
  readonly rows: readonly SavingRow[];
  readonly doubts: Doubts;
}

const AFTER = " efter";
const KEYS = [
  ...["antal år", "del", "baslast", "effekt efter", "flöde efter", "år", "lista"],
  ...RISE_OPTIONS,
  ...YEAR_OPTIONS,
  ...TABLE_OPTIONS,
];
const [USUAL_YEARS, MOST_YEARS] = [10, 50];

const eitherOf = (first: Measures, second: Measures): Measures => ({
  find: (measure, month) => first.find(measure, month) ?? second.find(measure, month),
  remedy: second.remedy,
});

/** A lower billed effekt can turn into an overdraft, so what is measured cannot be taken to stay. */
function requireMeasuredAfter(history: PriceHistory, measures: Measures): void {
  for (const price of history.flatMap(({ prices }) => prices.filter(isCharged))) {
    const measure = price.kind.onLine?.isExcess && price.kind.onLine.measure(price);
    if (!measure || measures.find(measure, 0)) continue;
    throw refusal(
      `Prislistan har ${price.name}, som beror på ${measure.name} efter åtgärden. Ange den i val, till exempel "${measure.name}${AFTER}=${measure.example}".`,
      { problem: "missing", field: measure.name + AFTER },
    );
  }
}

/** The values after the measure that `val` sets, and that no price depends on. */
function unusedComment(options: Options<string>, plan: SavingPlan, asked: ReadonlySet<string>): string {
  const needs = needsOf(plan.history);
  const isUsed = (name: string): boolean => asked.has(name) || needs.some((need) => need === name);
  const unused = Object.keys(options).filter(
    (key) => key.endsWith(AFTER) && !isUsed(key.slice(0, -AFTER.length)),
  );
  return unused.map((key) => `Val ${key} påverkar inget pris i prislistan.`).join(" ");
}

function basisComments(
  { before, after }: SavingPlan,
  { derivation }: SavingYear,
  change?: UseChange,
): string[] {
  const category = derivation?.category?.name ? ` (${derivation.category.name})` : "";
  const isMixed = !change && !before.use.spread !== !after.use.spread;
  return [
    before.use.total.equals(after.use.total)
      ? ""
      : `Förbrukningen går från ${formatNumber(before.use.total, 0)} till ${formatNumber(after.use.total, 0)} kWh.`,
    isMixed ? `${before.use.spread ? "Före" : "Efter"} är fördelad på månader efter standardprofilen.` : "",
    derivation
      ? `Effekten före är uppskattad till ${formatCapacity(derivation.value, derivation.rule.unit)}${category}.`
      : "",
  ];
}

/** BESPARING's calculation. It is at most fifty years of one building, so it needs no steps. */
export function calculateSaving(given: SavingArguments, basis: VatBasis): Saving {
  const lists = listsAtHand(given.priceList);
  const measures = measureKeys(lists);
  const options = readOptions(given.options, KEYS, [...measures, ...measures.map((name) => name + AFTER)]);
  const terms = readYearTerms(options);
  const years =
    option(options, "antal år", (cell, name) => readWholeNumber(cell, name, 1, MOST_YEARS)) ?? USUAL_YEARS;
  const { history, fallback } = pickList(given.priceList, options.lista, {
    isDated: terms.year !== undefined,
  });
  const choices = readChoicesWith(lists, options);
  const [forBefore, forAfter, forFlow] = shareChoices(choices, [given.before, given.after, given.flow]);
  const change = readUseChange(given.after, options);
  // `vinterandel` spreads whichever side is one number.
  const optionsFor = (own: Argument, other: Argument): Options<string> =>
    !isSingle(own) && isSingle(other) && !change ? { ...options, vinterandel: undefined } : options;
  const { request: before } = within("Före", () =>
    readYearRequest(history, lists, optionsFor(given.before, given.after), {
      use: given.before,
      capacity: given.capacity,
      flow: given.flow,
      choices: [forBefore, forFlow],
    }),
  );
  const stated = change
    ? undefined
    : within("Efter", () =>
        readYearRequest(history, lists, optionsFor(given.after, given.before), {
          use: given.after,
          capacity: given.capacity,
          choices: [forAfter, forFlow],
        }),
      );

  if (stated) refuseMixedUnits(before.use, stated.request.use);
  const set = measureReader(Object.fromEntries(measures.map((name) => [name, options[name + AFTER]])))();
  const known = stated?.ownMeasures ? eitherOf(set, stated.ownMeasures) : set;
  requireMeasuredAfter(history, known);
  const asked = new Set<string>();
  const all = eitherOf(known, before.measures as Measures);
  const after: Improved = {
    use: stated?.request.use ?? changedYear(before.use, change as UseChange),
    ...option(options, "effekt efter", readCapacityAfter),
    flow:
      option(options, "flöde efter", (cell, name) => within(name, () => readFlow(cell))) ??
      stated?.request.flow,
    measures: { ...all, find: (measure, month) => asked.add(measure.name) && all.find(measure, month) },
  };
  const plan = { history, before, after, terms, estimate: yearOptionsOf(options).estimate };

  const savingIn = savingByYear(plan, basis);
  const first = savingIn(0);
  const opening = [fallback, ...basisComments(plan, first, change), unusedComment(options, plan, asked)];
  if (stated?.hasCapacityColumn() && !after.capacity)
    opening.push('Kolumnen Effekt i efter används inte. Val "effekt efter=" sätter effekten.');
  const rows = Array.from({ length: years }, (_, at): SavingRow => {
    const saving = at === 0 ? first : attempt(() => savingIn(at));
    const comments = saving instanceof FjvError ? [saving.reason] : savingComments(plan, saving);
    return {
      label: (terms.year ?? 1) + at,
      saving,
      comment: joinComments([...(at === 0 ? opening : []), ...comments]),
    };
  });
  return { plan, change, rows, doubts: choices.doubts };
}
