import { formatCapacity } from "../../engine/capacity/rule";
import { dateInWords, formatNumber, formatPercent, listInWords } from "../../engine/swedish";
import type { Price } from "../../engine/tariff/price";
import type { VatBasis } from "../../engine/vat";
import type { BilledCapacity } from "../../functions/portfolio/repricing";
import { textOf } from "../../input/values/text";

import { suppliersConditions } from "../price-lists/next-list";
import { findCounterpart, type Move } from "../price-lists/price-moves";
import {
  publishedName,
  publishedRule,
  publishedTerms,
  publishedUnit,
  publishedValue,
} from "../price-lists/published-prices";
import { paragraphsOf, type CustomerDocument, type DocumentPart } from "../shared/document";
import type { Notices, Recipient } from "./notice-run";

/** The notice that 18 § fjärrvärmelagen demands: the change, the reasons, and the customer's three rights. */

export interface Sender {
  readonly supplier: string;
  readonly reasons: string;
  readonly contact: string;
  /** The contracts allow a one-sided change (17 §). */
  readonly mayChange: boolean;
}

export const SENDER_LABELS = {
  supplier: "Leverantör",
  reasons: "Skäl för ändringen",
  contact: "Kontaktuppgifter",
  mayChange: "Avtalen ger oss rätt att ändra priset",
} as const satisfies Record<keyof Sender, string>;

/** The mail-merge table's columns that the letter takes its own words from. */
export const FIELDS = { addressee: "Mottagare", cost: "Kostnadstext", capacity: "Effekttext" } as const;
export type Merged = Readonly<Record<keyof typeof FIELDS, string>>;

const ADDRESS_HEADER = /adress|postn|postort/i;
const [POSTCODE, TOWN] = [/postn/i, /^(post)?ort$/i];
const ELECTRONIC = /e-?post|mejl|mail/i;

/** Nothing once the letter has all that the law asks for. */
export function stillLacking(sender: Sender): string | undefined {
  const empty = (["supplier", "reasons", "contact"] as const)
    .filter((key) => !sender[key].trim())
    .map((key) => SENDER_LABELS[key]);
  if (empty.length > 0)
    return `Fyll i ${listInWords(empty)}, så kan breven infogas.${sender.reasons.trim() ? "" : " Utan skäl får de nya priserna inte tillämpas."}`;
  return sender.mayChange
    ? undefined
    : "Bekräfta att avtalen ger er rätt att ändra priset. Annars krävs kundens samtycke.";
}

function costSentence({ cost }: Recipient): string {
  if (!cost) return "Hör av dig, så räknar vi ut vad ändringen betyder för dig.";
  const [before, after] = [cost.before.inkl.round(0), cost.after.inkl.round(0)];
  const change = after.minus(before);
  const share = before.isZero() ? "" : ` (${formatPercent(change.abs().over(before), 1)})`;
  const move = change.isZero()
    ? "samma som i dag"
    : `mot ${formatNumber(before, 0)} kr i dag. Det är ${formatNumber(change.abs(), 0)} kr ${change.isNegative() ? "mindre" : "mer"}${share}`;
  return `Med en förbrukning på ${formatNumber(cost.use, 0)} kWh om året beräknas din årskostnad bli ${formatNumber(after, 0)} kr inkl. moms, ${move}. Utan moms blir den ${formatNumber(cost.after.exkl, 0)} kr.`;
}

const shown = ({ value, unit }: BilledCapacity): string => formatCapacity(value.round(2), unit);

function capacitySentence({ cost }: Recipient): string {
  const { before, after, source } = cost?.capacity ?? {};
  if (!after) return "";
  const isChanged = before !== undefined && shown(before) !== shown(after);
  if (source === "column" && isChanged)
    return `Din debiterade effekt (distributionstalet) ändras samtidigt från ${shown(before)} till ${shown(after)}. Det ingår i beräkningen.`;
  if (source === "estimated") return `Beräkningen bygger på en uppskattad effekt, ${shown(after)}.`;
  if (source === "converted" && isChanged)
    return `Effekten bestäms på ett nytt sätt. Din är ${shown(before)} i dag, och vi har uppskattat den nya till ${shown(after)}.`;
  return isChanged
    ? `Din debiterade effekt ändras från ${shown(before)} till ${shown(after)}, enligt den nya prislistan.`
    : `Beräkningen bygger på din debiterade effekt, ${shown(after)}.`;
}

export const mergedFor = (recipient: Recipient): Merged => ({
  addressee: [
    recipient.name,
    recipient.site !== recipient.name && recipient.site && `anläggning ${recipient.site}`,
  ]
    .filter(Boolean)
    .join(", "),
  cost: costSentence(recipient),
  capacity: [capacitySentence(recipient), recipient.cost?.level && `Du hör till ${recipient.cost.level}.`]
    .filter(Boolean)
    .join(" "),
});

