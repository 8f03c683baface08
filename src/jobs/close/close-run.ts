import { raisedBy } from "../../engine/billing/price-rise";
import {
  ALL_MONTHS,
  lastDayOf,
  monthOfYearOf,
  yearOf,
  type Month,
  type MonthOfYear,
} from "../../engine/calendar";
import { attempt, FjvError, refusal, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { shortMonthName } from "../../engine/swedish";
import { closeAll, type CustomerClose } from "../../functions/forecast/calculation";
import { unknownInWords } from "../../functions/forecast/join";
import { mapInSteps, stretch, withinSteps, type Steps } from "../../input/steps";
import type { Range } from "../../input/values/cell";
import { assumptionOptions, readAssumptions, type Assumptions } from "../buildings/assumptions";
import { unpricedBuilding } from "../buildings/building-page";
import { listsArgument, type Building } from "../buildings/buildings";
import { forecastCells, SKIP_UNKNOWN, type Closes } from "../buildings/forecast-cells";
import { lastMonthIn, readAllOutcome, weatherFinder } from "../buildings/outcome-tables";
import { groupBy, sumOf, type Grouping } from "../buildings/subtotals";
import type { UnpricedRow } from "../shared/unpriced-row";
import { describeAges } from "../price-lists/list-age";
import type { ChartData } from "../shared/chart";
import type { TableSource } from "../sheets/sources";
import { joinOptions } from "../workbook/corrections";
import { monthsOf } from "../workbook/derived-tables";
import { optionsWith } from "../workbook/join-corrections";
import { joinSources } from "./both-sources";
import { adoptedAmounts, CAUSES, splitDeviation, type Cause, type Split } from "./causes";
import type { CloseInput } from "./close-input";

export const FIGURE_NAMES = {
  budgetToDate: "Budget hittills",
  outcome: "Utfall",
  deviation: "Avvikelse",
  billed: "Fakturerat",
  accrued: "Upplupet",
  budget: "Budget helår",
  forecast: "Prognos helår",
} as const;

export type CloseFigure = keyof typeof FIGURE_NAMES;

export interface BuildingClose extends Split {
  readonly building: Building;
  /** Against the adopted budget, if there is one. Without amounts in the outcome, nothing is billed or accrued. */
  readonly figures: Readonly<Record<CloseFigure, Exact | undefined>>;
  readonly monthsWithoutInvoice: readonly MonthOfYear[];
  readonly comment: string;
  /** The budget, and the outcome or forecast, from January. */
  readonly months: readonly (readonly [budget: Exact, forecast: Exact])[];
}

/** A table that PROGNOS is given, the `val` that it needs there, and what PROGNOS returns. */
export interface ForecastCall {
  readonly source: TableSource;
  readonly options: string;
  readonly table: Range;
}

export interface CloseResult {
  readonly input: CloseInput;
  readonly month: Month;
  readonly assumptions: Assumptions;
  readonly outcome: ForecastCall;
  /** The tables that `outcome` is a summary of, where it joins two. */
  readonly joined: readonly TableSource[];
  /** Its table is for the whole year. `sold` are its buildings that the workbook no longer has, which are left out. */
  readonly adopted?: ForecastCall & { readonly sold?: string };
  readonly closed: readonly BuildingClose[];
  readonly unpriced: readonly UnpricedRow[];
  readonly hasAmounts: boolean;
  /** Those that the close has: price only against an adopted budget, and so on. */
  readonly causes: readonly Cause[];
  readonly grouping?: Grouping<BuildingClose>;
  readonly chart: ChartData;
  /** Names in the outcome that no building has. They are left out. */
  readonly unknown?: string;
  readonly weatherFault?: string;
  readonly oldPrices?: string;
}

export const totalFigure = (closed: readonly BuildingClose[], figure: CloseFigure): Exact =>
  sumOf(closed, ({ figures }) => figures[figure]);
export const totalCause = (closed: readonly BuildingClose[], cause: Cause): Exact =>
  sumOf(closed, ({ causes }) => causes[cause]);

function latestMonth({ buildings }: CloseInput, sources: readonly TableSource[]): Month {
  const months = sources.flatMap(
    (source) => lastMonthIn(readAllOutcome(source, listsArgument(buildings)).entries) ?? [],
  );
  if (months.length > 0) return Math.max(...months);
  throw new FjvError("Det finns ingen månad med förbrukning. Lägg till årets fakturor eller mätvärden.");
}

function buildingClose(
  closes: Closes,
  building: Building,
  close: CustomerClose,
  adopted: CustomerClose | undefined,
  weather: ReturnType<typeof weatherFinder>,
): BuildingClose {
  const budgetToDate = adopted ? adoptedAmounts(adopted, closes.closedMonths) : close.budgetToDate;
  const { outcome, billed, accrued, forecast, comment, months } = close;
  return {
    ...splitDeviation(closes, close, adopted, weather(building)),
    building,
    figures: {
      budget: adopted ? adoptedAmounts(adopted, 12) : close.budget,
      budgetToDate,
      outcome,
      deviation: outcome.minus(budgetToDate),
      billed,
      accrued,
      forecast,
    },
    monthsWithoutInvoice: months.flatMap(({ lacksInvoice, monthOfYear }) =>
      lacksInvoice ? monthOfYear : [],
    ),
    comment,
    months: months.map((month, at) => [
      adopted ? (adopted.months[at]?.billed ?? Exact.ZERO) : month.budget.total,
      month.forecast.total,
    ]),
  };
}

function chartOf(closed: readonly BuildingClose[]): ChartData {
  const series = ["Budget", "Utfall och prognos"].map((name, side) => ({
    name,
    values: ALL_MONTHS.map((at) => sumOf(closed, ({ months }) => months[at]?.[side]?.round(2)).toNumber()),
  }));
  return { labels: ALL_MONTHS.map(shortMonthName), series, isSideBySide: true, unit: "kr" };
}

export function* runClose(input: CloseInput): Steps<CloseResult> {
  const { buildings, invoices, skipsUnknown } = input;
  const meters = input.meters && monthsOf(input.meters);
  const month =
    input.month ??
    latestMonth(
      input,
      [invoices, meters].filter((source) => !!source),
    );
  const [year, closedMonths] = [yearOf(month), monthOfYearOf(month) + 1];
  const assumptions = readAssumptions(input.form, buildings.all, year);
  const optionsFor = (tables: { invoices?: TableSource; meters?: TableSource }): string =>
    optionsWith("", { customers: buildings.source, ...tables });
  const closeOn = (source: TableSource, options: string, until = closedMonths): Steps<Closes> =>
    closeAll(
      {
        customers: buildings.source.rows,
        outcome: source.rows,
        year,
        priceList: listsArgument(buildings),
        options: joinOptions(`till=${until}`, assumptionOptions(assumptions), SKIP_UNKNOWN, options),
      },
      assumptions.basis,
    );

  const invoiced = invoices && (yield* stretch(closeOn(invoices, optionsFor({ invoices })), 0, 0.3));
  const metered =
    meters && (yield* stretch(closeOn(meters, optionsFor({ meters })), invoices ? 0.3 : 0, 0.4));
  const strangers = [invoiced, metered].flatMap((each) => each?.unknown ?? []);
  const unknown = strangers.length > 0 ? unknownInWords(strangers) : undefined;
  if (unknown && !skipsUnknown)
    throw refusal(
      `Utfallet har ${unknown}, som inte finns bland fastigheterna. Lägg till fastigheten eller rätta stavningen.`,
      { option: SKIP_UNKNOWN },
    );
  const both = invoiced && metered && joinSources(buildings, invoiced, metered);
  const options = both ? optionsFor({}) : optionsFor({ invoices, meters });
  const closes = both ? yield* stretch(closeOn(both, options), 0.4, 0.5) : ((invoiced ?? metered) as Closes);

  const table = input.adopted.get(year);
  if (table instanceof FjvError) throw table;
  const adopted =
    table &&
    (yield* withinSteps(
      `Den antagna budgeten i ${table.origin}`,
      stretch(closeOn(table, optionsFor({}), 12), 0.5, 0.7),
    ));
  if (table && !adopted?.billedBasis)
    throw new FjvError(
      `Den antagna budgeten i ${table.origin} saknar kolumnen Belopp. Återställ den, eller anta budgeten igen.`,
    );
  const found = attempt(() => weatherFinder(input.weather));
  const weather = found instanceof FjvError ? weatherFinder(undefined) : found;

  const unpriced: UnpricedRow[] = [];
  const lists = new Set<Parameters<typeof raisedBy>[0]>();
  const closing = mapInSteps([...buildings.all.entries()], ([at, building]) => {
    const [close, fixed] = [closes.rows[at]?.close as CustomerClose | FjvError, adopted?.rows[at]?.close];
    if (close instanceof FjvError) return void unpriced.push(unpricedBuilding(buildings, building, close));
    if (fixed instanceof FjvError)
      throw new FjvError(`Den antagna budgeten för ${building.name} går inte att läsa. ${fixed.reason}`);
    for (const { slice } of close.forecastSlices.slice(-1)) if (!raisedBy(slice.list)) lists.add(slice.list);
    return within(building.name, () => buildingClose(closes, building, close, fixed, weather));
  });
  const closed = (yield* stretch(closing, 0.7, 1)).filter((each) => !!each);
  const hasCause = { weather: !!input.weather, use: true, capacity: true, price: !!adopted, holdings: false };
  return {
    input,
    month,
    assumptions,
    outcome: {
      source: both ?? invoices ?? (meters as TableSource),
      options: joinOptions(skipsUnknown && SKIP_UNKNOWN, options),
      table: forecastCells(closes),
    },
    joined: both && invoices && meters ? [invoices, meters] : [],
    adopted: table &&
      adopted && {
        source: table,
        options: joinOptions(SKIP_UNKNOWN, optionsFor({})),
        table: forecastCells(adopted),
        sold: adopted.unknown.length > 0 ? unknownInWords(adopted.unknown) : undefined,
      },
    closed,
    unpriced,
    hasAmounts: !!closes.billedBasis,
    causes: CAUSES.filter((cause) => hasCause[cause] || closed.some(({ causes }) => !causes[cause].isZero())),
    grouping: groupBy(closed, input.groupBy),
    chart: chartOf(closed),
    unknown,
    weatherFault: found instanceof FjvError ? found.reason : undefined,
    oldPrices: describeAges([...lists], lastDayOf(month))?.full,
  };
}
