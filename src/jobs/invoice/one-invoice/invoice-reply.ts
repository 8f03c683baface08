import type { InvoiceCheck } from "../../../engine/audit/check-invoice";
import { hasFinding, type FindingKind } from "../../../engine/audit/finding";
import type { Verdict } from "../../../engine/audit/verdict";
import type { InvoicePart } from "../../../engine/billing/invoice-parts";
import { invoiceStatement } from "../../../engine/billing/invoice-statement";
import { givenCapacity } from "../../../engine/billing/slices";
import type { StatementLine } from "../../../engine/billing/statement";
import { monthsIn } from "../../../engine/calendar";
import { formatCapacity } from "../../../engine/capacity/rule";
import { capitalised, formatKronor } from "../../../engine/swedish";
import { vatLabel, type VatBasis } from "../../../engine/vat";
import { chargeSentence, creditSentence, type Claimant } from "../case/back-billing";
import { bulleted, listsInWords, periodInWords, sentences, type Paragraph } from "../case/letter";
import { deviatingLines, type ComparedLine } from "./invoice-lines";
import { causesIn, type Standing } from "./standing";

export interface InvoiceDispute {
  readonly verdict: Verdict;
  readonly check: InvoiceCheck;
  readonly standing: Standing;
  readonly lines: readonly ComparedLine[];
  readonly lineBasis: VatBasis;
  readonly claimant: Claimant;
}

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

function calculation(
  { right: { invoice, delivery, extra }, computed }: InvoiceCheck,
  opening: string,
): Paragraph {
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
        `Med fakturans övriga poster på ${formatKronor(extra.inkl)} blir det totalt ${formatKronor(computed)}.`,
    ),
  ];
}

function raisedCapacity(part: InvoicePart): string | undefined {
  const { capacity, list } = part;
  return capacity && givenCapacity(part)?.isBelow(capacity)
    ? `Den lägsta effekt som debiteras enligt prislistan är ${formatCapacity(capacity, list.capacityRule.unit)}.`
    : undefined;
}

function grounds({ verdict, check }: InvoiceDispute): Paragraph {
  const { invoice, delivery } = check.right;
  const isSpread = invoice.parts.length > 1 || monthsIn(delivery.period).length > 1;
  return sentences(
    invoice.parts.map(raisedCapacity).find(Boolean),
    hasFinding(verdict.findings, "zero-use")
      ? "Fakturan tar inte upp någon förbrukning. Om du har använt värme under perioden behöver vi kontrollera mätaren."
      : "Vi har utgått från förbrukningen som står på fakturan och har inte kontrollerat mätaren.",
    isSpread &&
      "Förbrukningen har vi fördelat över perioden på det sätt som är vanligt, med mer när det är kallt.",
  );
}

const recheck = ({ right }: InvoiceCheck): string =>
  `Vi har räknat om din faktura för ${periodInWords(right.delivery.period)}`;

function rightReply(dispute: InvoiceDispute): Paragraph[] {
  const { check, lines } = dispute;
  const { billed, difference } = check;
  const odd = deviatingLines(lines);
  return [
    sentences(
      `${recheck(check)}, och beloppet ${formatKronor(billed.value)} stämmer.`,
      !difference.isZero() &&
        `Skillnaden på ${formatKronor(difference.abs())} mot beräkningen nedan är avrundning.`,
    ),
    sentences(
      ...odd,
      odd.length > 0 && "Det påverkar inte summan, men vi ser över hur fakturan är uppställd.",
    ),
    calculation(check, "Så här har vi räknat"),
    grounds(dispute),
  ];
}

function provenReply(dispute: InvoiceDispute): Paragraph[] {
  const { verdict, check, lines, claimant } = dispute;
  const { billed, computed, difference, right } = check;
  const size = formatKronor(difference.abs());
  const causes = causesIn(verdict).map(({ figures }) => figures);
  const isLow = difference.isNegative();
  return [
    sentences(
      `Din faktura för ${periodInWords(right.delivery.period)} blev ${size} för ${isLow ? "låg" : "hög"}.`,
      `Den är på ${formatKronor(billed.value)} men skulle ha varit på ${formatKronor(computed)} inkl. moms.`,
      "Felet är vårt, och vi ber om ursäkt.",
    ),
    [isLow ? chargeSentence(size, right.delivery.period.first, claimant) : creditSentence(size)],
    causes.length > 1
      ? bulleted(
          "Felet är något av följande, som ger samma belopp:",
          causes.map((cause) => `${capitalised(cause)}.`),
        )
      : [`Det här blev fel: ${causes[0]}.`],
    deviatingLines(lines),
    calculation(check, "Så här skulle fakturan ha sett ut"),
    grounds(dispute),
  ];
}

function openReply(dispute: InvoiceDispute): Paragraph[] {
  const { verdict, check, standing, lines } = dispute;
  const opening = [
    sentences(
      `${recheck(check)}. Beloppet ${formatKronor(check.billed.value)} avviker från vår första beräkning, och vi undersöker nu varför.`,
      "Det behöver inte betyda att fakturan är fel.",
      LEADS.find(([kind]) => hasFinding(verdict.findings, kind))?.[1],
    ),
    ["Vi återkommer till dig när vi vet."],
  ];
  // A calculation that may rest on a slip in the form is not shown to the customer.
  if (standing === "unconfirmed" || hasFinding(verdict.findings, "unknown")) return opening;
  return [
    ...opening,
    calculation(check, "Så här ser den preliminära beräkningen ut"),
    deviatingLines(lines),
    grounds(dispute),
  ];
}

const REPLIES = { right: rightReply, proven: provenReply, unconfirmed: openReply, unexplained: openReply };

export const invoiceReply = (dispute: InvoiceDispute): Paragraph[] => REPLIES[dispute.standing](dispute);
