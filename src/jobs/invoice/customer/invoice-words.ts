import type { Finding } from "../../../engine/audit/finding";
import { FjvError } from "../../../engine/error";
import type { Exact } from "../../../engine/exact";
import { capitalised, counted, formatKronor, listInWords } from "../../../engine/swedish";
import type { JudgedInvoice } from "../../../functions/audit/calculation";
import { kWh, periodInWords, tooMuchOrLittle } from "../case/letter";
import { labelText } from "./accounts";

export const numberOf = ({ labels }: JudgedInvoice): string => labelText(labels.invoiceNumber);

export const billedAmount = ({ billed }: JudgedInvoice): Exact | undefined =>
  billed instanceof FjvError ? undefined : billed.value;

export const findingName = ({ kind, name }: Finding): string => (kind === "unknown" ? "Okänd orsak" : name);

/** Without the age of the list, which the pane says once for all invoices. */
export const causeOf = ({ findings }: JudgedInvoice): string =>
  listInWords([...new Set(findings.filter(({ kind }) => kind !== "outdated-list").map(findingName))]);

/** `Mars 2026, nr 1042` */
export function invoiceTitle(invoice: JudgedInvoice): string {
  const when = invoice.period ? capitalised(periodInWords(invoice.period)) : "Okänd period";
  return numberOf(invoice) ? `${when}, nr ${numberOf(invoice)}` : when;
}

const STATUS_WORDS = { OK: "OK", Avvikelse: "Avvikelse", Granska: "Granska", Fel: "Går inte att räkna" };

/** `Avvikelse: Fel säsongspris` */
const describeStatus = (invoice: JudgedInvoice): string =>
  [STATUS_WORDS[invoice.status], causeOf(invoice)].filter(Boolean).join(": ");

export const describeFlag = (invoice: JudgedInvoice): string | undefined =>
  invoice.status === "OK" ? undefined : describeStatus(invoice);

/** With the status where `describeFlag` gives none. */
export const describeUse = (invoice: JudgedInvoice): string =>
  [invoice.quantities && kWh(invoice.quantities.energy), !describeFlag(invoice) && describeStatus(invoice)]
    .filter(Boolean)
    .join(", ");

export function describeFlagged(invoices: readonly JudgedInvoice[]): string | undefined {
  const count = invoices.filter(({ status }) => status !== "OK").length;
  return count > 0 ? `${counted(count, "faktura", "fakturor")} att titta på` : undefined;
}

export function describeBilled(invoice: JudgedInvoice): string {
  const billed = billedAmount(invoice);
  return billed ? formatKronor(billed) : "";
}

/** What is shown to be wrong, or else the whole amount. */
export const describeStake = (invoice: JudgedInvoice): string =>
  invoice.overcharge.isZero() ? describeBilled(invoice) : tooMuchOrLittle(invoice.overcharge);
