import { invoiceNotes } from "../../../engine/billing/invoice-statement";
import type { Exact } from "../../../engine/exact";
import { capitalised, formatNumber, listInWords } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { cellOf } from "../../../functions/shared/cells";
import type { Cell } from "../../../input/values/cell";
import { MONEY, TEXT } from "../../sheets/looks";
import type { Case } from "../case/case";
import { listNames, periodInWords } from "../case/letter";
import { invoiceReply, type InvoiceDispute } from "./invoice-reply";

const row = (label: string, formula: string, computed: Exact, billed?: Exact): Cell[] => [
  label,
  formula,
  ...[computed, billed, billed?.minus(computed)].map(cellOf),
];

export function invoiceCase(dispute: InvoiceDispute): Case {
  const { verdict, check, lines, lineBasis } = dispute;
  const { invoice, delivery, extra } = check.right;
  const findings = verdict.findings.map(({ name }) => name);
  return {
    title: "Fakturakontroll",
    facts: [
      ["Period", capitalised(periodInWords(delivery.period))],
      ["Prislista", listNames(invoice.parts.map(({ list }) => list))],
      ["Förbrukning", `${formatNumber(delivery.energy)} kWh`],
      ["Årsförbrukning", delivery.yearlyUse && `${formatNumber(delivery.yearlyUse)} kWh`],
      ["Bedömning", listInWords(findings) || "Beloppet stämmer"],
    ],
    table: [
      [`Post (${vatLabel(lineBasis)})`, "Uträkning", "Beräknat", "Fakturerat", "Differens"],
      ...lines.map(({ line, billed }) => row(line.label, line.formula ?? "", line.amount, billed)),
      ...(lineBasis === "exkl" ? [row("Moms", "", invoice.totals.inkl.minus(invoice.totals.exkl))] : []),
      ...(extra.inkl.isZero() ? [] : [row("Övrigt inkl. moms", "", extra.inkl)]),
      row("Summa inkl. moms", "", check.computed, check.billed.value),
    ],
    looks: [TEXT, TEXT, MONEY, MONEY, MONEY],
    endsInTotal: true,
    notes: [
      ...verdict.findings.map(({ name, figures }) => `${name}: ${figures}.`),
      ...invoiceNotes(invoice, delivery),
    ],
    body: invoiceReply(dispute),
  };
}
