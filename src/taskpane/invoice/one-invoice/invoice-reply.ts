import { UNKNOWN_CAUSE, type InvoiceCheck } from "../../../engine/audit/check-invoice";
import { printedPrice } from "../../../engine/audit/mistakes/printed-price";
import { isWholeMonth, monthContaining, monthOfYearOf, yearOf, type Period } from "../../../engine/calendar";
import { invoiceNotes, invoiceStatement } from "../../../engine/billing/invoice-statement";
import type { StatementLine } from "../../../engine/billing/statement";
import { capitalised, dateInWords, formatKronor, monthName } from "../../../engine/swedish";
import { OUTDATED_LIST } from "../../../engine/tariff/list-notes";
import { isFee, priceLabelWithTime, type Price } from "../../../engine/tariff/price";
import { vatLabel } from "../../../engine/vat";
import { productText } from "../../ui/wording";
import type { Case } from "../case/case";
import { bulleted } from "../case/letter";

function periodInWords(period: Period): string {
  const month = monthContaining(period.first);
  return isWholeMonth(period)
    ? `${monthName(monthOfYearOf(month))} ${yearOf(month)}`
    : `perioden ${dateInWords(period.first)} – ${dateInWords(period.last)}`;
}

/** A fee's price for the period is not in the price list, so the line says where it comes from. */
function lineInWords(line: StatementLine, price: Price | undefined): string {
  if (!price) return `${line.label}: ${formatKronor(line.amount)}`;
  const origin = isFee(price.unit.component) ? ` (prislistans pris är ${priceLabelWithTime(price)})` : "";
  return `${line.label}: ${productText(line)} = ${formatKronor(line.amount)}${origin}`;
}

function calculation({ right: { invoice, delivery, extra }, computed }: InvoiceCheck): string[] {
  const { basis, lines } = invoiceStatement(invoice, delivery);
  const { exkl, inkl } = invoice.totals;
  const [net, vat, gross] = [exkl, inkl.minus(exkl), inkl].map(formatKronor);
  return [
    ...bulleted(
      `Så här har vi räknat, med priser ${vatLabel(basis)}:`,
      lines.map((line, index) => lineInWords(line, invoice.lines[index]?.charge.price)),
    ),
    basis === "inkl"
      ? `Summan är ${gross}, varav moms ${vat}.`
      : `Summan är ${net}. Med moms, ${vat}, blir det ${gross}.`,
    ...(extra.inkl.isZero()
      ? []
      : [`Med fakturans övriga poster, ${formatKronor(extra.inkl)}, blir det ${formatKronor(computed)}.`]),
  ];
}

const hasCause = ({ causes }: InvoiceCheck, name: string): boolean =>
  causes.some((cause) => cause.name === name);

/** Why an unexplained difference may be ours and not the invoice's. */
function doubtAbout(check: InvoiceCheck): string | undefined {
  if (hasCause(check, OUTDATED_LIST)) return "Priserna kan ha ändrats sedan prislistan gavs ut";
  const energyLines = check.right.invoice.lines.filter(
    ({ charge }) => charge.price.unit.component === "energy",
  );
  return energyLines.length > 1
    ? "Förbrukningen kan vara fördelad över perioden på ett annat sätt än vi har antagit"
    : undefined;
}

function conclusion(check: InvoiceCheck, lines: readonly string[]): Case["body"] {
  const { billed, difference, causes } = check;
  const start = `Fakturan är på ${formatKronor(billed.value)} inkl. moms`;
  const size = formatKronor(difference.abs());
  if (causes.length === 0) {
    const rounding = difference.isZero() ? "" : ` Skillnaden på ${size} ryms inom avrundningen.`;
    return [[`${start}, och summan stämmer med vår beräkning.${rounding}`, ...lines]];
  }
  const [direction, remedy] = difference.isNegative()
    ? ["mindre", "tilläggsdebiteras"]
    : ["mer", "krediteras"];
  const found = [`${start}, vilket är ${size} ${direction} än vår beräkning.`, ...lines];
  const due = [`Enligt beräkningen ska ${size} inkl. moms ${remedy}.`];
  if (!hasCause(check, UNKNOWN_CAUSE)) {
    const heading =
      causes.length > 1
        ? "Vart och ett av följande skulle förklara skillnaden:"
        : "Det här förklarar skillnaden:";
    return [
      found,
      bulleted(
        heading,
        causes.map(({ figures }) => `${capitalised(figures)}.`),
      ),
      due,
    ];
  }
  const doubt = doubtAbout(check);
  const unknown = "Vi har inte kunnat fastställa orsaken.";
  return doubt
    ? [found, [`${unknown} ${doubt}, och det behöver kontrolleras innan något rättas.`]]
    : [found, [unknown], due];
}

/** A list's remarks are for the one who answers, unless the dispute is about them. */
function assumptionsOf(check: InvoiceCheck): string[] {
  const { invoice, delivery } = check.right;
  const remarks = hasCause(check, printedPrice.name) ? [] : invoice.parts.flatMap(({ list }) => list.remarks);
  return [
    "Förbrukning och övriga mängder är hämtade från fakturan och är inte kontrollerade mot mätaren.",
    ...invoiceNotes(invoice, delivery).flatMap(({ text }) => (remarks.includes(text) ? [] : [text])),
  ];
}

export function invoiceReply(
  check: InvoiceCheck,
  lists: string,
  deviatingLines: readonly string[],
): Case["body"] {
  const period = periodInWords(check.right.delivery.period);
  return Array.of<readonly string[]>(
    [`Tack för din fråga. Vi har räknat om fakturan för ${period} enligt prislistan ${lists}.`],
    calculation(check),
    ...conclusion(check, deviatingLines),
    bulleted("Beräkningen bygger på följande:", assumptionsOf(check)),
  );
}
