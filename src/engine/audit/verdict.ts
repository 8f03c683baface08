import { FjvError } from "../error";
import type { Finding, InvoiceCheck } from "./check-invoice";

export const STATUSES = ["OK", "Avvikelse", "Granska", "Fel"] as const;
export type Status = (typeof STATUSES)[number];

export interface Verdict {
  readonly status: Status;
  /** The causes of a deviation, then the reasons to review. */
  readonly findings: readonly Finding[];
  readonly reason: string;
}

export function verdictOf(
  check: InvoiceCheck | FjvError,
  isPreliminary: boolean,
  inSequence: readonly Finding[],
): Verdict {
  if (check instanceof FjvError) return { status: "Fel", findings: [], reason: check.reason };
  const findings = [...check.causes, ...inSequence];
  if (isPreliminary)
    findings.push({ name: "Preliminär", figures: "förbrukningen är beräknad och ska avräknas" });
  if (check.right.delivery.energy.isZero()) {
    findings.push({ name: "Nollförbrukning", figures: "0 kWh är debiterat, så kontrollera mätaren" });
  }
  return {
    status: check.causes.length > 0 ? "Avvikelse" : findings.length > 0 ? "Granska" : "OK",
    findings,
    reason: findings.map(({ name, figures }) => `${name}: ${figures}.`).join(" "),
  };
}
