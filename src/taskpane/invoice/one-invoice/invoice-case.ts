import { DEFAULT_TOLERANCE, type InvoiceCheck } from "../../../engine/audit/check-invoice";
import { vatTermsOf } from "../../../engine/billing/invoice";
import { invoiceStatement } from "../../../engine/billing/invoice-statement";
import type { StatementLine } from "../../../engine/billing/statement";
import type { Exact } from "../../../engine/exact";
import { formatKronor, formatNumber, listInWords, periodLabel } from "../../../engine/swedish";
import { describeList } from "../../../engine/tariff/list-notes";
import { inBasis, vatLabel, type VatBasis } from "../../../engine/vat";
import { cellOf } from "../../../functions/shared/cells";
import { MONEY, QUANTITY, TEXT, UNIT_PRICE } from "../../sheets/looks";
import type { Case } from "../case/case";
import { invoiceReply } from "./invoice-reply";

/** A computed line beside what the user typed from the invoice. */
export interface ComparedLine {
  readonly line: StatementLine;
  readonly billed?: Exact;
}

export interface InvoiceDispute {
  readonly check: InvoiceCheck;

  readonly lines: readonly ComparedLine[];
  readonly lineBasis: VatBasis;
}

/** The computed lines in the VAT basis that the customer's invoice shows them in. */
export function linesIn({ right: { invoice, delivery } }: InvoiceCheck, basis: VatBasis): StatementLine[] {
  const terms = vatTermsOf(invoice);
  return invoiceStatement(invoice, delivery).lines.map((line) => ({
    ...line,
    unitPrice: line.unitPrice && inBasis(line.unitPrice, terms, basis),
    amount: inBasis(line.amount, terms, basis).round(2),
  }));
}

/** A sentence for each typed line that misses by more than rounding. */
export function deviatingLines(lines: readonly ComparedLine[]): string[] {
  return lines.flatMap(({ line, billed }) =>
    billed?.minus(line.amount).abs().isAbove(DEFAULT_TOLERANCE)
      ? [
          `Raden ${line.label} är ${formatKronor(billed)} på fakturan, men ${formatKronor(line.amount)} i vår beräkning.`,
        ]
      : [],
  );
}

export function invoiceCase({ check, lines, lineBasis }: InvoiceDispute): Case {
  const { invoice, delivery, extra } = check.right;
  const lists = listInWords(invoice.parts.map(({ list }) => describeList(list)));

  const sum = (label: string, computed: Exact, billed?: Exact): (string | number)[] => [
    label,
    "",
    "",
    "",
    cellOf(computed),
    cellOf(billed),
    cellOf(billed?.minus(computed)),
  ];
  return {
    title: "Fakturakontroll",
    facts: [
      ["Period", periodLabel(delivery.period)],
      ["Prislista", lists],
      ["Förbrukning (kWh)", delivery.energy && formatNumber(delivery.energy)],
      ["Effekt (kW)", delivery.capacity && formatNumber(delivery.capacity)],
      ["Flöde (m³)", delivery.flow && formatNumber(delivery.flow)],
      ["Årsförbrukning (kWh)", delivery.yearlyUse && formatNumber(delivery.yearlyUse)],
      [
        "Bedömning",
        listInWords(
          check.causes.map(({ name }) => name),
          "eller",
        ) || "Beloppet stämmer",
      ],
    ],
    table: [
      [`Post (${vatLabel(lineBasis)})`, "Mängd", "Enhet", "À-pris", "Beräknat", "Fakturerat", "Differens"],
      ...lines.map(({ line, billed }) => [
        line.label,
        cellOf(line.quantity),
        line.unit ?? "",
        cellOf(line.unitPrice),
        ...sum("", line.amount, billed).slice(4),
      ]),
      ...(lineBasis === "exkl" ? [sum("Moms", invoice.totals.inkl.minus(invoice.totals.exkl))] : []),
      ...(extra.inkl.isZero() ? [] : [sum("Övrigt inkl. moms", extra.inkl)]),
      sum("Summa inkl. moms", check.computed, check.billed.value),
    ],
    looks: [TEXT, QUANTITY, TEXT, UNIT_PRICE, MONEY, MONEY, MONEY],
    body: invoiceReply(check, lists, deviatingLines(lines)),
  };
}
