import type { InvoiceCheck } from "../../../engine/audit/check-invoice";
import type { Finding, FindingKind } from "../../../engine/audit/finding";
import { capitalised } from "../../../engine/swedish";
import { withRowsShifted } from "../../../functions/audit/result";
import type { Doubt, Warning } from "../case/case";
import { findingName } from "../customer/invoice-words";
import type { InvoiceDispute } from "./invoice-dispute";

/** Sorts what the check found into what holds the letter back and what the user need only know. */

/** No mistake fits, or the price list leaves the matter open. */
const OPEN_CAUSES: readonly FindingKind[] = [
  "unknown",
  "outdated-list",
  "season-split",
  "printed-price",
  "unpriced-lines",
];

/** They say nothing against the invoice's amount. Any other remark, also a future one, holds the letter back. */
const HARMLESS: readonly FindingKind[] = [
  "gap",
  "preliminary",
  "extra-lines",
  "unread-column",
  "unread-quantity",
  "built-in-list",
];

const USED_THEN = "Perioden är den då värmen användes, inte fakturans datum";
const METER_IS_RIGHT = "Mätvärdet är kontrollerat och stämmer";

/** What a finding takes for granted, wherever the invoice came from. */
const PREMISES: Partial<Record<FindingKind, string>> = {
  "wrong-season": USED_THEN,
  "previous-list": USED_THEN,
  "wrong-level": "Värdet som bestämmer kundens prisnivå är rätt",
  "rounded-capacity": "Effekten ska debiteras utan avrundning",
  "high-use": METER_IS_RIGHT,
  "low-use": METER_IS_RIGHT,
  "zero-use": METER_IS_RIGHT,
  "changed-capacity": "Effekten på fakturan är den rätta",
  "repeated-line": "Raderna gäller olika mätare eller dagar",
  "outside-supply": "Kunden hade leverans under hela perioden",
  overlap: "Inga dagar är fakturerade två gånger",
};

/** The causes that a slip in the form or in the table's reading gives just as well. */
const SLIPS: Partial<Record<FindingKind, string>> = {
  "missing-vat": "Beloppet är fakturans slutsumma, inte summan före moms",
  "double-vat": "Beloppet är fakturans slutsumma",
  "wrong-unit": "Förbrukningen och effekten är angivna i rätt enhet",
};

export const isUnexplained = ({ causes }: InvoiceCheck): boolean =>
  causes.some(({ kind }) => OPEN_CAUSES.includes(kind));

export const warningOf = (found: Finding, { rowOffset }: InvoiceDispute): Warning => ({
  title: `${findingName(found)}.`,
  text: `${capitalised(withRowsShifted(found.figures, rowOffset))}.`,
});

function confirmationFor(
  found: Finding,
  { isTyped }: InvoiceDispute,
  check: InvoiceCheck,
): string | undefined {
  const { kind, doubt, name } = found;
  const isCause = check.causes.some((cause) => cause.kind === kind);
  if (isCause && isUnexplained(check)) return undefined;
  // As a cause, a doubled line is paid back, so the premise is the opposite of that for a remark.
  if (isCause && kind === "repeated-line") return "Raden är fakturerad två gånger för samma leverans";
  if (isCause) {
    const slip = isTyped || doubt ? SLIPS[kind] : undefined;
    return PREMISES[kind] ?? slip ?? (doubt && "Uppgifterna är rätt avskrivna");
  }
  const isDetail = kind === "differing-lines" && check.causes.length > 0;
  return HARMLESS.includes(kind) || isDetail ? undefined : (PREMISES[kind] ?? `${name} påverkar inte svaret`);
}

export function sortFindings(
  dispute: InvoiceDispute,
  check: InvoiceCheck,
): { doubts: Doubt[]; warnings: Warning[] } {
  // The age of the list is said by the case itself.
  const sorted = dispute.invoice.findings
    .filter(({ kind }) => kind !== "outdated-list")
    .map((found) => ({ ...warningOf(found, dispute), confirmation: confirmationFor(found, dispute, check) }));
  return {
    doubts: sorted.filter(({ confirmation }) => confirmation),
    warnings: sorted.filter(({ confirmation }) => !confirmation),
  };
}
