import { formatCapacity } from "../../engine/capacity/rule";
import { FjvError } from "../../engine/error";
import { formatNumber } from "../../engine/swedish";
import type { DerivedCapacity } from "../../functions/capacity/calculation";
import type { RevisedCustomer } from "../../functions/revision/result";
import { matchesQuery } from "../price-lists/list-search";
import { customerLabel, revisedCapacity } from "./revision-run";

export function describeMove({ outcome }: RevisedCustomer): string {
  if (outcome instanceof FjvError) return outcome.reason;
  const { before, after, unit, derived, isHeld, comment } = outcome;
  if (derived instanceof FjvError || isHeld) return comment;
  const from = before ? `${formatNumber(before, 1)} → ` : "Nytt värde: ";
  return `${from}${formatCapacity(after.round(1), unit)}. ${comment}`.trim();
}

export function derivationOf(customer: RevisedCustomer): DerivedCapacity | undefined {
  const derived = revisedCapacity(customer)?.derived;
  return derived instanceof FjvError ? undefined : derived;
}

/** Without a search, those that were revised. */
export const findCustomers = (customers: readonly RevisedCustomer[], search: string): RevisedCustomer[] =>
  customers.filter((customer) =>
    search.trim() ? matchesQuery(search, [customerLabel(customer)]) : revisedCapacity(customer),
  );
