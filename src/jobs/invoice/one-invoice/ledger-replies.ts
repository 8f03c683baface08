import type { Finding, FindingKind } from "../../../engine/audit/finding";
import type { Period } from "../../../engine/calendar";
import { FjvError } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { capitalised, formatKronor, listInWords } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import type { JudgedInvoice } from "../../../functions/audit/calculation";
import { wordForPane } from "../../shared/unpriced-row";
import type { Case } from "../case/case";
import { bulleted, OUR_FAULT, periodInWords, sentences, WE_RETURN, type Paragraph } from "../case/letter";
import { billedAmount, describeBilled, numberOf } from "../customer/invoice-words";
import type { InvoiceDispute } from "./invoice-dispute";
import { warningOf } from "./invoice-doubts";
import { pendingReply } from "./pending-reply";

/** The cases where it is an invoice's place among the others that matters: it is doubled, credited or corrected. */

export type LedgerCase = Pick<
  Case,
  "figure" | "body" | "pending" | "claim" | "doubts" | "warnings" | "isUnresolved"
>;

const sizeOf = (invoice: JudgedInvoice): Exact => billedAmount(invoice)?.abs() ?? Exact.ZERO;
const forPeriod = ({ period }: JudgedInvoice): string => (period ? ` för ${periodInWords(period)}` : "");
const isFor = (invoice: JudgedInvoice, { first, last }: Period): boolean =>
  invoice.period?.first === first && invoice.period.last === last;

/** An amount without VAT is not the one that the customer sees at the foot of her invoice. */
const basisOf = ({ billed }: JudgedInvoice): string =>
  !(billed instanceof FjvError) && billed.basis === "exkl" ? ` ${vatLabel("exkl")}` : "";

/** `faktura 1042 på 3 170,00 kr`, or `fakturan på 3 170,00 kr`. */
const named = (invoice: JudgedInvoice, noun = "faktura"): string =>
  `${numberOf(invoice) ? `${noun} ${numberOf(invoice)}` : `${noun}n`} på ${formatKronor(sizeOf(invoice))}${basisOf(invoice)}`;

const isSound = ({ findings }: JudgedInvoice): boolean =>
  findings.every(({ kind }) => kind === "duplicate" || kind === "gap" || kind === "extra-lines");

function describeCopies(copies: readonly JudgedInvoice[]): string {
  if (new Set(copies.map(numberOf)).size < copies.length)
    return "Inget fakturanummer skiljer dem åt, så det kan vara samma faktura som står flera gånger i tabellen.";
  const uses = new Set(copies.map(({ quantities }) => quantities?.energy.toNumber()));
  return uses.size > 1 ? "De har olika förbrukning, så de kan gälla olika mätare." : "";
}

function duplicateCase(dispute: InvoiceDispute, found: Finding): LedgerCase | undefined {
  const { invoice, others, basis } = dispute;
  const { period } = invoice;
  const copies = others.filter(
    (other) => period && isFor(other, period) && other.findings.some(({ kind }) => kind === "duplicate"),
  );
  if (!period || copies.length < 2) return undefined;
  // Where a wrong invoice was followed by a right one, it is the wrong one that goes.
  const kept = copies.find(isSound) ?? copies[0] ?? invoice;
  const surplus = copies.filter((copy) => copy !== kept);
  const amount = Exact.sum(surplus.map(sizeOf));
  const when = periodInWords(period);
  const { title, text } = warningOf(found, dispute);
  return {
    figure: {
      label: "Perioden är fakturerad mer än en gång",
      value: `${formatKronor(amount)} för mycket`,
      text: `${capitalised(listInWords(copies.map((copy) => named(copy))))}.`,
    },
    claim: amount.isZero() ? undefined : { amount: amount.negated(), basis },
    doubts: [
      {
        title,
        text: `${text} ${describeCopies(copies)}`.trim(),
        confirmation: "Kunden har fått alla, och ingen är redan krediterad",
      },
    ],
    body: [
      [
        `Du har fått ${copies.length === 2 ? "två" : copies.length} fakturor för ${when}, men perioden ska bara faktureras en gång. ${OUR_FAULT}`,
      ],
      bulleted("Det här gäller:", [
        `${capitalised(named(kept))} står kvar${isSound(kept) ? " och ska betalas, om du inte redan har gjort det." : ". Vi går igenom också den och återkommer om något ska ändras."}`,
        ...surplus.map(
          (copy) =>
            `${capitalised(named(copy, numberOf(copy) ? "faktura" : "extrafaktura"))} krediteras i sin helhet.`,
        ),
      ]),
    ],
    pending: [
      [`Vi hittar mer än en faktura för ${when} och tar reda på om du har fakturerats dubbelt.`],
      WE_RETURN,
    ],
  };
}

