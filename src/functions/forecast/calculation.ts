import type { PricedSlice } from "../../engine/billing/slices";
import { calendarYear, supplyInForce } from "../../engine/billing/supply";
import { priceYear, type YearCost } from "../../engine/billing/year-cost";
import { firstDayOf, monthOf } from "../../engine/calendar";
import { toKilowatts } from "../../engine/capacity/rule";
import { attempt, FjvError, refusal, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { actualMonths, type Actual } from "../../engine/forecast/actual-months";
import { closeOf, type Close, type CloseBasis } from "../../engine/forecast/close";
import { closeComments } from "../../engine/forecast/comments";
import { priceForecast } from "../../engine/forecast/forecast-year";
import { formatNumber, listInWords, monthName, periodLabel } from "../../engine/swedish";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import type { VatBasis } from "../../engine/vat";
import { measureKeys, namedFields } from "../../input/measures/read-measures";
import { meterChoices } from "../../input/meter/choices";
import { allowsZeros } from "../../input/months/year-options";
import {
  LONE_CREDIT,
  OUTCOME,
  readOutcomeEntries,
  type ReadEntry,
  type OutcomeEntry,
  type ReadOutcome,
} from "../../input/outcome/outcome-entry";
import { readOutcome } from "../../input/outcome/read-outcome";
import { mapInSteps, stretch, type Steps } from "../../input/steps";
import { shareChoices } from "../../input/table/choices";
import { idKey } from "../../input/table/accounts";
import { dataRows, type Row } from "../../input/table/table";
import { readChoice, readYesOrNo } from "../../input/values/argument";
import type { Argument, Cell } from "../../input/values/cell";
import { option, readOptions } from "../../input/values/options";
import { refuseLikelyMWhMonth } from "../../input/values/slips";
import { BUDGET_OPTIONS, readYearArgument } from "../budget/calculation";
import { joinComments, portfolioWith, rowComment, type Portfolio } from "../portfolio/calculation";
import { readChoicesWith } from "../shared/list-choices";
import { listsAtHand } from "../shared/list-range";
import { NETWORK_RISE_OPTIONS } from "../shared/network-rises";
import { readYearTerms } from "../shared/year-terms";
import { monthsWithValues, readClosedMonths } from "./closed-months";
import { joinOutcome, unknownInWords, unknownRefusal, type JoinedOutcome } from "./join";

export interface ForecastArguments {
  readonly customers: Argument;
  readonly outcome: Argument;
  readonly year: Argument;
  readonly priceList: Argument;
  readonly options: Argument;
}

/** PROGNOS's two tables, read and joined. */
export interface Forecast extends CloseBasis, JoinedOutcome {
  readonly portfolio: Portfolio;
  readonly year: number;
  /** What was assumed about the outcome as a whole. */
  readonly remark: string;
  readonly acceptsSpikes: boolean;
}

/** A customer's budget, and the lists that it is priced on. */
export interface Budgeted {
  readonly history: PriceHistory;
  readonly budgetCost: YearCost;
}

export interface PricedClose extends Close {
  /** The year with the closed months' actual figures. */
  readonly forecastSlices: readonly PricedSlice[];
}

export interface CustomerClose extends Budgeted, PricedClose {
  /** The closed months from January, as they were reported. */
  readonly actual: readonly (Actual | undefined)[];
  readonly comment: string;
}

/** As in a settlement: one side under this share of the other is in MWh. */
const LEAST_SHARE_OF_BUDGET = Exact.ratio(1, 200);

export function* openForecast(given: ForecastArguments, basis: VatBasis): Steps<Forecast> {
  const lists = listsAtHand(given.priceList);
  const options = readOptions(
    given.options,
    ["till", "okända", ...BUDGET_OPTIONS],
    ["spikar", "typ", "kolumn", ...NETWORK_RISE_OPTIONS, ...measureKeys(lists)],
  );
  const year = readYearArgument(given.year);
  const until = option(options, "till", (cell, name) => readClosedMonths(cell, name, year));
  const skipsUnknown = option(options, "okända", (cell, name) =>
    readChoice(cell, name, { "hoppa över": ["hoppaover"] }),
  );
  const [ownFields, allowZeros] = [namedFields(lists), allowsZeros(options)];
  const choices = readChoicesWith(lists, options);
  const [forCustomers, forOutcome] = shareChoices(choices, [given.customers, given.outcome]);
  const terms = readYearTerms(options, year);
  const portfolio = portfolioWith(given.customers, given.priceList, options, terms, lists, forCustomers);
  yield 0.2;
  const { customers } = portfolio;
  const numbers = new Set(dataRows(customers).map((row) => idKey(customers.idOf(row, "customerNumber"))));
  const isCustomerNumber = (cell: Cell): boolean => !!idKey(cell) && numbers.has(idKey(cell));
  const table = readOutcome(given.outcome, {
    choices: meterChoices(options, forOutcome),
    ownFields,
    allowZeros,
    year,
    isCustomerNumber,
  });
  yield 0.8;

  const { first, last } = calendarYear(year);
  const entries = table.entries.filter(
    ({ period }) => period instanceof FjvError || (period.last >= first && period.first <= last),
  );
  const joined = joinOutcome(customers, table, entries, year);
  const unknown = joined.unknown.filter(({ use, hasAmount }) => use !== "none" || hasAmount);
  if (unknown.length > 0 && !skipsUnknown) throw unknownRefusal(customers, table, unknown);
  const strangers = new Set(joined.unknown);
  const known = strangers.size > 0 ? entries.filter((entry) => !strangers.has(entry)) : entries;
  const closedMonths = until ?? monthsWithValues(known, year, allowZeros ? undefined : choices.doubts);
  const firstOpen = firstDayOf(monthOf(year, closedMonths));
  const isBilledAhead = ({ period, hasAmount }: OutcomeEntry): boolean =>
    hasAmount && !(period instanceof FjvError) && period.first >= firstOpen;
  const ahead = until === undefined ? known.find(isBilledAhead) : undefined;
  return {
    portfolio,
    year,
    basis,
    billedBasis: table.billedBasis,
    closedMonths,
    byRow: joined.byRow,
    unknown,
    acceptsSpikes: option(options, "spikar", readYesOrNo) ?? false,
    remark: joinComments([
      table.remark,
      ahead &&
        `Belopp efter den sista månaden med förbrukning, som på rad ${ahead.row} i utfall, räknas inte. Val "till=" stänger fler månader.`,
      table.entries.length > 0 && entries.length === 0 ? `Utfall har inga rader för ${year}.` : "",
      unknown.length > 0 ? `Utfall för ${unknownInWords(unknown)} hoppas över.` : "",
    ]),
  };
}

function monthCheck({ priced, request }: YearCost): (figures: ReadOutcome) => void {
  const { capacity, list } = priced[0]?.slice ?? {};
  const kW = list && capacity && toKilowatts(capacity, list.capacityRule.unit);
  return ({ energy, energyHasUnit = false }) =>
    energy && refuseLikelyMWhMonth({ value: energy, hasUnit: energyHasUnit }, kW, request.use.total);
}

function refuseLikelyMWh({ months }: Close): void {
  const actual = months.filter(({ state }) => state === "actual");
  const used = Exact.sum(actual.map(({ forecast }) => forecast.energy));
  const planned = Exact.sum(actual.map(({ budget }) => budget.energy));
  if (used.isZero() || !used.isBelow(planned.times(LEAST_SHARE_OF_BUDGET))) return;
  throw refusal(
    `Utfallet är ${formatNumber(used)} mot budgetens ${formatNumber(planned, 0)} kWh, och ser ut att vara MWh. Skriv enheten i kolumnens rubrik.`,
    { problem: "unlikely", field: "förbrukning", table: OUTCOME },
  );
}

/** A negative amount beside use is a credit note's, unless a bonus makes the month's cost negative too. */
function refuseLoneCredit({ months }: Close): void {
  const month = months.find(
    ({ state, billed, forecast }) =>
      state === "actual" && billed?.isNegative() && !forecast.energy.isZero() && !forecast.total.isNegative(),
  );
  if (month)
    throw refusal(`Utfall för ${monthName(month.monthOfYear)}: ${LONE_CREDIT.reason}`, LONE_CREDIT.fields);
}

function entryComments(
  forecast: Forecast,
  entries: readonly OutcomeEntry[],
  reported: readonly ReadEntry[],
): string[] {
  const preliminary = reported
    .filter(({ figures }) => figures.isPreliminary)
    .map(({ period }) => periodLabel(period));
  const site = entries[0]?.ids.site ?? null;
  const spikes = entries.flatMap(({ spike, row }) =>
    spike && !forecast.acceptsSpikes ? `Utfall, rad ${row}: ${spike}.` : [],
  );
  return [
    preliminary.length > 0 ? `Fakturan för ${listInWords(preliminary)} är preliminär.` : "",
    ...spikes,
    entries.some(({ ids }) => ids.site !== site && idKey(ids.site) !== idKey(site))
      ? "Utfallet är hämtat från flera anläggningar eller mätare."
      : "",
    ...new Set(entries.map(({ remark = "" }) => remark)),
  ];
}

/** Closes a customer on any months. Call it again with other kWh or effekt to see what each of them costs. */
export function closeOn(
  forecast: Forecast,
  { history, budgetCost }: Budgeted,
  actual: CustomerClose["actual"],
): PricedClose {
  const isAway = budgetCost.priced.length === 0;
  const changesBudget = actual.some((month) => (isAway ? month?.energy?.isZero() === false : month));
  const forecastSlices = changesBudget
    ? within("Med utfallet", () =>
        priceForecast(history, budgetCost.request, forecast.portfolio.terms, actual),
      )
    : budgetCost.priced;
  return { ...closeOf(budgetCost, forecastSlices, actual, forecast), forecastSlices };
}

/** One customer's close, month by month. */
export function closeCustomer(forecast: Forecast, row: Row): CustomerClose | FjvError {
  const { portfolio, year, closedMonths } = forecast;
  return attempt(() => {
    const { history } = portfolio.listOf(row);
    const entries = forecast.byRow.get(row) ?? [];
    const isUsed = entries instanceof FjvError || entries.some(({ use }) => use === "some");
    const request = portfolio.requestOf(row, newestOf(history), isUsed);
    const budgetCost = priceYear(history, request, portfolio.terms);
    if (entries instanceof FjvError) throw entries;
    const check = monthCheck(budgetCost);
    const reported = readOutcomeEntries(entries, history, check);
    const spreading = { year, use: request.use.months, supply: supplyInForce(request.supply, year) };
    const actual = actualMonths(reported, spreading, closedMonths);
    const close = closeOn(forecast, { history, budgetCost }, actual);
    if (!reported.some(({ figures }) => figures.energyHasUnit)) refuseLikelyMWh(close);
    refuseLoneCredit(close);
    const comment = joinComments([
      ...closeComments(close, budgetCost, close.forecastSlices, year),
      ...entryComments(forecast, entries, reported),
      rowComment(portfolio, row, budgetCost),
    ]);
    return { ...close, history, budgetCost, actual, comment };
  });
}

/** The customer or the building, or else the site that its outcome was found by. */
export const labelOf = ({ portfolio: { customers } }: Forecast, row: Row): Cell =>
  customers.nameOf(row) === "" ? (customers.idOf(row, "site") ?? "") : customers.nameOf(row);

export interface ClosedRow {
  readonly row: Row;
  readonly close: CustomerClose | FjvError;
}

/** Every customer's close. PROGNOS itself keeps only the figures, since the months of a long table take much memory. */
export function* closeAll(
  given: ForecastArguments,
  basis: VatBasis,
): Steps<Forecast & { readonly rows: readonly ClosedRow[] }> {
  const forecast = yield* stretch(openForecast(given, basis), 0, 0.4);
  const closing = mapInSteps(dataRows(forecast.portfolio.customers), (row) => ({
    row,
    close: closeCustomer(forecast, row),
  }));
  return { ...forecast, rows: yield* stretch(closing, 0.4, 1) };
}
