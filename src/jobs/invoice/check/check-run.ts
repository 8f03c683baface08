import { summarise, type Summary } from "../../../engine/audit/summary";
import type { Day } from "../../../engine/calendar";
import { segmentsOf } from "../../../engine/tariff/price-history";
import type { PriceList } from "../../../engine/tariff/price-list";
import { auditInvoices, type Audit, type JudgedInvoice } from "../../../functions/audit/calculation";
import { stretch, type Steps } from "../../../input/steps";
import { describeAge } from "../../price-lists/list-age";
import { listArgument, type TableSource } from "../../sheets/sources";
import { readingOf } from "../../workbook/table-reading";
import { accountsIn, type Account } from "../customer/accounts";
import { billedAmount } from "../customer/invoice-words";
import { indexAccounts, type SearchIndex } from "../customer/search";
import type { CheckInput } from "./check-input";

export interface InvoiceRegister {
  readonly input: CheckInput;
  readonly audit: Audit;
  readonly summary: Summary;
  readonly accounts: ReadonlyMap<string, Account>;
  readonly index: SearchIndex;
  /** All that are not OK: the wrong amounts by size, then the others by what they bill. */
  readonly flagged: readonly JudgedInvoice[];
  /** One line for each list that is older than an invoice priced by it. */
  readonly oldLists: readonly string[];
  /** The causes that may lie in how the table was read. */
  readonly doubtedCauses: readonly string[];
}

function describeOldLists(invoices: readonly JudgedInvoice[]): string[] {
  const lastDays = new Map<PriceList, Day>();
  for (const { history, period: billedPeriod, fault } of invoices) {
    for (const { list, period } of history && billedPeriod && !fault ? segmentsOf(history, billedPeriod) : [])
      lastDays.set(list, Math.max(period.last, lastDays.get(list) ?? 0));
  }
  return [...lastDays].flatMap(([list, day]) => describeAge([list], day) ?? []);
}

/** By the amount that the list shows: what is proved wrong, or else all that the invoice bills. */
const largestFirst = (invoices: readonly JudgedInvoice[]): JudgedInvoice[] =>
  invoices
    .map((invoice) => ({
      invoice,
      stake: invoice.overcharge.isZero() ? billedAmount(invoice) : invoice.overcharge,
    }))
    .map(({ invoice, stake }) => ({ invoice, size: stake?.abs().toNumber() ?? 0 }))
    .sort((a, b) => b.size - a.size)
    .map(({ invoice }) => invoice);

/** Two of the pane's pages check the same table, and a long one takes seconds. */
const lastChecks = new WeakMap<TableSource, InvoiceRegister>();

export function* runCheck(input: CheckInput): Steps<InvoiceRegister> {
  const { invoices, lists, options } = input;
  const last = lastChecks.get(invoices);
  if (last && last.input.lists === lists && last.input.options === options) return last;

  const audit = yield* stretch(auditInvoices(invoices.rows, lists && listArgument(lists), options), 0, 0.9);
  const accounts = accountsIn(audit, readingOf("invoices", invoices));
  const index = yield* stretch(indexAccounts([...accounts.values()]), 0.9, 1);
  const flagged = largestFirst(audit.invoices.filter(({ status }) => status !== "OK"));
  const doubted = flagged.flatMap(({ findings }) =>
    findings.flatMap(({ name, doubt }) => (doubt ? name : [])),
  );
  const register = {
    input,
    audit,
    accounts,
    index,
    flagged,
    summary: summarise(audit.invoices),
    oldLists: describeOldLists(audit.invoices),
    doubtedCauses: [...new Set(doubted)],
  };
  lastChecks.set(invoices, register);
  return register;
}
