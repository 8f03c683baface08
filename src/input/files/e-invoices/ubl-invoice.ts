import type { Day } from "../../../engine/calendar";
import { FjvError } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { tidy } from "../../values/text";
import { ASK_FOR_PEPPOL } from "../file-format";
import { checkTotals, withCheckedRates } from "./totals";
import {
  childrenOf,
  dayAt,
  faultyInvoice,
  nodeAt,
  numberAt,
  refuseOtherCurrency,
  requiredNumberAt,
  textAt,
  UBL,
} from "./ubl-elements";
import type { XmlNode } from "./xml-tree";

/** A line, or an allowance or a charge on the document. Figures have the document's own signs. */
export interface EInvoiceLine {
  readonly site: string;
  readonly from?: Day;
  readonly to?: Day;
  readonly article: string;
  readonly quantity?: Exact;
  /** UN/ECE's code, such as KWH. */
  readonly unitCode: string;
  /** Without VAT. */
  readonly amount: Exact;
  /** In per cent. Absent if the line states no VAT category. */
  readonly vatRate?: Exact;
  readonly note: string;
}

export interface EInvoice {
  readonly number: string;
  readonly isCreditNote: boolean;
  readonly buyer: string;
  readonly supplier: string;
  readonly issued?: Day;
  readonly lines: readonly EInvoiceLine[];
}

type Scope = Pick<EInvoiceLine, "site" | "from" | "to">;

const SVEFAKTURA = "urn:sfti:documents:BasicInvoice";
const INVOICED_OBJECT = "130";
const CREDIT_NOTE_TYPE = "381";

const isDocument = ({ name, namespace }: XmlNode): boolean =>
  (name === "Invoice" || name === "CreditNote") && namespace === `${UBL}${name}-2`;

/** The invoice, which an access point may have left in its envelope. */
function documentIn(root: XmlNode): XmlNode {
  const candidates = root.name === "StandardBusinessDocument" ? root.children : [root];
  const [document, second] = candidates.filter(isDocument);
  if (second)
    throw new FjvError("Filen innehåller flera fakturor. Be leverantören om en fil för varje faktura.");
  if (document) return document;
  throw new FjvError(
    candidates.some(({ namespace }) => namespace.startsWith(SVEFAKTURA))
      ? "Filen är en Svefaktura 1.0, ett äldre format som inte läses. Be leverantören om fakturan som Peppol BIS Billing 3."
      : `Filen är en XML-fil men ingen faktura i formatet Peppol. Spara tabellen som CSV eller xlsx. ${ASK_FOR_PEPPOL}`,
  );
}

const invoicedObject = (parent: XmlNode, element: string): string =>
  childrenOf(parent, element)
    .filter((reference) => textAt(reference, "DocumentTypeCode") === INVOICED_OBJECT)
    .map((reference) => textAt(reference, "ID"))
    .join(", ");

/** A line's own period is never completed from the document's. */
function scopeOf(node: XmlNode, site: string, outer?: Scope): Scope {
  const period = nodeAt(node, "InvoicePeriod");
  const [from, to] = [dayAt(period, "StartDate"), dayAt(period, "EndDate")];
  const days = from || to || !outer ? { from, to } : outer;
  return { site: site || (outer?.site ?? ""), from: days.from, to: days.to };
}

/** Only category S carries any VAT. */
function vatRateOf(category: XmlNode | undefined): Exact | undefined {
  const code = textAt(category, "ID");
  return code === "S" || code === "" ? numberAt(category, "Percent") : Exact.ZERO;
}

function readLine(line: XmlNode, document: Scope, quantityName: string): EInvoiceLine {
  const { site, from, to } = scopeOf(line, invoicedObject(line, "DocumentReference"), document);
  return {
    site,
    from,
    to,
    article: textAt(line, "Item", "Name"),
    quantity: numberAt(line, quantityName),
    unitCode: tidy(nodeAt(line, quantityName)?.attributes.unitCode?.value ?? ""),
    amount: requiredNumberAt(line, "LineExtensionAmount"),
    vatRate: vatRateOf(nodeAt(line, "Item", "ClassifiedTaxCategory")),
    note: [textAt(line, "Note"), textAt(line, "Item", "Description")].filter(Boolean).join(" "),
  };
}

function readAllowanceOrCharge(node: XmlNode, document: Scope): EInvoiceLine {
  const indicator = textAt(node, "ChargeIndicator").toLowerCase();
  if (!/^(true|false|1|0)$/.test(indicator))
    throw faultyInvoice("Fakturan säger inte om ett av dess belopp är en avgift eller en rabatt");
  const isCharge = indicator === "true" || indicator === "1";
  const amount = requiredNumberAt(node, "Amount");
  return {
    ...document,
    article: textAt(node, "AllowanceChargeReason") || (isCharge ? "Tillägg" : "Avdrag"),
    unitCode: "",
    amount: isCharge ? amount : amount.negated(),
    vatRate: vatRateOf(nodeAt(node, "TaxCategory")),
    note: "",
  };
}

function partyName(document: XmlNode, role: string): string {
  const party = nodeAt(document, role, "Party");
  return textAt(party, "PartyLegalEntity", "RegistrationName") || textAt(party, "PartyName", "Name");
}

/** Reads a Peppol BIS Billing 3 invoice or credit note (UBL 2.1), and refuses one that does not add up. */
export function readUblInvoice(root: XmlNode): EInvoice {
  const document = documentIn(root);
  const isCreditNote = document.name === "CreditNote";
  const [number, currency] = [textAt(document, "ID"), textAt(document, "DocumentCurrencyCode")];
  if (!currency) throw faultyInvoice("Fakturan anger ingen valuta");
  refuseOtherCurrency(currency);
  if (!number) throw faultyInvoice("Fakturan saknar nummer");

  const site =
    invoicedObject(document, "AdditionalDocumentReference") ||
    textAt(document, "Delivery", "DeliveryLocation", "ID");
  const scope = scopeOf(document, site);
  const quantityName = isCreditNote ? "CreditedQuantity" : "InvoicedQuantity";
  const items = childrenOf(document, `${document.name}Line`).map((line) =>
    readLine(line, scope, quantityName),
  );
  if (items.length === 0) throw faultyInvoice("Fakturan saknar rader");
  const lines = [
    ...items,
    ...childrenOf(document, "AllowanceCharge").map((node) => readAllowanceOrCharge(node, scope)),
  ];
  const total = checkTotals(document, lines);
  if (textAt(document, "InvoiceTypeCode") === CREDIT_NOTE_TYPE && total.isAbove(Exact.ZERO))
    throw faultyInvoice(
      "Filen är en faktura med typkoden för kreditnota, så det är oklart om beloppet ska betalas",
    );
  return {
    number,
    isCreditNote,
    buyer: partyName(document, "AccountingCustomerParty"),
    supplier: partyName(document, "AccountingSupplierParty"),
    issued: dayAt(document, "IssueDate"),
    lines: withCheckedRates(document, lines),
  };
}
