import { inListUnit } from "../../engine/capacity/billed-capacity";
import { isWithinDeadBand } from "../../engine/capacity/dead-band";
import { canDerive } from "../../engine/capacity/derivation";
import { describeSpikes } from "../../engine/capacity/spikes";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { isoDate } from "../../engine/swedish";
import { latestStartedBy } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { ROWS_PER_STEP, type Steps } from "../../input/steps";
import type { Row } from "../../input/table/table";
import { textOf } from "../../input/values/text";
import { firstBilledDay } from "../capacity/settings";
import { readRevisionArguments, type RevisionArguments, type RevisionBasis } from "./arguments";
import { commentOnRevision } from "./comment";
import { lastTwelveMonths, priceChange, refuseKilowatts, sumLastTwelveMonths } from "./cost-change";
import { deriveCustomer, type CustomerDerivation, type HistoryMonths } from "./derive-customer";
import { TableFault } from "./read-once";
import type { RevisedCapacity, RevisedCustomer, Revision } from "./result";

/** In the list's unit. A 0 is an empty cell, since nobody is billed for it. */
function readOldCapacity(
  { customers }: RevisionBasis,
  row: Row,
  list: PriceList,
  months: () => HistoryMonths,
): Exact | undefined {
  const { capacity, capacityHasUnit } = customers.capacityOf(row);
  if (capacity && !(capacity instanceof Exact))
    throw new FjvError(
      "Effekt skiljer sig mellan kundens månader. Ange en rad per kund, med den effekt som gäller nu.",
    );
  if (!capacity || capacity.isZero()) return undefined;
  if (!capacityHasUnit && list.capacityRule.unit !== "kW") refuseKilowatts(list, capacity, months().use);
  return inListUnit(list, capacity, capacityHasUnit);
}

function findYearlyUse(
  { customers, asksForYearlyUse }: RevisionBasis,
  row: Row,
  list: PriceList,
  months: () => HistoryMonths,
): Exact | undefined {
  if (!asksForYearlyUse(list)) return undefined;
  return customers.hasUse(row) ? customers.useOf(row).total : sumLastTwelveMonths(months().use);
}

function describeSpikeInYearlyUse(
  { customers, asksForYearlyUse, settings }: RevisionBasis,
  row: Row,
  list: PriceList,
  months: () => HistoryMonths,
): string | undefined {
  if (settings.allowSpikes || !asksForYearlyUse(list) || customers.hasUse(row)) return undefined;
  const { use, spikes } = months();
  if (spikes.size === 0) return undefined;
  return describeSpikes(spikes, lastTwelveMonths(use), "ingår i den årsförbrukning som väljer prisnivå");
}

function compare(
  basis: RevisionBasis,
  row: Row,
  list: PriceList,
  { derived, months }: CustomerDerivation,
): Omit<RevisedCapacity, "comment"> {
  const { capacityRule: rule } = list;
  const before = readOldCapacity(basis, row, list, months);
  if (derived instanceof FjvError) {
    if (!before) throw derived;
    const isAgreed = list.needsCapacity && !canDerive(list);
    return {
      unit: rule.unit,
      before,
      after: before,
      derived,
      isHeld: false,
      isAgreed,
      costChange: Exact.ZERO,
    };
  }
  const { value } = derived.derivation;
  const after = before && isWithinDeadBand(rule, before, value) ? before : value;
  const price = (from: Exact): Exact =>
    from.equals(after)
      ? Exact.ZERO
      : priceChange(list, from, after, findYearlyUse(basis, row, list, months), basis.measuresFor(row));
  return {
    unit: rule.unit,
    before,
    after,
    derived,
    isHeld: !after.equals(value),
    isAgreed: false,
    costChange: before && attempt(() => price(before)),
  };
}

function describeValidity({ validFrom, validTo }: PriceList, day: number): string | undefined {
  if (validFrom !== undefined && day < validFrom)
    return `Prislistan gäller först från ${isoDate(validFrom)}, men används ändå.`;
  return validTo !== undefined && day > validTo
    ? `Prislistan gällde till ${isoDate(validTo)}, men används ändå.`
    : undefined;
}

function reviseRow(basis: RevisionBasis, row: Row): RevisedCapacity {
  const fault = basis.customers.faultOf(row);
  if (fault) throw fault;
  const day = firstBilledDay(basis.time);
  const { history, scope, fallback } = basis.listFor(row);
  const list = latestStartedBy(history, day);
  const derivation = deriveCustomer(basis, row, list, scope.places);
  const revised = compare(basis, row, list, derivation);
  const isPriced = revised.before && !revised.before.equals(revised.after);
  const comments = [
    ...commentOnRevision(revised, basis.time),
    isPriced && describeSpikeInYearlyUse(basis, row, list, derivation.months),
    describeValidity(list, day),
    fallback,
    row.comment,
  ];
  return Object.assign(revised, { comment: comments.filter(Boolean).join(" ") });
}

/** A faulty argument is a row's matter only as long as it serves some other row. */
function refuseUselessTable(customers: readonly RevisedCustomer[]): void {
  const results = customers.map(({ outcome }) => (outcome instanceof FjvError ? outcome : outcome.derived));
  const fault = results.find((result) => result instanceof TableFault);
  if (fault && results.every((result) => result instanceof FjvError)) throw fault;
}

/** The tables' doubts are named once, in the first customer's comment, so that the pane shows them too. */
function withDoubtsNamed(revision: Revision, doubts: string): Revision {
  const at = revision.findIndex((entry) => typeof entry !== "string");
  const first = revision[at];
  if (!doubts || !first || typeof first === "string") return revision;
  const { outcome } = first;
  return revision.with(at, {
    ...first,
    outcome:
      outcome instanceof FjvError
        ? new FjvError(`${outcome.reason} ${doubts}`, outcome.kind, outcome.fields)
        : { ...outcome, comment: `${outcome.comment} ${doubts}`.trim() },
  });
}

export function* reviseCustomers(given: RevisionArguments): Steps<Revision> {
  const basis = readRevisionArguments(given);
  const { rows, nameOf, idOf, has } = basis.customers;
  const revision: Revision[number][] = [];
  for (const row of rows) {
    if (revision.length % (ROWS_PER_STEP / 10) === 0) yield revision.length / rows.length;
    if (row.kind !== "data") {
      revision.push(row.comment ?? "");
      continue;
    }
    const name = has("customer") ? nameOf(row) : (idOf(row, "site") ?? "");
    revision.push({
      name,
      site: textOf(idOf(row, "site") || ""),
      rowNumber: row.number,
      outcome: attempt(() => reviseRow(basis, row)),
    });
  }
  refuseUselessTable(revision.filter((entry) => typeof entry !== "string"));
  for (const doubt of basis.histories.doubts()) basis.doubts.add(doubt);
  return withDoubtsNamed(revision, basis.doubts.comment);
}
