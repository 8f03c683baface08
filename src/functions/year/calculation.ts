import type { Statement } from "../../engine/billing/statement";
import { priceYear, type YearCost, type YearRequest } from "../../engine/billing/year-cost";
import { yearStatement } from "../../engine/billing/year-statement";
import { needsOf } from "../../engine/charges";
import type { Measures } from "../../engine/charges/measures";
import { warning, type Note } from "../../engine/note";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { CAPACITY } from "../../input/fields/quantities";
import { measureKeys, measureReader, namedFields } from "../../input/measures/read-measures";
import { measureCells, readGivenCapacity } from "../../input/months/month-figures";
import { asksForEstimate, YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import { readYearFigures, readYearFlow } from "../../input/months/year-use";
import { shareChoices, TABLE_OPTIONS, type TableChoices } from "../../input/table/choices";
import { singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readOptions, type Options } from "../../input/values/options";
import { isBlank } from "../../input/values/text";
import { readChoicesWith } from "../shared/list-choices";
import { listsAtHand } from "../shared/list-range";
import { pickList } from "../shared/price-list";
import { readYearTerms, RISE_OPTIONS, TERM_OPTIONS } from "../shared/year-terms";

export interface CalculatedYear extends YearCost {
  /** On how the arguments were read. */
  readonly readingNotes: readonly Note[];
}

/** The arguments that describe one building's year. */
export interface YearArguments {
  readonly use: Argument;
  readonly capacity: Argument;
  readonly flow?: Argument;
  readonly choices: readonly [use: TableChoices, flow: TableChoices];
}

export interface ReadYear {
  readonly request: YearRequest;
  /** Those in a month table's own columns. */
  readonly ownMeasures?: Measures;
  readonly hasCapacityColumn: () => boolean;
  readonly notes: readonly Note[];
}

export function readYearRequest(
  history: PriceHistory,
  lists: readonly PriceList[],
  options: Options<string>,
  given: YearArguments,
): ReadYear {
  const settings = yearOptionsOf(options);
  const [useChoices, flowChoices] = given.choices;
  const cell = singleCell(given.capacity, "Effekt", "Många kunder räknas med FJV.PORTFOLJ.");
  const figures = readYearFigures(given.use, settings, useChoices);

  // A month table's own columns stand in for omitted arguments, where the list has a use for them.
  const takesTables = isBlank(cell) && history.some((list) => list.needsCapacity || list.highestCapacity);
  const capacity = asksForEstimate(cell)
    ? undefined
    : takesTables
      ? figures.capacity()
      : readGivenCapacity({ cell, column: undefined });
  const use = figures.use(capacity ?? {}, newestOf(history).capacityRule.unit);
  const { cellFor } = figures;
  const flow =
    readYearFlow(given.flow, use, flowChoices) ??
    (cellFor && needsOf(history).includes("flöde") ? figures.flow() : undefined);
  const cells = cellFor && measureCells(namedFields(lists))(cellFor);
  const request = {
    use,
    ...(capacity ?? { capacity: settings.estimate }),
    flow,
    allowZeros: settings.allowZeros,
    measures: measureReader(options)(cells),
  };
  return {
    request,
    ownMeasures: cells && measureReader({})(cells),
    hasCapacityColumn: () => !!cellFor?.(CAPACITY),
    notes: figures.notes,
  };
}

export function calculateYear(
  priceList: Argument,
  use: Argument,
  capacity: Argument,
  flow: Argument,
  optionsArgument: Argument,
): CalculatedYear {
  const lists = listsAtHand(priceList);
  const options = readOptions(
    optionsArgument,
    [...YEAR_OPTIONS, ...TERM_OPTIONS, ...RISE_OPTIONS, ...TABLE_OPTIONS],
    measureKeys(lists),
  );
  const terms = readYearTerms(options);
  const { history, fallback } = pickList(priceList, options.lista, { isDated: terms.year !== undefined });
  const forAll = readChoicesWith(lists, options);
  const choices = shareChoices(forAll, [use, flow]);
  const { request, notes } = readYearRequest(history, lists, options, { use, capacity, flow, choices });
  const cost = priceYear(history, request, terms);
  return {
    ...cost,
    readingNotes: [...notes, ...forAll.doubts.notes, ...(fallback ? [warning(fallback)] : [])],
  };
}

/** The year line by line, with all that it rests on. */
export function specify(year: CalculatedYear, basis: VatBasis): Statement {
  const statement = yearStatement(year, basis);
  return { ...statement, notes: [...statement.notes, ...year.readingNotes] };
}
