import { checkInvoice, type Amount, type InvoiceCheck } from "../../engine/audit/check-invoice";
import { finding, type Finding } from "../../engine/audit/finding";
import { implausibleQuantities, quantitiesOf, type Quantities } from "../../engine/audit/plausibility";
import {
  cancelledVerdict,
  faultVerdict,
  heatlessVerdict,
  judgeCheck,
  LONE_CREDIT_VERDICT,
  settledVerdict,
  type Verdict,
} from "../../engine/audit/verdict";
import type { Period } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { titleOf } from "../../engine/tariff/price-list";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import type { VatBasis } from "../../engine/vat";
import type { TableInvoice } from "../../input/invoices/invoices";
import { finish, mapInSteps, stretch, type Steps } from "../../input/steps";
import type { Row } from "../../input/table/table";
import { readYesOrNo } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readWholeNumber } from "../../input/values/numbers";
import { option } from "../../input/values/options";
import { listsAtHand } from "../shared/list-range";
import type { PickedList } from "../shared/pick-tariff";
import { byRow, openLedger, type IncludedRow, type InvoiceIdentity, type Ledger } from "./ledger";
import { CHECK_KEYS, readAuditOptions } from "./reading";

/** What the check found, without the recomputed lines, so that a long table's results stay small. */
export interface JudgedInvoice extends InvoiceIdentity, Verdict {
  readonly period?: Period;
  readonly billed: Amount | FjvError;
  /** Why the status is Fel. */
  readonly fault?: FjvError;
  /** Both are absent on a credit note, a cancelled invoice, and one whose figures or list cannot be read. */
  readonly quantities?: Quantities;
  readonly history?: PriceHistory;
}

export interface AuditedInvoice extends JudgedInvoice {
  /** Or why the invoice is not recomputed, which for a credit note is no fault. */
  readonly check: InvoiceCheck | FjvError;
}

/** Nothing for an empty row or a total. */
export type AuditedRow = JudgedInvoice | IncludedRow | undefined;

export const isInvoice = (row: AuditedRow): row is JudgedInvoice => row !== undefined && "status" in row;

export interface Audit {
  readonly ledger: Ledger;
  /** The VAT basis of every amount. */
  readonly basis: VatBasis;
  readonly invoices: readonly JudgedInvoice[];
  /** One for each row below the header. */
  readonly rows: readonly AuditedRow[];
  /** The sheet row that the result starts on, if `val` gives it. */
  readonly headerRow?: number;
  /** The invoice that has a row with this number, with its recomputed lines. */
  readonly open: (row: Row["number"]) => AuditedInvoice | undefined;
}

const SHEET_ROWS = 1_048_576;

type Questions = ReadonlyMap<number, readonly Finding[]>;

function* questionQuantities({ standing, withList }: Ledger): Steps<Questions> {
  const read = yield* mapInSteps(standing, (invoice) => {
    const listed = withList(invoice);
    if (listed instanceof FjvError) return [];
    const quantities = quantitiesOf(listed.billedInvoice.delivery, listed.list.history);
    return [{ row: invoice.row, account: invoice.account, quantities }];
  });
  return implausibleQuantities(read.flat());
}

const listFindings = ({ fallback, history }: PickedList): Finding[] =>
  fallback
    ? [
        finding(
          "built-in-list",
          `den inbyggda listan ${titleOf(newestOf(history))} är använd, eftersom ingen i området passar`,
        ),
      ]
    : [];

const unreadFindings = ({ unread }: TableInvoice): Finding[] =>
  unread?.fields.detail ? [finding("unread-column", unread.fields.detail)] : [];

function verdictWithoutCheck(
  { cancelled, loneCredits }: Ledger,
  { row, heatless }: TableInvoice,
): Verdict | undefined {
  const cancellation = cancelled.get(row);
  if (cancellation) return cancelledVerdict(cancellation);
  return loneCredits.has(row) ? LONE_CREDIT_VERDICT : heatless && heatlessVerdict(heatless);
}

