import { groupBy } from "../../../engine/audit/grouping";
import { haveSameVariablePrices, yearlyFees } from "../../../engine/billing/yearly-fees";
import { monthContaining, type Month, type Period } from "../../../engine/calendar";
import { billedCapacity } from "../../../engine/capacity/billed-capacity";
import { fromKilowatts, toKilowatts, type CapacityRule } from "../../../engine/capacity/rule";
import { Exact } from "../../../engine/exact";
import { monthLabel } from "../../../engine/swedish";
import type { PriceList } from "../../../engine/tariff/price-list";
import type { VatBasis } from "../../../engine/vat";
import { openLedger, type Ledger } from "../../../functions/audit/ledger";
import { readAuditOptions } from "../../../functions/audit/reading";
import type { DerivedCapacity } from "../../../functions/capacity/calculation";
import type { CorrectionRequest } from "../../../functions/correction/request";
import { measureReader } from "../../../input/measures/read-measures";
import { readYearlyTotal } from "../../../input/months/year-use";
import { readCapacityAmount } from "../../../input/price-table/capacity-values";
import { finish } from "../../../input/steps";
import { historyInputsOf, type HistoryValues } from "../../capacity/history-values";
import { emptyFields, typedFigures } from "../../shared/needs";
import { typedCell } from "../../shared/typed-cell";
import { listArgument, type TableSource } from "../../sheets/sources";
import { outcomeOf, type Outcome } from "../case/outcome";
import {
  correct,
  correctDays,
  listsOf,
  type Correction,
  type Repriced,
} from "../correction/corrected-invoices";
import { ledgerOf } from "../customer/accounts";
import type { KnownCustomer } from "../customer/known-figures";
import {
  billedMonths,
  capacityNeeds,
  deriveForMonths,
  LABELS,
  spanOf,
  type CapacityNeeds,
  type Derivations,
  type DisputeValues,
} from "./capacity-form";

export interface CapacityInput {
  readonly values: DisputeValues;
  readonly history: HistoryValues;
  readonly lists: string | TableSource;
  /** Without her, the months are priced on the typed figures. */
  readonly customer?: KnownCustomer;
}

export type Agreement = "equal" | "rounded" | "within-dead-band" | "differs";

export interface BilledMonths {
  readonly span: Period;
  readonly ledger: Ledger;
  /** Of the invoices whose effekt is wrong. */
  readonly correction: Correction;
  /** The others that do not follow the list. They may be priced on another effekt than they state. */
  readonly misbilled: readonly Repriced[];
}

/** Capacities are in the unit of `list`, the last one that was billed by. */
export interface CapacityDispute {
  readonly list: PriceList;
  readonly basis: VatBasis;
  readonly billed: Exact;
  readonly right: Exact;
  /** The right capacity that was given lies below the list's minimum, which took its place. */
  readonly isRaised: boolean;
  /** Absent where the right capacity was given. */
  readonly derived?: DerivedCapacity;
  readonly agreement: Agreement;
  readonly billedFees: Exact;
  readonly rightFees: Exact;
  /** Absent until the months are given. */
  readonly months?: BilledMonths;
  /** Why the amounts are not the whole difference. */
  readonly lack?: "other-level" | "below-minimum";
}

/** A derived capacity is seldom the billed one to the last decimal. */
function agreementOf(billed: Exact, right: Exact, { deadBand }: CapacityRule, isDerived: boolean): Agreement {
  // A letter writes two decimals, and could not show a smaller difference.
  if (billed.round(2).equals(right.round(2))) return "equal";
  if (!isDerived) return "differs";
  if ([0, 1].some((decimals) => right.round(decimals).equals(billed))) return "rounded";
  return deadBand && !right.minus(billed).abs().isAbove(billed.times(deadBand))
    ? "within-dead-band"
    : "differs";
}

/** The months as invoices without use, so that only their fees differ. */
function feesAsInvoices(
  { values, lists }: CapacityInput,
  needs: CapacityNeeds,
  months: readonly Month[],
  kilowatts: Exact,
): Ledger {
  const figures = typedFigures(needs.asked, values.figures, "label");
  const header = ["Månad", "Förbrukning (kWh)", "Flöde (m³)", "Effekt (kW)", ...Object.keys(figures)];
  const rows = months.map((month) => [
    monthLabel(month),
    0,
    0,
    kilowatts.toNumber(),
    ...Object.values(figures).map(typedCell),
  ]);
  const settings = { ...readAuditOptions("nollor=ja", needs.history, []), needsAmounts: false };
  return finish(openLedger([header, ...rows], listArgument(lists), settings));
}

/** A month's right kW for the billed kW, or nothing if that stands. */
type RightIn = (month: Month, billed?: Exact) => Exact | undefined;

const withCapacity = (value: Exact): CorrectionRequest => ({ capacity: { value, hasUnit: true } });

/** A revision may lie within the span, so the invoices are corrected in groups with the same right effekt. */
function correctEach(inSpan: Correction, ledger: Ledger, rightIn: RightIn): Correction {
  const wrong = [...inSpan.invoices, ...inSpan.repeats].flatMap(({ row, before }) => {
    const quantities = before?.quantities;
    const days = quantities?.feePeriod ?? quantities?.period;
    const value = days && rightIn(monthContaining(days.first), quantities?.kilowatts);
    return value ? { row, value } : [];
  });
  const parts = groupBy(wrong, ({ value }) => value.toNumber()).map(
    (group) => [ledgerOf(ledger, group), withCapacity(group[0].value)] as const,
  );
  const correction = correct(parts, inSpan.basis);
  return { ...correction, faulty: [...inSpan.faulty, ...correction.faulty] };
}

