import type { Period } from "../calendar";

/** What each kind of finding is called under `Orsak`. Code tests the kind, never the name. */
export const FINDING_NAMES = {
  "wrong-season": "Fel säsongspris",
  "wrong-level": "Fel prisnivå",
  "missing-vat": "Moms saknas",
  "double-vat": "Dubbel moms",
  "wrong-unit": "Fel enhet",
  "minimum-not-applied": "Lägsta effekt ej tillämpad",
  "rounded-capacity": "Avrundad effekt",
  "previous-list": "Föregående prislista",
  "yearly-fee": "Årsavgift på en månad",
  "missing-flow": "Flöde saknas",
  "printed-price": "Tryckt pris",
  "missing-post": "Post saknas",
  unknown: "Okänd",
  "outdated-list": "Prislistan kan vara inaktuell",
  "season-split": "Säsongsfördelning",
  duplicate: "Dubblett",
  overlap: "Överlapp",
  gap: "Lucka",
  preliminary: "Preliminär",
  "zero-use": "Nollförbrukning",
  "high-use": "Hög förbrukning",
  "low-use": "Låg förbrukning",
  "changed-capacity": "Ändrad effekt",
  voided: "Makulerad",
  corrected: "Rättad",
  credited: "Krediterad",
  "credit-note": "Kreditfaktura",
  "differing-lines": "Avvikande rader",
  "unpriced-lines": "Rader utanför prislistan",
  "extra-lines": "Övrigt",
  "repeated-line": "Dubblett",
  "outside-supply": "Utanför leveranstiden",
  "wrong-vat-rate": "Momssats",
  "unread-quantity": "Oläst kvantitet",
  "wrong-vat": "Momsbelopp",
  "unread-column": "Oläst kolumn",
  "built-in-list": "Prislista",
} as const;

export type FindingKind = keyof typeof FINDING_NAMES;

/** Why a cause may lie in how the table was read, and not in the invoice. */
export interface ReadingDoubt {
  /** The `val` that settles it, such as `enhet=MWh`. */
  readonly option: string;
  /** A sentence for the one who checks, not for the customer. */
  readonly advice: string;
}

/** A cause of a deviation, or something else worth knowing about an invoice. */
export interface Finding {
  readonly kind: FindingKind;
  readonly name: string;
  /** A clause in lower case that a customer can read. */
  readonly figures: string;
  /** No money may be promised on a cause that has one. */
  readonly doubt?: ReadingDoubt;
  /** On each copy of an invoice but the first. */
  readonly isRepeat?: boolean;
  /** The first row of the other invoice that it refers to. For a gap, that is the one before it. */
  readonly otherRow?: number;
  /** The days of a gap. */
  readonly days?: Period;
}

export const finding = (kind: FindingKind, figures: string, doubt?: ReadingDoubt): Finding => ({
  kind,
  name: FINDING_NAMES[kind],
  figures,
  doubt,
});

export const referringTo = (
  other: { readonly row: number },
  kind: FindingKind,
  figures: string,
): Finding => ({
  ...finding(kind, figures),
  otherRow: other.row,
});

export const hasFinding = (findings: readonly Finding[], kind: FindingKind): boolean =>
  findings.some((found) => found.kind === kind);

export const describeFindings = (findings: readonly Finding[]): string =>
  findings
    .map(({ name, figures, doubt }) => `${name}: ${figures}.${doubt ? ` ${doubt.advice}` : ""}`)
    .join(" ");
