import type { Period } from "../../../engine/calendar";
import type { FjvError } from "../../../engine/error";
import { formatKronor, isoDate } from "../../../engine/swedish";
import { idKey } from "../../../input/table/accounts";
import type { Case, Doubt } from "../case/case";
import { periodInWords } from "../case/letter";
import { CASE_STATUS } from "../case/reply";
import { LATE_PAYMENT_TITLE } from "../late-payment/late-payment-case";
import type { LogEntry, Party } from "./log-entry";

/** Compares what both know. A number settles it where the names differ, and a site that differs always does. */
function isSameParty(a: Party, b: Party): boolean {
  const agree = (key: keyof Party): boolean | undefined =>
    idKey(a[key]) && idKey(b[key]) ? idKey(a[key]) === idKey(b[key]) : undefined;
  const isSameCustomer = agree("customerNumber") ?? (agree("invoiceNumber") || agree("name"));
  // A site's id tells more than a name, which the user may have retyped for the greeting.
  const hasSiteId = agree("customerNumber") === undefined && /\d{4}/.test(a.site);
  return agree("site") === undefined
    ? !!isSameCustomer
    : !!agree("site") && (hasSiteId || isSameCustomer !== false);
}

/** The latest first. */
const casesOf = (entries: readonly LogEntry[], party: Party): LogEntry[] =>
  entries.filter((entry) => isSameParty(entry, party)).reverse();

const amountOf = ({ amount, vat }: LogEntry): string =>
  amount ? `${formatKronor(amount.abs())} ${vat}`.trim() : "";

/** `2026-03-02: Dubblett, februari 2026. Krediteras, 3 170,00 kr inkl. moms.` */
function describeEntry(entry: LogEntry): string {
  const { day, cause, title, period, status } = entry;
  const about = [cause || title, period && periodInWords(period)].filter(Boolean).join(", ");
  const outcome = [status, amountOf(entry)].filter(Boolean).join(", ");
  return `${day ? `${isoDate(day)}: ` : ""}${about}. ${outcome}.`;
}

/** For her page: her earlier cases in words, or why the log cannot be read. */
export const describeCases = (
  log: readonly LogEntry[] | FjvError,
  account: Omit<Party, "invoiceNumber">,
): string[] =>
  "reason" in log ? [log.reason] : casesOf(log, { ...account, invoiceNumber: "" }).map(describeEntry);

/** For the list of flagged invoices: the status of the latest case about this one. */
export function describeLogged(
  log: readonly LogEntry[] | FjvError,
  party: Party,
  period: Period | undefined,
): string | undefined {
  const isAboutIt = (entry: LogEntry): boolean =>
    party.invoiceNumber
      ? idKey(entry.invoiceNumber) === idKey(party.invoiceNumber)
      : !!period && entry.period?.first === period.first && entry.period.last === period.last;
  const latest = "reason" in log ? undefined : casesOf(log, party).find(isAboutIt);
  return latest && `I ärendeloggen: ${latest.status}`;
}

/** A status that the user has written herself, such as Utbetalt, counts as money moved. */
const MOVED_NOTHING: readonly string[] = [CASE_STATUS.open, CASE_STATUS.answered];

/** Interest runs over days of waiting and not of delivery, and has no VAT. */
const isOtherDebt = ({ title }: Case, entry: LogEntry): boolean =>
  title === LATE_PAYMENT_TITLE ? entry.vat !== "" : entry.title === LATE_PAYMENT_TITLE;

/** Against settling the same days twice, and against calling an invoice right after it has been corrected. */
export function doubtsFromLog(matter: Case, log: readonly LogEntry[] | FjvError, party: Party): Doubt[] {
  const { period, claim } = matter;
  if (!claim && !period) return [];
  const confirmation = claim ? "Beloppet är inte redan reglerat" : "Svaret gäller trots det tidigare ärendet";
  if ("reason" in log)
    return claim ? [{ title: "Tidigare ärenden går inte att läsa.", text: log.reason, confirmation }] : [];
  const settled = casesOf(log, party).filter(
    (entry) =>
      !MOVED_NOTHING.includes(entry.status) &&
      !isOtherDebt(matter, entry) &&
      (!period || !entry.period || (entry.period.first <= period.last && period.first <= entry.period.last)),
  );
  if (settled.length === 0) return [];
  const title = settled.some(({ amount }) => amount?.isNegative())
    ? "Kunden har redan fått pengar tillbaka för perioden."
    : "Perioden är redan reglerad i ett annat ärende.";
  return [{ title, text: settled.map(describeEntry).join(" "), confirmation }];
}
