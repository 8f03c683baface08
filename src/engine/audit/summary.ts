import { FjvError } from "../error";
import { Exact } from "../exact";
import type { Amount, InvoiceCheck } from "./check-invoice";
import { STATUSES, type Verdict } from "./verdict";

interface Judged extends Verdict {
  readonly billed: Amount | FjvError;
  readonly check: InvoiceCheck | FjvError;
}

export interface Tally {
  readonly name: string;
  readonly count: number;
  readonly billed: Exact;
  readonly difference: Exact;
}

export interface Summary {
  readonly overbilled: Exact;
  readonly underbilled: Exact;
  readonly byStatus: readonly Tally[];
  readonly byFinding: readonly Tally[];
}

const tally = (name: string, invoices: readonly Judged[]): Tally => ({
  name,
  count: invoices.length,
  billed: Exact.sum(invoices.flatMap(({ billed }) => (billed instanceof FjvError ? [] : [billed.value]))),
  difference: Exact.sum(
    invoices.flatMap(({ check }) => (check instanceof FjvError ? [] : [check.difference])),
  ),
});

/** An invoice with several findings counts under each. The commonest finding comes first. */
export function summarise(invoices: readonly Judged[]): Summary {
  const deviations = invoices.flatMap(({ status, check }) =>
    status === "Avvikelse" && !(check instanceof FjvError) ? [check.difference] : [],
  );
  const flagged = invoices.filter(({ findings }) => findings.length > 0);
  const names = new Set(flagged.flatMap(({ findings }) => findings.map(({ name }) => name)));
  return {
    overbilled: Exact.sum(deviations.filter((difference) => !difference.isNegative())),
    underbilled: Exact.sum(deviations.filter((difference) => difference.isNegative())).abs(),
    byStatus: STATUSES.map((name) =>
      tally(
        name,
        invoices.filter(({ status }) => status === name),
      ),
    ),
    byFinding: [...names]
      .map((name) =>
        tally(
          name,
          flagged.filter(({ findings }) => findings.some((finding) => finding.name === name)),
        ),
      )
      .sort((a, b) => b.count - a.count),
  };
}
