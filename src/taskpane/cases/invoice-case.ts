import { OUTDATED_LIST, UNKNOWN_CAUSE, type InvoiceCheck } from "../../engine/audit/check-invoice";
import { monthContaining, monthOfYearOf, wholeMonth, yearOf, type Period } from "../../engine/calendar";
import { vatTermsOf } from "../../engine/cost/invoice";
import { invoiceStatement } from "../../engine/cost/invoice-statement";
import type { StatementLine } from "../../engine/cost/statement";
import type { Exact } from "../../engine/exact";
import {
  capitalised,
  dateInWords,
  formatKronor,
  listInWords,
  monthName,
  periodLabel,
} from "../../engine/swedish";
import { describeList } from "../../engine/tariff/list-notes";
import { isFee } from "../../engine/tariff/price";
import { inBasis, vatLabel, type VatBasis } from "../../engine/vat";
import { cellOf } from "../../functions/results/cells";
import { MONEY, QUANTITY, TEXT, UNIT_PRICE } from "../sheets/looks";
import { productText } from "../wording";
import { bulleted, letter, type Case } from "./case";

/** A computed line beside what the user typed from the invoice. */
export interface ComparedLine {
  readonly line: StatementLine;
  readonly billed?: Exact;
}

export interface InvoiceDispute {
  readonly check: InvoiceCheck;
  readonly customer: string;
  readonly invoiceNumber: string;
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

function periodInWords(period: Period): string {
  const month = monthContaining(period.first);
  return periodLabel(period) === periodLabel(wholeMonth(month))
    ? `${monthName(monthOfYearOf(month))} ${yearOf(month)}`
    : `perioden ${dateInWords(period.first)} – ${dateInWords(period.last)}`;
}

/** A fee's price for the period is not in the price list, so the line says where it comes from. */
function lineInWords(line: StatementLine): string {
  const product = line.quantity ? `${productText(line)} = ` : "";
  const origin = line.component && isFee(line.component) ? ` (${line.explanation})` : "";
  return `${line.label}: ${product}${formatKronor(line.amount)}${origin}`;
}

function calculation({ right, computed }: InvoiceCheck): string[] {
  const { basis, lines, totals } = invoiceStatement(right.invoice, right.delivery);
  const extra = right.extra.inkl;
  return [
    ...bulleted(`Så här har vi räknat (priser ${vatLabel(basis)}):`, lines.map(lineInWords)),
    ...totals.slice(0, 3).map(({ post, amount }) => `${post}: ${formatKronor(amount)}`),
    ...(extra.isZero()
      ? []
      : [`Övrigt enligt fakturan: ${formatKronor(extra)}`, `Totalt inkl. moms: ${formatKronor(computed)}`]),
  ];
}

function causeOf({ causes }: InvoiceCheck): string[] {
  if (causes.some(({ name }) => name === OUTDATED_LIST)) {
    return [
      "Vi har inte kunnat fastställa orsaken. Priserna kan ha ändrats sedan prislistan gavs ut, och det behöver kontrolleras innan något rättas.",
    ];
  }
  if (causes.some(({ name }) => name === UNKNOWN_CAUSE))
    return ["Vi har inte kunnat fastställa orsaken till skillnaden."];
  const [only, other] = causes;
  if (only && !other) return [`Skillnaden motsvarar att ${only.figures}.`];
  return bulleted(
    "Skillnaden motsvarar vart och ett av följande:",
    causes.map(({ figures }) => `${capitalised(figures)}.`),
  );
}

function conclusion(check: InvoiceCheck): string[][] {
  const { billed, difference, causes } = check;
  const start = `Fakturan är på ${formatKronor(billed.value)} inkl. moms`;
  const size = formatKronor(difference.abs());
  if (causes.length === 0) {
    return [
      [
        `${start} och stämmer med vår beräkning.${difference.isZero() ? "" : ` Skillnaden på ${size} ryms inom avrundningen.`}`,
      ],
    ];
  }
  const [direction, remedy] = difference.isNegative()
    ? ["mindre", "tilläggsdebiteras"]
    : ["mer", "krediteras"];
  return [
    [`${start}, vilket är ${size} ${direction} än vår beräkning.`, ...causeOf(check)],
    [`Enligt beräkningen ska ${size} inkl. moms ${remedy}.`],
  ];
}

export function invoiceCase({ check, customer, invoiceNumber, lines, lineBasis }: InvoiceDispute): Case {
  const { invoice, delivery, extra } = check.right;
  const lists = listInWords(invoice.parts.map(({ list }) => describeList(list)));
  const { notes } = invoiceStatement(invoice, delivery);
  const which = invoiceNumber ? `faktura ${invoiceNumber}` : "fakturan";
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
      ["Kund", customer],
      ["Fakturanummer", invoiceNumber],
      ["Period", periodLabel(delivery.period)],
      ["Prislista", lists],
      ["Förbrukning (kWh)", cellOf(delivery.energy)],
      ["Effekt (kW)", cellOf(delivery.capacity)],
      ["Flöde (m³)", cellOf(delivery.flow)],
      ["Årsförbrukning (kWh)", cellOf(delivery.yearlyUse)],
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
    looks: [QUANTITY, TEXT, UNIT_PRICE, MONEY, MONEY, MONEY],
    reply: letter(
      [
        `Tack för din fråga. Vi har räknat om ${which} för ${periodInWords(delivery.period)} enligt prislistan ${lists}.`,
      ],
      calculation(check),
      ...conclusion(check),
      bulleted("Beräkningen bygger på följande:", [
        "Förbrukning och övriga mängder är hämtade från fakturan och är inte kontrollerade mot mätaren.",
        ...notes.map(({ text }) => text),
      ]),
    ),
  };
}