function pricesPart({ old, list }: Move): DocumentPart {
  const counterpart = (price: Price): Price | undefined => {
    const before = findCounterpart(price, old);
    const isAlike =
      before?.unit.symbol === price.unit.symbol && publishedName(old, before) === publishedName(list, price);
    return isAlike ? before : undefined;
  };
  const bases: readonly VatBasis[] = ["inkl", "exkl"];
  const row = (name: string, before: Price | undefined, after: Price | undefined): string[] => [
    `${name} (${publishedUnit((after ?? before) as Price)})`,
    ...bases.flatMap((basis) => [
      before ? publishedValue(old, before, basis) : "–",
      after ? publishedValue(list, after, basis) : "–",
    ]),
  ];
  const replaced = new Set(list.prices.map(counterpart));
  return {
    heading: "Priser",
    table: {
      headers: ["Pris", ...bases.flatMap((basis) => [`I dag ${basis}. moms`, `Nytt ${basis}. moms`])],
      rows: [
        ...list.prices.map((price) => row(publishedName(list, price), counterpart(price), price)),
        ...old.prices
          .filter((price) => !replaced.has(price))
          .map((price) => row(publishedName(old, price), price, undefined)),
      ],
    },
  };
}

/** A changed rule or condition is a changed term too. */
function otherChanges({ old, list }: Move): DocumentPart[] {
  const [rule, oldRule] = [publishedRule(list), publishedRule(old)];
  const termsOf = (each: Move["list"]): string[] => [...publishedTerms(each), ...suppliersConditions(each)];
  const paragraphs = [
    ...(rule === oldRule ? [] : [rule]),
    ...termsOf(list).filter((text) => !termsOf(old).includes(text)),
  ];
  return paragraphs.length > 0 ? [{ heading: "Det här ändras också", paragraphs }] : [];
}

function rights({ deadlines, input }: Notices): DocumentPart {
  const by = (day: number): string => `den ${dateInWords(day)}`;
  return {
    heading: "Dina rättigheter enligt fjärrvärmelagen",
    paragraphs: [
      `Du har rätt att begära förhandling med oss om ändringen. Gör det senast ${by(deadlines.negotiation.day)}.`,
      "Kommer vi inte överens har du rätt att ansöka om medling hos Fjärrvärmenämnden. Ansökan ska ha kommit in dit inom tre veckor från vårt besked om att förhandlingen är avslutad. Nämnden tar ut en ansökningsavgift.",
      `Du har rätt att säga upp avtalet utan kostnad. Gör det senast ${by(deadlines.termination.day)}, eller inom tre veckor efter avslutad förhandling eller medling om det är senare. Avtalet upphör då efter tre månader, och under den tiden gäller dina nuvarande priser.`,
      `Datumen är räknade från att du får brevet ${by(input.notified)}. Får du det senare räknas tiden från den dagen.`,
    ],
  };
}

function letter(
  notices: Notices,
  move: Move,
  sender: Sender,
  merged: Merged,
  address: readonly string[],
): CustomerDocument {
  const from = `den ${dateInWords(notices.input.start)}`;
  const where = move.list.places.length > 0 ? ` i ${listInWords(move.list.places)}` : "";
  return {
    title: `Nya fjärrvärmepriser från ${from}`,
    subtitle: `Underrättelse om ändrade avtalsvillkor från ${sender.supplier.trim() || "…"}`,
    parts: [
      { paragraphs: [merged.addressee, ...address].filter(Boolean) },
      {
        heading: "Det här betyder ändringen för dig",
        paragraphs: [
          `Vi ändrar priserna på fjärrvärme${where} från ${from}. ${merged.cost}`,
          merged.capacity,
        ].filter(Boolean),
      },
      pricesPart(move),
      ...otherChanges(move),
      { heading: "Därför ändrar vi priserna", paragraphs: paragraphsOf(sender.reasons) },
      rights(notices),
      {
        heading: "Kontakta oss",
        paragraphs: [...paragraphsOf(sender.contact), `Med vänliga hälsningar, ${sender.supplier.trim()}`],
      },
    ],
  };
}

/** The columns of each line of the address. The town follows its postcode on the same line. */
const addressLines = ({ headers }: Notices): number[][] =>
  headers.flatMap((header, at) => {
    const hasTown = (code: number): boolean =>
      POSTCODE.test(headers[code] ?? "") && TOWN.test(headers[code + 1] ?? "");
    if (!ADDRESS_HEADER.test(header) || ELECTRONIC.test(header) || hasTown(at - 1)) return [];
    return [hasTown(at) ? [at, at + 1] : [at]];
  });

/** Nothing for a customer whose list is unknown. */
export function letterTo(
  notices: Notices,
  recipient: Recipient,
  sender: Sender,
): CustomerDocument | undefined {
  const address = addressLines(notices).map((line) =>
    line
      .map((at) => textOf(recipient.cells[at]))
      .join(" ")
      .trim(),
  );
  return recipient.move && letter(notices, recipient.move, sender, mergedFor(recipient), address);
}

/** One list's letter, with the mail-merge table's headers in place of a customer. */
export function letterTemplate(notices: Notices, move: Move, sender: Sender): CustomerDocument {
  const field = (header: string | undefined): string => `«${header}»`;
  const merged = {
    addressee: field(FIELDS.addressee),
    cost: field(FIELDS.cost),
    capacity: field(FIELDS.capacity),
  };
  return letter(
    notices,
    move,
    sender,
    merged,
    addressLines(notices).map((line) => line.map((at) => field(notices.headers[at])).join(" ")),
  );
}
