import type { Cell, Range } from "../../input/values/cell";
import type { Look } from "../sheets/plan";
import { unbroken } from "../ui/wording";

/** A matter with a customer: what was asked, what was computed, and the reply. */
export interface Case {
  readonly title: string;
  readonly facts: readonly (readonly [label: string, value: Cell])[];
  readonly table: Range;
  readonly looks: readonly Look[];
  /** Paragraphs, each a list of lines. */
  readonly reply: readonly (readonly string[])[];
}

export const letter = (...paragraphs: (readonly string[])[]): Case["reply"] => [
  ["Hej!"],
  ...paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.map(unbroken)),
  ["Hör gärna av dig om du har frågor."],
  ["Med vänliga hälsningar"],
];

export const bulleted = (heading: string, items: readonly string[]): string[] =>
  items.length > 0 ? [heading, ...items.map((item) => `– ${item}`)] : [];

export const replyText = (reply: Case["reply"]): string =>
  reply.map((lines) => lines.join("\n")).join("\n\n");

/** Either name may be empty. */
export const concerning = (matter: Case, customer: string, invoiceNumber: string): Case => ({
  ...matter,
  facts: [["Kund", customer], ["Fakturanummer", invoiceNumber], ...matter.facts],
  reply: invoiceNumber ? [[`Angående faktura ${invoiceNumber}`], ...matter.reply] : matter.reply,
});
