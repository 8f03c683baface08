import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { firstBilledDay, readBillingTime } from "../../functions/capacity/settings";
import { reviseCustomers } from "../../functions/revision/calculation";
import type { RevisedCapacity, RevisedCustomer, Revision } from "../../functions/revision/result";
import type { Steps } from "../../input/steps";
import type { Cell } from "../../input/values/cell";
import { textOf } from "../../input/values/text";
import { describeAges, type ListAges } from "../price-lists/list-age";
import { listArgument, type TableSource } from "../sheets/sources";

/** The arguments of REVIDERING. */
export interface RevisionInputs {
  readonly customers: TableSource;
  readonly history: TableSource;
  readonly year: Cell;
  readonly weather: TableSource | "korrigerad" | null;
  /** Absent where each row names its own. */
  readonly list?: string | TableSource;
  readonly options: string;
}

export interface RevisionSummary {
  readonly inputs: RevisionInputs;
  readonly revision: Revision;
  /** The largest change in kronor first. */
  readonly customers: readonly RevisedCustomer[];
  /** Those with a row error, and those whose old capacity stays for want of a new one. */
  readonly unrevised: readonly RevisedCustomer[];
  /** Revised, but missing from `revenueChange`. */
  readonly unpriced: number;
  readonly ages?: ListAges;
  readonly revenueChange: Exact;
  readonly raised: number;
  readonly lowered: number;
  readonly unchanged: number;
}

export function customerLabel({ name, site, rowNumber }: RevisedCustomer): string {
  return [...new Set([textOf(name), site])].filter(Boolean).join(", ") || `Rad ${rowNumber}`;
}

export function revisedCapacity({ outcome }: RevisedCustomer): RevisedCapacity | undefined {
  return outcome instanceof FjvError || outcome.derived instanceof FjvError ? undefined : outcome;
}

export function costChange(customer: RevisedCustomer): Exact | undefined {
  const change = revisedCapacity(customer)?.costChange;
  return change instanceof Exact ? change : undefined;
}

function describeListAges(revised: readonly RevisedCapacity[], year: Cell): ListAges | undefined {
  const time = readBillingTime(year);
  const lists = new Set(revised.flatMap(({ derived }) => (derived instanceof FjvError ? [] : derived.list)));
  return time && describeAges([...lists], firstBilledDay(time));
}

function summarise(inputs: RevisionInputs, revision: Revision): RevisionSummary {
  const all = revision.filter((customer) => typeof customer !== "string");
  const revised = all.flatMap((customer) => revisedCapacity(customer) ?? []);
  const changes = all.flatMap((customer) => costChange(customer) ?? []);
  const moved = (direction: number): number =>
    revised.filter(({ before, after }) => before && after.compare(before) === direction).length;
  const sized = all.map((customer) => ({ customer, size: costChange(customer)?.abs().toNumber() ?? -1 }));
  return {
    inputs,
    revision,
    customers: sized.sort((a, b) => b.size - a.size).map(({ customer }) => customer),
    unrevised: all.filter((customer) => !revisedCapacity(customer)),
    unpriced: revised.length - changes.length,
    ages: describeListAges(revised, inputs.year),
    revenueChange: Exact.sum(changes),
    raised: moved(1),
    lowered: moved(-1),
    unchanged: moved(0),
  };
}

export function* revisionJob(inputs: RevisionInputs): Steps<RevisionSummary> {
  const { customers, history, year, weather, list, options } = inputs;
  const revision = yield* reviseCustomers({
    customers: customers.rows,
    history: history.rows,
    year,
    weather: weather === null || typeof weather === "string" ? weather : weather.rows,
    priceList: list ? listArgument(list) : null,
    options,
  });
  return summarise(inputs, revision);
}
