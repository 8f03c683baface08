import type { FjvError } from "../error";
import { Exact } from "../exact";
import type { InvoiceCheck } from "./check-invoice";
import { LONE_CREDIT_NOTE } from "./credit-notes";
import { describeFindings, hasFinding, type Finding, type FindingKind } from "./finding";
import { otherLineFindings, type OtherLines } from "./lines";

export const STATUSES = ["OK", "Avvikelse", "Granska", "Fel"] as const;
export type Status = (typeof STATUSES)[number];

/** Amounts are in the VAT basis of the billed one. */
export interface Verdict {
  readonly status: Status;
  /** The causes of a deviation, then the reasons to review. */
  readonly findings: readonly Finding[];
  readonly reason: string;
  readonly computed?: Exact;
  readonly difference?: Exact;
  /** Billed too much, or below zero too little: a deviation's difference, or a repeated invoice's whole amount. */
  readonly overcharge: Exact;
}

/** They explain a difference without showing that the invoice is wrong. */
const UNPROVEN: readonly FindingKind[] = ["season-split", "unpriced-lines"];
/** They are told, but leave an invoice OK. */
const HARMLESS: readonly FindingKind[] = [
  "corrected",
  "extra-lines",
  "unread-quantity",
  "unread-column",
  "built-in-list",
];

const reviewStatus = (findings: readonly Finding[]): Status =>
  findings.every(({ kind }) => HARMLESS.includes(kind)) ? "OK" : "Granska";

const uncomputed = (status: Status, findings: readonly Finding[]): Verdict => ({
  status,
  findings,
  reason: describeFindings(findings),
  overcharge: Exact.ZERO,
});

/** For an invoice of reminders, interest or other things than heat. */
export function heatlessVerdict(lines: OtherLines): Verdict {
  const findings = otherLineFindings(lines);
  return uncomputed(reviewStatus(findings), findings);
}

export const LONE_CREDIT_VERDICT = uncomputed("Granska", [LONE_CREDIT_NOTE]);

export const cancelledVerdict = (cancellation: Finding): Verdict => ({
  ...uncomputed("OK", [cancellation]),
  difference: Exact.ZERO,
});

export const faultVerdict = ({ reason }: FjvError, findings: readonly Finding[]): Verdict => ({
  status: "Fel",
  findings,
  reason: `${reason} ${describeFindings(findings)}`.trimEnd(),
  overcharge: Exact.ZERO,
});

/** `inTable` is what the invoice's place in the table shows. */
export function judgeCheck(check: InvoiceCheck, inTable: readonly Finding[]): Verdict {
  const { computed, difference, billed, causes, remarks } = check;
  const findings = causes.concat(inTable, remarks);
  const isWrong = causes.some(({ kind }) => !UNPROVEN.includes(kind));
  const overcharge = inTable.some(({ isRepeat }) => isRepeat)
    ? billed.value
    : isWrong
      ? difference
      : Exact.ZERO;
  // A doubled line is reviewed, as a doubled invoice is.
  const status = isWrong && !hasFinding(causes, "repeated-line") ? "Avvikelse" : reviewStatus(findings);
  return { status, findings, reason: describeFindings(findings), computed, difference, overcharge };
}

/** For an invoice whose deviation another row has undone. Its wrong lines are no news. */
export function settledVerdict(
  check: InvoiceCheck,
  settlement: Finding,
  inTable: readonly Finding[],
): Verdict {
  const remarks = check.remarks.filter(({ kind }) => kind !== "differing-lines");
  return judgeCheck({ ...check, causes: [], remarks, difference: Exact.ZERO }, [settlement, ...inTable]);
}