interface Outcome extends Pick<JudgedInvoice, "fault" | "quantities" | "history"> {
  readonly verdict: Verdict;
  readonly check?: InvoiceCheck;
}

function outcomeOf(ledger: Ledger, questions: Questions, invoice: TableInvoice): Outcome {
  const unchecked = verdictWithoutCheck(ledger, invoice);
  if (unchecked) return { verdict: unchecked };
  const { row, period, billed, unread } = invoice;
  const questioned = [...(questions.get(row) ?? []), ...(invoice.remarks ?? [])];
  const failed = (fault: FjvError): Outcome => ({ verdict: faultVerdict(fault, questioned), fault });
  if (period instanceof FjvError) return failed(period);
  if (billed instanceof FjvError) return failed(billed);
  const listed = ledger.withList(invoice);
  if (listed instanceof FjvError) return failed(listed);

  const { list, billedInvoice } = listed;
  const { history } = list;
  const settlement = ledger.settled.get(row);
  const check = attempt(() => checkInvoice(history, billedInvoice, ledger.tolerance));
  // A deviation cannot be trusted while the table can be read in another way.
  const fault =
    check instanceof FjvError ? check : check.causes[0] && !settlement && (unread ?? ledger.doubt);
  if (fault || check instanceof FjvError)
    return {
      ...failed(fault as FjvError),
      history,
      quantities: quantitiesOf(billedInvoice.delivery, history),
    };
  const inTable = [
    ...(ledger.inSequence.get(row) ?? []),
    ...questioned,
    ...listFindings(list),
    ...unreadFindings(invoice),
  ];
  const verdict = settlement ? settledVerdict(check, settlement, inTable) : judgeCheck(check, inTable);
  return { verdict, check, history, quantities: quantitiesOf(check.right.delivery, history) };
}

function judged({ basis }: Ledger, invoice: TableInvoice, outcome: Outcome): JudgedInvoice {
  const { row, rows, account, labels, name: customer, billed, period } = invoice;
  const { verdict, fault, quantities, history } = outcome;
  const { status, findings, reason, computed, difference, overcharge } = verdict;
  return {
    row,
    rows,
    account,
    labels,
    customer,
    period: quantities?.period ?? (period instanceof FjvError ? undefined : period),
    billed: billed instanceof FjvError ? billed : { value: billed, basis },
    status,
    findings,
    reason,
    computed,
    difference,
    overcharge,
    fault,
    quantities,
    history,
  };
}

/** FAKTURAKONTROLL's calculation, from its three arguments. */
export function* auditInvoices(argument: Argument, priceList: Argument, val: Argument): Steps<Audit> {
  const settings = readAuditOptions(val, listsAtHand(priceList), CHECK_KEYS);
  const isQuestioned = option(settings.options, "rimlighet", readYesOrNo);
  const headerRow = option(settings.options, "rubrikrad", (cell, name) =>
    readWholeNumber(cell, name, 1, SHEET_ROWS),
  );
  const ledger = yield* stretch(openLedger(argument, priceList, settings), 0, 0.2);
  const questions = isQuestioned ? yield* stretch(questionQuantities(ledger), 0.2, 0.3) : new Map();
  const judge = (invoice: TableInvoice): JudgedInvoice =>
    judged(ledger, invoice, outcomeOf(ledger, questions, invoice));
  const invoices = yield* stretch(mapInSteps(ledger.invoices, judge), 0.3, 1);
  const open = (row: number): AuditedInvoice | undefined => {
    const invoice = ledger.invoices.find(({ rows }) => rows.some(({ number }) => number === row));
    if (!invoice) return undefined;
    const outcome = outcomeOf(ledger, questions, invoice);
    const check = outcome.check ?? outcome.fault ?? new FjvError(outcome.verdict.reason);
    return { ...judged(ledger, invoice, outcome), check };
  };
  return { ledger, basis: ledger.basis, invoices, rows: byRow(ledger, invoices), open, headerRow };
}

export const auditAtOnce = (argument: Argument, priceList: Argument, val: Argument): Audit =>
  finish(auditInvoices(argument, priceList, val));
