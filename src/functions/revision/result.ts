import type { CapacityUnit } from "../../engine/capacity/rule";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import type { Cell, Range } from "../../input/values/cell";
import type { DerivedCapacity } from "../capacity/from-history";
import { cellOf, emptyRow, moneyHeaders } from "../shared/cells";

export interface RevisedCapacity {
  readonly unit: CapacityUnit;
  readonly before?: Exact;
  readonly after: Exact;
  /** Or why the old capacity stays. */
  readonly derived: DerivedCapacity | FjvError;
  /** The old capacity stays, since the new one is within the list's dead band. */
  readonly isHeld: boolean;
  /** The list takes the capacity from the contract. */
  readonly isAgreed: boolean;
  /** Rounded to öre. Absent without an old capacity. */
  readonly costChange?: Exact | FjvError;
  readonly comment: string;
}

export interface RevisedCustomer {
  /** Exactly as given. */
  readonly name: Cell;
  readonly site: string;
  readonly rowNumber: number;
  readonly outcome: RevisedCapacity | FjvError;
}

/** One for each row of `kunder`; only a comment for a row that holds no customer. */
export type Revision = readonly (RevisedCustomer | string)[];

const HEADER = [
  "Kund",
  "Före",
  "Efter",
  "Differens",
  ...moneyHeaders("exkl", "Kostnadsändring"),
  "Kommentar",
];

function revisedRow({ name, outcome }: RevisedCustomer): Cell[] {
  if (outcome instanceof FjvError) return [name, outcome, outcome, outcome, outcome, outcome.reason];
  const { before, after, costChange, comment } = outcome;
  const cost = costChange instanceof FjvError ? costChange : cellOf(costChange);
  return [name, cellOf(before), after.toNumber(), cellOf(before && after.minus(before)), cost, comment];
}

export const revisionTable = (revision: Revision): Range => [
  [...HEADER],
  ...revision.map((customer) =>
    typeof customer === "string" ? emptyRow(HEADER).with(-1, customer) : revisedRow(customer),
  ),
];