function replacement({ invoice: { period }, others }: InvoiceDispute): Paragraph {
  const standing = others.filter((other) => period && other.quantities && isFor(other, period));
  return sentences(
    standing[0] && `För samma period gäller i stället ${listInWords(standing.map((each) => named(each)))}.`,
  );
}

const ifPaid = (invoice: JudgedInvoice): Paragraph => [
  `Om du redan har betalat ${named(invoice)} och inte fått beloppet tillbaka eller avräknat, så hör av dig.`,
];

function creditCase(dispute: InvoiceDispute, invoice: JudgedInvoice, note: JudgedInvoice): LedgerCase {
  return {
    figure: {
      label: "Fakturan är krediterad",
      value: formatKronor(sizeOf(invoice)),
      text: `Genom ${named(note, "kreditfaktura")}.`,
    },
    body: [
      [
        `${capitalised(named(invoice))}${forPeriod(invoice)} är krediterad i sin helhet genom ${named(note, "kreditfaktura")}. Den ska alltså inte betalas.`,
      ],
      replacement(dispute),
      ifPaid(invoice),
    ],
  };
}

const voidedCase = (dispute: InvoiceDispute): LedgerCase => ({
  figure: { label: "Fakturan är makulerad", value: formatKronor(sizeOf(dispute.invoice)) },
  body: [
    [
      `${capitalised(named(dispute.invoice))}${forPeriod(dispute.invoice)} är makulerad och ska inte betalas.`,
    ],
    replacement(dispute),
    ifPaid(dispute.invoice),
  ],
});

const loneCreditCase = (dispute: InvoiceDispute, found: Finding): LedgerCase => ({
  figure: { label: "Kreditfaktura utan faktura", value: formatKronor(sizeOf(dispute.invoice)) },
  warnings: [warningOf(found, dispute)],
  isUnresolved: true,
  body: [
    [
      `${capitalised(named(dispute.invoice, "kreditfaktura"))}${forPeriod(dispute.invoice)} är ett belopp till din fördel, och inget som du ska betala. Vi tar reda på vad den avser.`,
    ],
    WE_RETURN,
  ],
});

function correctedCase(dispute: InvoiceDispute, found: Finding, other: JudgedInvoice): LedgerCase {
  const { invoice, others } = dispute;
  const wrong = invoice.quantities ? invoice : other;
  const corrections = others.filter(
    ({ quantities, findings }) =>
      !quantities && findings.some(({ kind, otherRow }) => kind === "corrected" && otherRow === wrong.row),
  );
  const moved = Exact.sum(corrections.flatMap((each) => billedAmount(each) ?? []));
  const how = corrections.map((each) =>
    named(each, billedAmount(each)?.isNegative() ? "kreditfaktura" : "tilläggsfaktura"),
  );
  const rest = invoice.findings.filter((each) => each !== found);
  return {
    figure: { label: "Felet är redan rättat", value: formatKronor(moved.abs()) },
    warnings: [found, ...rest].map((each) => warningOf(each, dispute)),
    body: [
      [
        `${capitalised(named(wrong))}${forPeriod(wrong)} blev för ${moved.isNegative() ? "hög" : "låg"}. Det har vi redan rättat genom ${listInWords(how)}.`,
      ],
    ],
  };
}

/** Nothing for an invoice that is to be answered by its own amount. */
export function ledgerCase(dispute: InvoiceDispute): LedgerCase | undefined {
  const { invoice, others } = dispute;
  const find = (wanted: FindingKind): Finding | undefined =>
    invoice.findings.find(({ kind }) => kind === wanted);
  const found =
    find("voided") ?? find("credited") ?? find("credit-note") ?? find("duplicate") ?? find("corrected");
  const other = others.find(({ row }) => row === found?.otherRow);
  switch (found?.kind) {
    case "voided":
      return voidedCase(dispute);
    case "credited":
      return other && creditCase(dispute, invoice, other);
    case "credit-note":
      return other ? creditCase(dispute, other, invoice) : loneCreditCase(dispute, found);
    case "duplicate":
      return duplicateCase(dispute, found);
    case "corrected":
      // A correction may name the customer without her site, and is then not among these invoices.
      return other ? correctedCase(dispute, found, other) : uncheckedCase(dispute);
    default:
      return undefined;
  }
}

/** For an invoice whose amount the check cannot answer for. */
export function uncheckedCase(dispute: InvoiceDispute): LedgerCase {
  const { invoice } = dispute;
  const fault = invoice.fault && {
    title: "Går inte att räkna.",
    text: wordForPane(invoice.fault, ["effekt"]),
  };
  return {
    figure: { label: "Beloppet är inte kontrollerat", value: describeBilled(invoice) || "–" },
    warnings: [...(fault ? [fault] : []), ...invoice.findings.map((found) => warningOf(found, dispute))],
    isUnresolved: true,
    body: pendingReply(dispute),
  };
}
