import type { Tally } from "../../../engine/audit/summary";
import { Exact } from "../../../engine/exact";
import { counted, formatKronor, formatNumber, listInWords } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import type { JudgedInvoice } from "../../../functions/audit/calculation";
import { wordForPane } from "../../shared/unpriced-row";
import { withRowsShifted } from "../../../functions/audit/result";
import type { Doubt } from "../../../input/table/doubts";
import { addressIn } from "../../shared/faults";
import { amountText } from "../../shared/wording";
import { readingOf } from "../../workbook/table-reading";
import type { CaseFigure, CaseRow } from "../case/case";
import { findingName } from "../customer/invoice-words";
import type { InvoiceRegister } from "./check-run";

/** The check of all invoices in the pane's words. */

const countText = (count: number): string => formatNumber(Exact.of(count));

export const tallyRow = ({ name, count, overbilled, underbilled }: Tally): CaseRow => ({
  name,
  values: [
    countText(count),
    ...[overbilled, underbilled].map((sum) => (sum.isZero() ? "–" : amountText(sum))),
  ],
});

export function checkFigure({ summary, audit, flagged }: InvoiceRegister): CaseFigure {
  const [deviating = 0, toReview = 0, failed = 0] = ["Avvikelse", "Granska", "Fel"].map(
    (wanted) => summary.byStatus.find(({ status }) => status === wanted)?.count,
  );
  const parts = [
    deviating > 0 && `${countText(deviating)} avviker`,
    toReview > 0 && `${countText(toReview)} behöver granskas`,
    failed > 0 && `${countText(failed)} går inte att räkna`,
  ].filter((part) => part !== false);
  const all = counted(audit.invoices.length, "faktura", "fakturor");
  if (flagged.length === 0) return { label: "Inget att titta på", value: `${all} stämmer` };
  const money = `${formatKronor(summary.overbilled)} för mycket och ${formatKronor(summary.underbilled)} för lite`;
  return {
    label: "Att titta på",
    value: `${countText(flagged.length)} av ${all}`,
    text: `${listInWords(parts)}. Fakturerat ${money}, ${vatLabel(audit.basis)}.`,
  };
}

const [EVERY_CAUSE, UNPRICED] = ["", "Går inte att räkna"];

const causesOf = ({ status, findings }: JudgedInvoice): string[] => [
  ...new Set([...(status === "Fel" ? [UNPRICED] : []), ...findings.map(findingName)]),
];

/** What the flagged invoices can be narrowed to, with how many each has. */
export function causeChoices({ flagged }: InvoiceRegister): Record<string, string> {
  const counts = new Map<string, number>();
  for (const cause of flagged.flatMap(causesOf)) counts.set(cause, (counts.get(cause) ?? 0) + 1);
  const causes = [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([cause, count]) => [cause, `${cause} (${countText(count)})`] as const);
  return { [EVERY_CAUSE]: "Alla orsaker", ...Object.fromEntries(causes) };
}

export const flaggedFor = ({ flagged }: InvoiceRegister, cause: string): readonly JudgedInvoice[] =>
  cause === EVERY_CAUSE ? flagged : flagged.filter((invoice) => causesOf(invoice).includes(cause));

/** Why an invoice cannot be priced, and where to mend it. */
export function describeFault({ input }: InvoiceRegister, { fault, row }: JudgedInvoice): string | undefined {
  if (!fault) return undefined;
  const number = fault.fields.row ?? row;
  const address = addressIn(input.invoices, number, fault.fields.column) ?? `rad ${number}`;
  return `${wordForPane(fault, ["effekt"])} Se ${address}.`;
}

/** Those that only the pricing finds. The table's own card asks about the others. */
export function doubtsFromPricing({ audit, input }: InvoiceRegister): Doubt[] {
  const asked = readingOf("invoices", input.invoices).doubts.map(({ question, yes }) => question + yes);
  return (audit.ledger.doubts?.all ?? [])
    .filter(({ question, yes }) => !asked.includes(question + yes))
    .map((doubt) => ({ ...doubt, finding: withRowsShifted(doubt.finding, input.invoices.place?.row ?? 0) }));
}
