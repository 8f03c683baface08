import { refuseTwoUnits } from "../../engine/billing/capacity-unit";
import { isEstimate, type YearCost, type YearRequest } from "../../engine/billing/year-cost";
import { ALL_MONTHS, dayOf, monthOf, type MonthOfYear } from "../../engine/calendar";
import { inListUnit } from "../../engine/capacity/billed-capacity";
import type { Derivation } from "../../engine/capacity/derivation";
import { describeMethod } from "../../engine/capacity/describe";
import { estimateCapacity } from "../../engine/capacity/estimate";
import { rescaleCapacity } from "../../engine/capacity/rescale";
import { formatCapacity, toKilowatts } from "../../engine/capacity/rule";
import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { methodChange, type MethodChange } from "../../engine/scenario/method-change";
import { formatNumber } from "../../engine/swedish";
import { latestStartedBy, newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { NEW_CAPACITY } from "../../input/fields/quantities";
import { readGivenCapacity, readMonthlyCapacity, type GivenCapacity } from "../../input/months/month-figures";
import type { TableCell } from "../../input/table/row-unit";
import type { Row } from "../../input/table/table";
import { readChoice } from "../../input/values/argument";
import { option } from "../../input/values/options";
import { isBlank, isBlankOrZero } from "../../input/values/text";
import { joinComments, type Portfolio } from "./calculation";

export const CAPACITY_AFTER = "effekt efter";

/** Where the effekt under the new prices comes from. */
export type CapacitySource = "kept" | "converted" | "estimated" | "column";

export interface NewCapacity {
  readonly source: CapacitySource;
  /** The customer's year as the new list prices it. */
  readonly request: YearRequest;
  readonly comment?: string;
}

export interface Move {
  readonly portfolio: Portfolio;
  readonly row: Row;
  readonly before: YearCost;
  readonly current: PriceHistory;
  readonly proposed: PriceHistory;
}

/** The two lists of one month. Without a year, or with one version of each, January's stand for all. */
interface Pair {
  readonly from: PriceList;
  readonly to: PriceList;
  readonly change: MethodChange | FjvError;
}

const KEPT: Partial<Record<MethodChange, string>> = {
  minimum: "Effekten behålls, eftersom bara prislistans lägsta effekt ändras.",
  daily: "Effekten behålls, men den nya prislistan räknar den på ett annat sätt ur dygnsvärden.",
};
const UNUSED_COLUMN = `Ny effekt används inte, eftersom metoden är densamma; val "${CAPACITY_AFTER}=ny" använder den.`;

export const readCapacityAfter = ({ options }: Portfolio): "ny" | "oförändrad" | undefined =>
  option(options, CAPACITY_AFTER, (cell, name) =>
    readChoice(cell, name, { ny: ["nyeffekt"], oförändrad: ["samma", "behall"] }),
  );

function pairsOf({ portfolio, row, current, proposed }: Move): Pair[] {
  const { year } = portfolio.terms;
  const pair = (from: PriceList, to: PriceList): Pair => ({
    from,
    to,
    change: attempt(() =>
      to.needsCapacity
        ? methodChange(from.capacityRule, to.capacityRule, (rule) =>
            portfolio.customers.estimateOf(row).chooseCategory(rule),
          )
        : "none",
    ),
  });
  if (year === undefined || current.length + proposed.length === 2)
    return [pair(newestOf(current), newestOf(proposed))];
  return ALL_MONTHS.map((month) => {
    const day = dayOf(year, month, 15);
    return pair(latestStartedBy(current, day), latestStartedBy(proposed, day));
  });
}

function capacityInColumn({ portfolio, row }: Move): GivenCapacity | undefined {
  const cellIn = portfolio.customers.cellFor(row);
  const first = cellIn(NEW_CAPACITY, 0);
  if (!first || (!first.isMonthly && isBlankOrZero(first.cell))) return undefined;
  const given = attempt(() =>
    first.isMonthly
      ? readMonthlyCapacity(ALL_MONTHS.map((month) => cellIn(NEW_CAPACITY, month) as TableCell))
      : readGivenCapacity(first),
  );
  if (given instanceof FjvError)
    throw new FjvError(given.reason.replace(/^Effekt/, NEW_CAPACITY.label), given.kind, given.fields);
  return given.capacity ? given : undefined;
}

function inMonth({ capacity }: GivenCapacity, month: MonthOfYear): Exact | undefined {
  return capacity instanceof Exact ? capacity : capacity?.[month];
}

const noEstimate = (cause: string): FjvError =>
  refusal(
    `Effekten räknas på ett annat sätt, men går inte att räkna om. ${cause} Fyll i kolumnen Ny effekt, eller ange val "${CAPACITY_AFTER}=oförändrad".`,
    { problem: "missing", field: NEW_CAPACITY.name, option: `${CAPACITY_AFTER}=oförändrad` },
  );

const firstSentence = ({ reason }: FjvError): string => reason.replace(/(?<=\.) \p{Lu}.*/u, "");

function estimateOn({ portfolio, row, before: { request } }: Move, list: PriceList): Derivation {
  const { year } = portfolio.terms;
  const use = year === undefined ? request.use : { ...request.use, firstMonth: monthOf(year, 0) };
  const estimate = attempt(() =>
    estimateCapacity(list, use, portfolio.customers.estimateOf(row), request.allowZeros),
  );
  if (estimate instanceof FjvError) throw noEstimate(firstSentence(estimate));
  if (estimate.unrounded.isZero()) throw noEstimate("Förbrukningen i mätperioden är 0.");
  return estimate;
}

function describeCategory({ portfolio, row }: Move, estimates: readonly Derivation[]): string {
  const name = estimates.find(({ category }) => category?.name)?.category?.name;
  const isGiven = !isBlank(portfolio.customers.categoryOf(row)) || portfolio.options.kategori !== undefined;
  return name && !isGiven ? ` Kategorin antas vara ${name}.` : "";
}

const methodWith = (list: PriceList, { category }: Derivation): string =>
  `${describeMethod(list)}${category ? ` (${formatNumber(category.hours)} timmar)` : ""}`;

const fromAndTo = ({ from, to }: Pair, old: Exact, value: Exact): string =>
  `från ${formatCapacity(old, from.capacityRule.unit)} till ${formatCapacity(value, to.capacityRule.unit)}`;

interface MonthCapacity {
  /** In the new list's unit where it is not kept, and otherwise in the current one's. */
  readonly value: Exact | undefined;
  readonly list: PriceList;
  readonly comment?: string;
}

function converted(move: Move, pair: Pair, old: Exact): MonthCapacity {
  if (pair.change instanceof FjvError) throw noEstimate(firstSentence(pair.change));
  const [from, to] = [estimateOn(move, pair.from), estimateOn(move, pair.to)];
  const value = rescaleCapacity(old, from, to);
  const methods = `${methodWith(pair.to, to)} ersätter ${methodWith(pair.from, from)}`;
  const comment = `Effekten räknas om ${fromAndTo(pair, old, value)}, eftersom ${methods}.`;
  return { value, list: pair.to, comment: comment + describeCategory(move, [from, to]) };
}

function fromColumn(pair: Pair, old: Exact | undefined, value: Exact): MonthCapacity {
  const shown =
    old && !old.equals(value)
      ? `ändras ${fromAndTo(pair, old, value)}`
      : `är ${formatCapacity(value, pair.to.capacityRule.unit)}`;
  return { value, list: pair.to, comment: `Effekten ${shown}, enligt kolumnen Ny effekt.` };
}

const isOtherMethod = ({ change }: Pair): boolean => change !== "none" && change !== "minimum";
const isConvertible = ({ change }: Pair): boolean => change === "method" || change instanceof FjvError;

/** The effekt as given, or as the current list estimated it, in that list's unit. */
function capacityBefore(
  { before: { request, estimate } }: Move,
  list: PriceList,
  month: MonthOfYear,
): Exact | undefined {
  const { capacity, capacityHasUnit } = request;
  if (isEstimate(capacity)) return estimate?.value;
  const given = inMonth({ capacity }, month);
  return given && !given.isZero() ? inListUnit(list, given, capacityHasUnit) : undefined;
}

function withMonths(move: Move, source: CapacitySource, months: readonly MonthCapacity[]): NewCapacity {
  const kW = months.map(({ value, list }) => value && toKilowatts(value, list.capacityRule.unit));
  return {
    source,
    request: { ...move.before.request, capacity: kW.length === 1 ? kW[0] : kW, capacityHasUnit: true },
    comment: months.findLast(({ comment }) => comment)?.comment,
  };
}

function kept({ before, proposed }: Move, comment: string | undefined): NewCapacity {
  const { request } = before;
  const slice = before.priced[0]?.slice;
  const bare = slice?.usage.capacityIn === "bare" ? slice.months[0]?.capacity : undefined;
  if (bare) refuseTwoUnits(before.list, newestOf(proposed), bare);
  return { source: "kept", request, comment };
}

/** An effekt belongs to the method that derived it, so a list that derives it otherwise gets another. */
export function newCapacity(move: Move): NewCapacity {
  const { request } = move.before;
  const wish = readCapacityAfter(move.portfolio);
  const pairs = pairsOf(move);
  const usesColumn = (pair: Pair): boolean => wish === "ny" || isOtherMethod(pair);
  const filled = attempt(() => capacityInColumn(move));
  if (filled instanceof FjvError && pairs.some(usesColumn)) throw filled;
  const column = filled instanceof FjvError ? undefined : filled;
  const isByMonth = pairs.length > 1 || Array.isArray(request.capacity) || Array.isArray(column?.capacity);
  const eachMonth = (
    capacityIn: (pair: Pair, old: Exact | undefined, month: MonthOfYear) => MonthCapacity | undefined,
  ): MonthCapacity[] =>
    (isByMonth ? ALL_MONTHS : [0]).map((month) => {
      const pair = pairs[pairs.length > 1 ? month : 0] as Pair;
      const old = capacityBefore(move, pair.from, month);
      return capacityIn(pair, old, month) ?? { value: old, list: pair.from };
    });

  if (column && pairs.some(usesColumn)) {
    const months = eachMonth((pair, old, month) => {
      const given = usesColumn(pair) ? inMonth(column, month) : undefined;
      return given && fromColumn(pair, old, inListUnit(pair.to, given, column.capacityHasUnit));
    });
    const changed = withMonths(move, "column", months);
    // A bare figure goes on as it was given, so that the new list can question its unit.
    return isByMonth ? changed : { ...changed, request: { ...request, ...column } };
  }
  const unused = column && newestOf(move.proposed).needsCapacity ? UNUSED_COLUMN : undefined;
  if (isEstimate(request.capacity)) {
    return wish === "oförändrad" && move.before.estimate
      ? withMonths(
          move,
          "kept",
          eachMonth(() => undefined),
        )
      : { source: "estimated", request, comment: unused };
  }
  if (wish === "oförändrad") return kept(move, unused);
  if (!request.capacity || !pairs.some(isConvertible)) {
    const { change } = pairs.at(-1) as Pair;
    return kept(move, joinComments([change instanceof FjvError ? undefined : KEPT[change], unused]));
  }
  const months = eachMonth((pair, old) =>
    old && isConvertible(pair) ? converted(move, pair, old) : undefined,
  );
  return withMonths(move, "converted", months);
}
