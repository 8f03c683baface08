import type { InvoiceCheck } from "../../../engine/audit/check-invoice";
import { hasFinding } from "../../../engine/audit/finding";
import { invoiceNotes } from "../../../engine/billing/invoice-statement";
import { FjvError } from "../../../engine/error";
import type { Exact } from "../../../engine/exact";
import { capitalised, formatKronor, formatNumber } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { cellOf } from "../../../functions/shared/cells";
import type { Cell } from "../../../input/values/cell";
import { MONEY, TEXT } from "../../sheets/looks";
import { claimOn } from "../case/back-billing";
import type { Case, CaseFigure, Warning } from "../case/case";
import { notBegun, oldPrices, rowsOf, unsettledReading, withoutAges } from "../case/doubts";
import { listNames, periodInWords } from "../case/letter";
import { causeOf, describeBilled, numberOf } from "../customer/invoice-words";
import type { InvoiceDispute } from "./invoice-dispute";
import { isUnexplained, sortFindings } from "./invoice-doubts";
import { compareLines, type LineComparison, type TypedLines } from "./invoice-lines";
import { invoiceReply } from "./invoice-reply";
import { ledgerCase, uncheckedCase } from "./ledger-replies";
import { pendingReply } from "./pending-reply";

export interface InvoiceCase extends Case {
  /** Absent where the reply does not rest on the invoice's lines. */
  readonly comparison?: LineComparison;
}

const WHAT_NEXT: Warning = {
  title: "Så går du vidare.",
  text: "Skriv in fakturans belopp under Rad för rad, så ser du vilken post som avviker. Rätta sedan tabellen eller prislistan om felet ligger där. Annars avslutar du ärendet, som då står som Utreds i loggen.",
};

const row = (label: string, formula: string, computed: Exact, billed?: Exact): Cell[] => [
  label,
  formula,
  ...[computed, billed, billed?.minus(computed)].map(cellOf),
];

function workings(
  { right, computed, billed }: InvoiceCheck,
  { basis, lines }: LineComparison,
): Case["table"] {
  const { totals } = right.invoice;
  const vat = totals[billed.basis].minus(totals[basis]);
  const extra = right.extra[billed.basis];
  return [
    [`Post (${vatLabel(basis)})`, "Uträkning", "Beräknat", "Fakturerat", "Differens"],
    ...lines.map((each) => row(each.line.label, each.line.formula ?? "", each.line.amount, each.billed)),
    ...(vat.isZero() ? [] : [row(vat.isNegative() ? "Avgår moms" : "Moms", "", vat)]),
    ...(extra.isZero() ? [] : [row(`Övrigt ${vatLabel(billed.basis)}`, "", extra)]),
    row(`Summa ${vatLabel(billed.basis)}`, "", computed, billed.value),
  ];
}

function figureOf(check: InvoiceCheck, isDoubted: boolean): CaseFigure {
  const { billed, computed, difference, causes, right } = check;
  const extra = right.extra[billed.basis];
  const text = `Fakturerat ${formatKronor(billed.value)}, beräknat ${formatKronor(computed)} ${vatLabel(billed.basis)}${extra.isZero() ? "" : `, varav övrigt ${formatKronor(extra)}`}.`;
  if (causes.length === 0)
    return {
      label: isDoubted ? "Rätt räknad, men behöver granskas" : "Beloppet stämmer",
      value: formatKronor(billed.value),
      text,
    };
  const way = difference.isNegative() ? "är för låg" : "är för hög";
  return {
    label: `Fakturan ${isDoubted ? "avviker" : way} med`,
    value: formatKronor(difference.abs()),
    text,
  };
}

function amountCase(
  dispute: InvoiceDispute,
  check: InvoiceCheck,
  typed: TypedLines,
): Omit<InvoiceCase, "title" | "facts"> {
  const { invoice, delivery } = check.right;
  const { period } = delivery;
  const comparison = compareLines(check, typed);
  const { doubts: found, warnings } = sortFindings(dispute, check);
  const isProven = check.causes.length > 0 && !isUnexplained(check);
  // An unread column matters only once money moves, and an unlikely use is already questioned.
  const isHighUse = hasFinding(dispute.invoice.findings, "high-use");
  const misread = dispute.readingDoubts
    ?.concerning(rowsOf([dispute.invoice]))
    .filter((doubt) => (doubt.row === undefined ? isProven : !isHighUse));
  const doubts = [
    ...notBegun(period.last, dispute.today, "Kontrollera perioden."),
    ...found,
    ...unsettledReading(misread),
  ];
  const owed = { first: period.first, amount: check.difference.negated() };
  const lastLists = invoice.parts.slice(-1).map(({ list }) => list);
  const ages = oldPrices(lastLists, period.last);
  // An invoice that follows an undated list to the krona is the best sign there is that the list still holds.
  const fitsUndatedList = check.causes.length === 0 && lastLists.every(({ validFrom }) => !validFrom);
  return {
    figure: figureOf(check, doubts.length > 0 || isUnexplained(check)),
    comparison,
    table: workings(check, comparison),
    looks: [TEXT, TEXT, MONEY, MONEY, MONEY],
    endsInTotal: true,
    notes: withoutAges(
      invoiceNotes(invoice, delivery),
      invoice.parts.map(({ list }) => list),
      period.last,
    ),
    body: invoiceReply(dispute, check, comparison.proved),
    pending: pendingReply(dispute),
    claim: isProven ? claimOn([owed], check.billed.basis) : undefined,
    isUnresolved: isUnexplained(check) || hasFinding(dispute.invoice.findings, "gap"),
    doubts: [...doubts, ...(fitsUndatedList ? [] : ages)],
    warnings: [
      ...warnings,
      ...(hasFinding(check.causes, "unknown") ? [WHAT_NEXT] : []),
      ...(fitsUndatedList ? ages : []),
    ],
  };
}

export function invoiceCase(dispute: InvoiceDispute, typed: TypedLines): InvoiceCase {
  const { invoice, basis, isTyped } = dispute;
  const { check, period, quantities } = invoice;
  const isChecked = !(check instanceof FjvError);
  const cause = causeOf(invoice) || (isChecked ? "Beloppet stämmer" : "Går inte att räkna");
  const common = {
    title: "Stämmer fakturan?",
    cause,
    period,
    invoiceNumber: isTyped ? undefined : numberOf(invoice),
    facts: [
      ["Period", period && capitalised(periodInWords(period))],
      ["Prislista", isChecked ? listNames(check.right.invoice.parts.map(({ list }) => list)) : undefined],
      ["Förbrukning", quantities && `${formatNumber(quantities.energy)} kWh`],
      ["Årsförbrukning", quantities?.yearlyUse && `${formatNumber(quantities.yearlyUse)} kWh`],
      ["Fakturerat", describeBilled(invoice) && `${describeBilled(invoice)} ${vatLabel(basis)}`],
      ["Bedömning", cause],
    ],
  } as const;
  const own = ledgerCase(dispute) ?? (isChecked ? amountCase(dispute, check, typed) : uncheckedCase(dispute));
  return { table: [], looks: [], ...common, ...own };
}
