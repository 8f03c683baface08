import { FjvError } from "../error";
import { Exact } from "../exact";
import type { Amount } from "./check-invoice";
import { FINDING_NAMES, hasFinding, type FindingKind } from "./finding";
import { STATUSES, type Status, type Verdict } from "./verdict";

interface Judged extends Verdict {
  readonly billed: Amount | FjvError;
}

/** Both are 0 or more. A repeated invoice is overbilled by its whole amount. */
interface Misbilled {
  readonly overbilled: Exact;
  readonly underbilled: Exact;
}

export interface Tally extends Misbilled {
  readonly name: string;
  readonly count: number;
  readonly billed: Exact;
  readonly difference: Exact;
}

export interface Summary extends Misbilled {
  readonly byStatus: readonly (Tally & { readonly status: Status })[];
  readonly byFinding: readonly (Tally & { readonly kind: FindingKind })[];
}

function sumMisbilled(invoices: readonly Judged[]): Misbilled {
  const overcharges = invoices.map(({ overcharge }) => overcharge);
  return {
    overbilled: Exact.sum(overcharges.filter((amount) => !amount.isNegative())),
    underbilled: Exact.sum(overcharges.filter((amount) => amount.isNegative())).abs(),
  };
}

const tally = (name: string, invoices: readonly Judged[]): Tally => ({
  name,
  count: invoices.length,
  billed: Exact.sum(invoices.flatMap(({ billed }) => (billed instanceof FjvError ? [] : [billed.value]))),
  difference: Exact.sum(invoices.flatMap(({ difference }) => difference ?? [])),
  ...sumMisbilled(invoices),
});

/** An invoice with several findings counts under each. The commonest finding comes first. */
export function summarise(invoices: readonly Judged[]): Summary {
  const kinds = new Set(invoices.flatMap(({ findings }) => findings.map(({ kind }) => kind)));
  const withStatus = (status: Status): Judged[] => invoices.filter((invoice) => invoice.status === status);
  const withKind = (kind: FindingKind): Judged[] =>
    invoices.filter(({ findings }) => hasFinding(findings, kind));
  return {
    ...sumMisbilled(invoices),
    byStatus: STATUSES.map((status) => ({ status, ...tally(status, withStatus(status)) })),
    byFinding: [...kinds]
      .map((kind) => ({ kind, ...tally(FINDING_NAMES[kind], withKind(kind)) }))
      .sort((a, b) => b.count - a.count),
  };
}
