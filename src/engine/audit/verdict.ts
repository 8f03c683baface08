import type { FjvError } from "../error";
import { Exact } from "../exact";
import type { InvoiceCheck } from "./check-invoice";
import { LONE_CREDIT_NOTE } from "./credit-notes";
import { describeFindings, finding, FINDING_NAMES, type Finding, type FindingKind } from "./finding";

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

const PRELIMINARY = finding("preliminary", "förbrukningen är beräknad och ska avräknas");
const ZERO_USE = finding("zero-use", "0 kWh är debiterat, så kontrollera mätaren");

const uncomputed = (status: Status, found: Finding): Verdict => ({
  status,
  findings: [found],
  reason: describeFindings([found]),
  overcharge: Exact.ZERO,
});

export const LONE_CREDIT_VERDICT = uncomputed("Granska", LONE_CREDIT_NOTE);

export const cancelledVerdict = (cancellation: Finding): Verdict => ({
  ...uncomputed("OK", cancellation),
  difference: Exact.ZERO,
});

export const faultVerdict = ({ reason }: FjvError): Verdict => ({
  status: "Fel",
  findings: [],
  reason,
  overcharge: Exact.ZERO,
});

const KINDS = new Map(
  Object.entries(FINDING_NAMES).map(([kind, name]) => [name as string, kind as FindingKind]),
);

export function judgeCheck(
  check: InvoiceCheck,
  isPreliminary: boolean,
  inSequence: readonly Finding[],
): Verdict {
  const { computed, difference, billed } = check;
  const causes = check.causes.map(({ name, figures }) => finding(KINDS.get(name) ?? "unknown", figures));
  const findings = [...causes, ...inSequence];
  if (isPreliminary) findings.push(PRELIMINARY);
  if (check.right.delivery.energy.isZero()) findings.push(ZERO_USE);
  const status = causes.length > 0 ? "Avvikelse" : findings.length > 0 ? "Granska" : "OK";
  const deviation = status === "Avvikelse" ? difference : Exact.ZERO;
  const overcharge = inSequence.some(({ isRepeat }) => isRepeat) ? billed.value : deviation;
  return { status, findings, reason: describeFindings(findings), computed, difference, overcharge };
}