function disputeOn(
  input: CapacityInput,
  needs: CapacityNeeds,
  months: readonly Month[],
  derivations?: Derivations,
): CapacityDispute {
  const { values, customer } = input;
  const { basis } = values;
  const span = spanOf(months);
  const list = (!span && derivations?.latest.list) || needs.list;
  const rule = list.capacityRule;
  const read = (key: "billed" | "right"): { given: Exact; due: Exact } => {
    const given = readCapacityAmount(typedCell(values[key]), LABELS[key], rule.unit);
    return { given, due: billedCapacity(list, given, `Rätta fältet ${LABELS[key]}.`) ?? given };
  };
  const inOwnUnit = ({ derivation }: DerivedCapacity): Exact =>
    fromKilowatts(toKilowatts(derivation.value, derivation.rule.unit), rule.unit);
  const billed = read("billed");
  const right = derivations ? inOwnUnit(derivations.latest) : read("right").due;
  const rightIn = (month: Month, kilowatts = Exact.ZERO): Exact | undefined => {
    const value = derivations ? inOwnUnit(derivations.inMonth(month)) : right;
    const isWrong =
      agreementOf(fromKilowatts(kilowatts, rule.unit), value, rule, !!derivations) === "differs";
    return isWrong ? toKilowatts(value, rule.unit) : undefined;
  };

  const figures = typedFigures(needs.asked, values.figures, "name");
  const typedUse = typedCell(figures.årsförbrukning ?? "");
  const kilowatts = toKilowatts(billed.given, rule.unit);
  const yearlyUse =
    typedUse === null ? undefined : readYearlyTotal(typedUse, "Årsförbrukning", kilowatts, false);
  const measures = measureReader({})((name) => ({ cell: typedCell(figures[name] ?? "") }));
  const feesAt = (capacity: Exact, on = list): ReturnType<typeof yearlyFees> =>
    yearlyFees(on, capacity, yearlyUse, basis, measures);
  const changesLevel = (on: PriceList, to: Exact): boolean =>
    !haveSameVariablePrices(feesAt(billed.given, on).level, feesAt(to, on).level);

  const ledger = span && (customer?.ledger ?? feesAsInvoices(input, needs, months, kilowatts));
  const inSpan =
    ledger && correctDays(ledger, { ...withCapacity(toKilowatts(right, rule.unit)), days: span }, basis);
  const correction = inSpan && correctEach(inSpan, ledger, rightIn);
  const misbilled = (inSpan?.invoices ?? []).filter(
    (each) => each.misbilled && !correction?.invoices.some(({ row }) => row === each.row),
  );
  const lastBilled = customer && inSpan?.invoices.at(-1)?.before.quantities.kilowatts;
  const asBilled = lastBilled ? fromKilowatts(lastBilled, rule.unit) : billed.given;
  if (!customer && correction?.faulty[0]?.fault) throw correction.faulty[0].fault;
  const isOnInvoices = !!customer && !!correction;
  const isOtherLevel = correction
    ? correction.invoices.some((each) =>
        listsOf([each]).some((on) =>
          changesLevel(on, fromKilowatts(each.after.quantities.kilowatts ?? kilowatts, on.capacityRule.unit)),
        ),
      )
    : changesLevel(list, right);
  const isBelowMinimum = !!correction && billed.given.isBelow(billed.due);
  return {
    list,
    basis,
    billed: asBilled,
    right,
    isRaised: !derivations && right.isAbove(read("right").given),
    derived: derivations?.latest,
    agreement: correction?.invoices[0] ? "differs" : agreementOf(asBilled, right, rule, !!derivations),
    billedFees: feesAt(asBilled).amount.round(2),
    rightFees: feesAt(right).amount.round(2),
    months: span && ledger && correction && { span, ledger, correction, misbilled },
    lack: isOnInvoices
      ? undefined
      : isOtherLevel
        ? "other-level"
        : isBelowMinimum
          ? "below-minimum"
          : undefined,
  };
}

export const capacityDispute = (input: CapacityInput): Outcome<CapacityDispute> =>
  outcomeOf<CapacityDispute>(() => {
    const { values, lists } = input;
    const months = billedMonths(values);
    const needs = capacityNeeds(values, lists);
    const isDerived = needs.canDerive && values.source === "history";
    const inputs = isDerived ? historyInputsOf(input.history, needs.list) : undefined;
    const isRolling = needs.list.capacityRule.revision === "rullande";
    const derivations =
      typeof inputs === "object"
        ? deriveForMonths(listArgument(lists), inputs, months, isRolling)
        : undefined;
    const missing = emptyFields({
      [LABELS.billed]: values.billed,
      ...typedFigures(needs.asked, values.figures, "label"),
      ...(!isDerived && { [LABELS.right]: values.right }),
    });
    if (missing[0]) return { missing };
    return typeof inputs === "string"
      ? { waitsFor: inputs }
      : { result: disputeOn(input, needs, months, derivations) };
  });
