import { DEFAULT_TOLERANCE, type InvoiceCheck } from "../../../engine/audit/check-invoice";
import { hasFinding, type Finding, type FindingKind } from "../../../engine/audit/finding";
import type { InvoicePart } from "../../../engine/billing/invoice-parts";
import { invoiceStatement } from "../../../engine/billing/invoice-statement";
import { givenCapacity } from "../../../engine/billing/slices";
import type { StatementLine } from "../../../engine/billing/statement";
import { monthsIn } from "../../../engine/calendar";
import { formatCapacity } from "../../../engine/capacity/rule";
import { capitalised, formatKronor } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import {
  bulleted,
  listsInWords,
  OUR_FAULT,
  periodInWords,
  sentences,
  WE_RETURN,
  type Paragraph,
} from "../case/letter";
import type { InvoiceDispute } from "./invoice-dispute";
import { isUnexplained } from "./invoice-doubts";

/** The replies about an invoice's own amount. Each is sent only once its doubts are lifted. */

/** What we will look at, where the check has a lead. */
const LEADS: readonly (readonly [FindingKind, string])[] = [
  [
    "season-split",
    "Skillnaden kan bero på hur förbrukningen är fördelad mellan periodens olika energipriser.",
  ],
  [
    "printed-price",
    "Prislistan anger två olika priser för samma sak, och vi tar reda på vilket som gäller för dig.",
  ],
  ["outdated-list", "Vi kontrollerar bland annat vilka priser som gällde under perioden."],
];

function lineInWords({ label, formula, basedOn, amount }: StatementLine): string {
  return `${label}: ${formula ? `${formula} = ` : ""}${formatKronor(amount)}${basedOn ? ` (${basedOn})` : ""}`;
}

function calculation({ right: { invoice, delivery, extra } }: InvoiceCheck, opening: string): Paragraph {
  const { basis, lines } = invoiceStatement(invoice, delivery);
  const { exkl, inkl } = invoice.totals;
  const [net, vat, gross] = [exkl, inkl.minus(exkl), inkl].map(formatKronor);
  const lists = listsInWords(invoice.parts.map(({ list }) => list));
  const charged = lines.filter(({ amount }) => !amount.isZero());
  return [
    ...bulleted(`${opening} enligt ${lists}, med priser ${vatLabel(basis)}:`, charged.map(lineInWords)),
    ...sentences(
      basis === "inkl"
        ? `Summan är ${gross}, varav ${vat} är moms.`
        : `Summan är ${net}. Med momsen på ${vat} blir det ${gross}.`,
      !extra.inkl.isZero() &&
        `Med fakturans övriga poster på ${formatKronor(extra.inkl)} blir det totalt ${formatKronor(inkl.plus(extra.inkl))}.`,
    ),
  ];
}

function raisedCapacity(part: InvoicePart): string | undefined {
  const { capacity, list } = part;
  return capacity && givenCapacity(part)?.isBelow(capacity)
    ? `Den lägsta effekt som debiteras enligt prislistan är ${formatCapacity(capacity, list.capacityRule.unit)}.`
    : undefined;
}

function meterInWords(findings: readonly Finding[]): string {
  if (hasFinding(findings, "preliminary"))
    return "Förbrukningen på fakturan är beräknad, och stäms av när mätaren har lästs av.";
  return (["high-use", "low-use", "zero-use"] as const).some((kind) => hasFinding(findings, kind))
    ? "Förbrukningen är ovanlig, så vi har också kontrollerat mätvärdet. Det stämmer."
    : "Vi har utgått från förbrukningen som står på fakturan och har inte kontrollerat mätaren.";
}

function grounds({ invoice: { findings } }: InvoiceDispute, check: InvoiceCheck): Paragraph[] {
  const { invoice, delivery } = check.right;
  const isSpread = invoice.parts.length > 1 || monthsIn(delivery.period).length > 1;
  const gap = findings.find(({ kind }) => kind === "gap")?.days;
  return [
    sentences(
      invoice.parts.map(raisedCapacity).find(Boolean),
      meterInWords(findings),
      isSpread &&
        !delivery.energyDates &&
        "Förbrukningen har vi fördelat över perioden på det sätt som är vanligt, med mer när det är kallt.",
    ),
    sentences(
      gap &&
        `Vi hittar däremot ingen faktura för ${periodInWords(gap)}. Vi tar reda på varför och återkommer, eftersom värmen för den tiden kan behöva faktureras i efterhand.`,
    ),
  ];
}

const billedInWords = ({ billed }: InvoiceCheck): string =>
  formatKronor(billed.value) + (billed.basis === "exkl" ? " exkl. moms" : "");

const recheck = ({ right }: InvoiceCheck): string =>
  `Vi har räknat om din faktura för ${periodInWords(right.delivery.period)}`;

function rightReply(dispute: InvoiceDispute, check: InvoiceCheck, odd: readonly string[]): Paragraph[] {
  const { difference } = check;
  const isRounding = !difference.abs().isAbove(DEFAULT_TOLERANCE);
  return [
    sentences(
      `${recheck(check)}, och beloppet ${billedInWords(check)} ${isRounding ? "stämmer" : "ligger nära vår beräkning"}.`,
      !difference.isZero() &&
        `Skillnaden ${isRounding ? "på" : "är"} ${formatKronor(difference.abs())}${isRounding ? " mot beräkningen nedan är avrundning" : ""}.`,
    ),
    sentences(
      ...odd,
      odd.length > 0 && "Det påverkar inte summan, men vi ser över hur fakturan är uppställd.",
    ),
    calculation(check, "Så här har vi räknat"),
    ...grounds(dispute, check),
  ];
}

function provenReply(
  dispute: InvoiceDispute,
  check: InvoiceCheck,
  wrongLines: readonly string[],
): Paragraph[] {
  const { billed, computed, difference, right } = check;
  const causes = check.causes.map(({ figures }) => figures);
  return [
    sentences(
      `Din faktura för ${periodInWords(right.delivery.period)} blev ${formatKronor(difference.abs())} för ${difference.isNegative() ? "låg" : "hög"}.`,
      `Den är på ${formatKronor(billed.value)} men skulle ha varit på ${formatKronor(computed)} ${vatLabel(billed.basis)}.`,
      OUR_FAULT,
    ),
    causes.length > 1
      ? bulleted(
          "Felet är något av följande, som ger samma belopp:",
          causes.map((cause) => `${capitalised(cause)}.`),
        )
      : [`Det här blev fel: ${causes[0]}.`],
    wrongLines,
    calculation(check, "Så här skulle fakturan ha sett ut"),
    ...grounds(dispute, check),
  ];
}

/** It shows no calculation, which may rest on a slip. */
const unexplainedReply = (check: InvoiceCheck): Paragraph[] => [
  sentences(
    `${recheck(check)}. Beloppet ${billedInWords(check)} avviker från vår första beräkning, och vi undersöker nu varför.`,
    "Det behöver inte betyda att fakturan är fel.",
    LEADS.find(([kind]) => hasFinding(check.causes, kind))?.[1],
  ),
  WE_RETURN,
];

/** `wrongLines` are sentences on the lines that the user has copied from the invoice. */
export function invoiceReply(
  dispute: InvoiceDispute,
  check: InvoiceCheck,
  wrongLines: readonly string[],
): Paragraph[] {
  if (isUnexplained(check)) return unexplainedReply(check);
  return (check.causes.length > 0 ? provenReply : rightReply)(dispute, check, wrongLines);
}
