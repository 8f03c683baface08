import type { Statement } from "../../engine/billing/statement";
import { priceYear, type YearCost } from "../../engine/billing/year-cost";
import { yearStatement } from "../../engine/billing/year-statement";
import { needsOf } from "../../engine/charges";
import { warning, type Note } from "../../engine/note";
import { newestOf } from "../../engine/tariff/price-history";
import type { VatBasis } from "../../engine/vat";
import { measureKeys, measureReader, namedFields } from "../../input/measures/read-measures";
import { measureCells, readGivenCapacity } from "../../input/months/month-figures";
import { asksForEstimate, YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import { readYearFigures, readYearFlow } from "../../input/months/year-use";
import { readTableChoices, shareChoices, TABLE_OPTIONS } from "../../input/table/choices";
import { singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readOptions } from "../../input/values/options";
import { isBlank } from "../../input/values/text";
import { listsAtHand } from "../shared/list-range";
import { pickList } from "../shared/price-list";
import { readYearTerms, RISE_OPTIONS, TERM_OPTIONS } from "../shared/year-terms";

export interface CalculatedYear extends YearCost {
  /** On how the arguments were read. */
  readonly readingNotes: readonly Note[];
}

export function calculateYear(
  priceList: Argument,
  useArgument: Argument,
  capacityArgument: Argument,
  flowArgument: Argument,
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
  const settings = yearOptionsOf(options);
  const named = namedFields(lists);
  const [useChoices, flowChoices] = shareChoices(readTableChoices(options, named), [
    useArgument,
    flowArgument,
  ]);
  const cell = singleCell(capacityArgument, "Effekt", "Många kunder räknas med FJV.PORTFOLJ.");
  const figures = readYearFigures(useArgument, settings, useChoices);

  // A month table's own columns stand in for omitted arguments, where the list has a use for them.
  const takesTables = isBlank(cell) && history.some((list) => list.needsCapacity || list.highestCapacity);
  const given = asksForEstimate(cell)
    ? undefined
    : takesTables
      ? figures.capacity()
      : readGivenCapacity({ cell, column: undefined });
  const use = figures.use(given ?? {}, newestOf(history).capacityRule.unit);
  const { cellFor } = figures;
  const flow =
    readYearFlow(flowArgument, use, flowChoices) ??
    (cellFor && needsOf(history).includes("flöde") ? figures.flow() : undefined);
  const request = {
    use,
    ...(given ?? { capacity: settings.estimate }),
    flow,
    allowZeros: settings.allowZeros,
    measures: measureReader(options)(cellFor && measureCells(named)(cellFor)),
  };
  const cost = priceYear(history, request, terms);
  const doubts = useChoices?.doubts?.notes ?? [];
  return { ...cost, readingNotes: [...figures.notes, ...doubts, ...(fallback ? [warning(fallback)] : [])] };
}

/** The year line by line, with all that it rests on. */
export function specify(year: CalculatedYear, basis: VatBasis): Statement {
  const statement = yearStatement(year, basis);
  return { ...statement, notes: [...statement.notes, ...year.readingNotes] };
}
