import { yearOf } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { firstBilledDay, readBillingTime } from "../../functions/capacity/settings";
import { reviseCustomers } from "../../functions/revision/calculation";
import {
  revisionTable,
  type RevisedCapacity,
  type RevisedCustomer,
  type Revision,
} from "../../functions/revision/result";
import { attemptSteps, type Steps } from "../../input/steps";
import type { Cell, Range } from "../../input/values/cell";
import { textOf } from "../../input/values/text";
import { describeAges, type ListAges } from "../price-lists/list-age";
import { listArgument, type TableSource } from "../sheets/sources";
import { degreeDaysOf, monthsOf, temperaturesOf } from "../workbook/derived-tables";
import { optionsWith } from "../workbook/join-corrections";
import { monthsCovered, readingOf } from "../workbook/table-reading";
import type { RevisionInput } from "./revision-input";

/** Counted from REVIDERING's cells, as the sheet's formulas count them. */
export interface RevisionCounts {
  readonly raised: number;
  readonly lowered: number;
  /** Also those whose old capacity stays for want of a new one. */
  readonly kept: number;
  /** They had none before. */
  readonly first: number;
  readonly failed: number;
  /** They have a capacity, but are missing from `revenueChange`. */
  readonly unpriced: number;
}

export interface RevisionSummary {
  readonly input: RevisionInput;
  /** The arguments that are not given to REVIDERING as they stand in `input`. */
  readonly call: {
    readonly history: TableSource;
    readonly weather: TableSource | string | null;
    readonly options: string;
  };
  readonly table: Range;
  readonly counts: RevisionCounts;
  /** Where no customer could be revised: the latest billing year that the meter values reach to. */
  readonly betterYear?: number;
  /** The largest change in kronor first. */
  readonly customers: readonly RevisedCustomer[];
  /** Those with a row error, and those whose old capacity stays for want of meter values. */
  readonly unrevised: readonly RevisedCustomer[];
  /** Those whose list has no method, so that there is nothing to revise. */
  readonly agreed: number;
  readonly ages?: ListAges;
  readonly revenueChange: Exact;
}

export function customerLabel({ name, site, rowNumber }: RevisedCustomer): string {
  return [...new Set([textOf(name), site])].filter(Boolean).join(", ") || `Rad ${rowNumber}`;
}

export function revisedCapacity({ outcome }: RevisedCustomer): RevisedCapacity | undefined {
  return outcome instanceof FjvError || outcome.derived instanceof FjvError ? undefined : outcome;
}

export const isAgreed = ({ outcome }: RevisedCustomer): boolean =>
  !(outcome instanceof FjvError) && outcome.isAgreed;

export function costChange(customer: RevisedCustomer): Exact | undefined {
  const change = revisedCapacity(customer)?.costChange;
  return change instanceof Exact ? change : undefined;
}

function describeListAges(revised: readonly RevisedCapacity[], year: Cell): ListAges | undefined {
  const time = readBillingTime(year);
  const lists = new Set(revised.flatMap(({ derived }) => (derived instanceof FjvError ? [] : derived.list)));
  return time && describeAges([...lists], firstBilledDay(time));
}

function countMoves([, ...rows]: Range): RevisionCounts {
  const count = (test: (cells: readonly Cell[]) => boolean): number => rows.filter(test).length;
  const moved = (sign: number): number =>
    count(([, , , change]) => typeof change === "number" && Math.sign(change) === sign);
  return {
    raised: moved(1),
    lowered: moved(-1),
    kept: moved(0),
    first: count(([, , after, change]) => typeof after === "number" && change === ""),
    failed: count(([, , after]) => after instanceof Error),
    unpriced: count(([, , after, , cost]) => typeof after === "number" && typeof cost !== "number"),
  };
}

function callFor({
  customers,
  meters,
  weather,
  correction,
  options,
}: RevisionInput): RevisionSummary["call"] {
  const history = correction === "days" ? meters : monthsOf(meters);
  const index = weather && (correction === "days" ? temperaturesOf(weather) : degreeDaysOf(weather));
  return {
    history,
    weather: correction === "corrected" ? "korrigerad" : (index ?? null),
    options: optionsWith(options, { customers, meters: history, weather: index }),
  };
}

function* revise(input: RevisionInput, call: RevisionSummary["call"], year: Cell): Steps<Revision> {
  const { history, weather, options } = call;
  const priceList = input.list ? listArgument(input.list) : null;
  const tables = {
    customers: input.customers.rows,
    history: history.rows,
    weather: weather && listArgument(weather),
  };
  return yield* reviseCustomers({ ...tables, year, priceList, options });
}

const customersIn = (revision: Revision): RevisedCustomer[] =>
  revision.filter((entry) => typeof entry !== "string");

/** The year after the meter values end, or failing that the year they end in, if it revises anyone. */
function* findBetterYear(input: RevisionInput, call: RevisionSummary["call"]): Steps<number | undefined> {
  const last = monthsCovered(input.meters, readingOf("meters", input.meters))?.last;
  for (const year of last === undefined ? [] : [yearOf(last) + 1, yearOf(last)]) {
    const revision = year === input.year ? [] : yield* attemptSteps(revise(input, call, year));
    if (!(revision instanceof FjvError) && customersIn(revision).some(revisedCapacity)) return year;
  }
  return undefined;
}

export function* runRevision(input: RevisionInput): Steps<RevisionSummary> {
  const call = callFor(input);
  const revision = yield* revise(input, call, input.year);
  const all = customersIn(revision);
  const revised = all.flatMap((customer) => revisedCapacity(customer) ?? []);
  const sized = all.map((customer) => ({ customer, size: costChange(customer)?.abs().toNumber() ?? -1 }));
  const table = revisionTable(revision);
  return {
    input,
    call,
    table,
    counts: countMoves(table),
    betterYear: revised.length === 0 ? yield* findBetterYear(input, call) : undefined,
    customers: sized.sort((a, b) => b.size - a.size).map(({ customer }) => customer),
    unrevised: all.filter((customer) => !revisedCapacity(customer) && !isAgreed(customer)),
    agreed: all.filter(isAgreed).length,
    ages: describeListAges(revised, input.year),
    revenueChange: Exact.sum(all.flatMap((customer) => costChange(customer) ?? [])),
  };
}
