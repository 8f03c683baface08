import type { InvoiceCheck } from "../../../engine/audit/check-invoice";
import type { Finding, FindingKind } from "../../../engine/audit/finding";
import type { Verdict } from "../../../engine/audit/verdict";

/**
 * How far the check has got with an invoice. Only a `proven` mistake may move money.
 * - `unconfirmed`: a slip in the form would give the same cause.
 * - `unexplained`: no mistake fits, or the price list leaves the matter open.
 */
export type Standing = "right" | "proven" | "unconfirmed" | "unexplained";

/** The causes that are as easily made in the form as on the invoice, and what rules that out. */
const CONFIRMATIONS: Partial<Record<FindingKind, string>> = {
  "missing-vat": "Beloppet är fakturans slutsumma, inte summan före moms",
  "wrong-unit": "Förbrukningen är ifylld i rätt enhet",
  "rounded-capacity": "Effekten ska debiteras som den är ifylld, utan avrundning",
};
const USED_THEN = "perioden är den då värmen användes, inte fakturans datum";
/** What other causes take for granted. It is said beside them, since the reply moves money. */
const PREMISES: Partial<Record<FindingKind, string>> = {
  "wrong-season": USED_THEN,
  "previous-list": USED_THEN,
  "wrong-level": "det ifyllda värdet är det som bestämmer kundens prisnivå",
};
const OPEN_CAUSES: readonly FindingKind[] = ["unknown", "outdated-list", "season-split", "printed-price"];
/** They may stand on an invoice whose amount is right. */
const REMARKS: readonly FindingKind[] = ["zero-use", "preliminary"];

export const causesIn = ({ findings }: Verdict): Finding[] =>
  findings.filter(({ kind }) => !REMARKS.includes(kind));

/** What the user must vouch for before the causes count as proven. */
export const confirmationsFor = (verdict: Verdict): string[] =>
  causesIn(verdict).flatMap(
    ({ kind, doubt }) => CONFIRMATIONS[kind] ?? (doubt ? "Uppgifterna är rätt avskrivna" : []),
  );

export const premiseOf = ({ kind }: Finding): string | undefined =>
  PREMISES[kind] && `Kontrollera innan du svarar att ${PREMISES[kind]}.`;

export function standingOf(verdict: Verdict, isConfirmed: boolean): Standing {
  const causes = causesIn(verdict);
  if (causes.length === 0) return "right";
  if (causes.some(({ kind }) => OPEN_CAUSES.includes(kind))) return "unexplained";
  return confirmationsFor(verdict).length > 0 && !isConfirmed ? "unconfirmed" : "proven";
}

export function headline(standing: Standing, { difference }: InvoiceCheck): string {
  if (standing === "right") return "Beloppet stämmer";
  if (standing !== "proven") return "Fakturan avviker med";
  return difference.isNegative() ? "Fakturan är för låg med" : "Fakturan är för hög med";
}
