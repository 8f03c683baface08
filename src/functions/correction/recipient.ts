import { refusal } from "../../engine/error";
import { counted, listInWords } from "../../engine/swedish";
import type { TableInvoice } from "../../input/invoices/invoices";
import { idKey } from "../../input/table/accounts";
import type { Cell } from "../../input/values/cell";
import { isBlankOrZero, quote, textOf } from "../../input/values/text";
import type { Recipient } from "./request";

const ALL = "alla";
const MOST_NAMED = 3;

function someOf(cells: readonly Cell[]): string {
  const names = [...new Set(cells.filter((cell) => !isBlankOrZero(cell)).map(quote))];
  return listInWords(names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), "fler"] : names);
}

/** The invoices with this text in one of `cellsOf`. A text that no invoice has is refused. */
function narrowed(
  invoices: readonly TableInvoice[],
  key: "kund" | "anläggning",
  wanted: string | undefined,
  cellsOf: (invoice: TableInvoice) => Cell[],
): readonly TableInvoice[] {
  if (wanted === undefined || idKey(wanted) === ALL) return invoices;
  const found = invoices.filter((invoice) => cellsOf(invoice).some((cell) => idKey(cell) === idKey(wanted)));
  if (found[0]) return found;
  const others = someOf(invoices.map((invoice) => cellsOf(invoice)[0] ?? null));
  const remedy = others ? `Där finns ${others}.` : `Tabellen anger ingen ${key}, så ta bort "${key}=".`;
  throw refusal(`Rättelsens ${key} ${quote(wanted)} finns inte bland fakturorna. ${remedy}`, { field: key });
}

const countOf = (invoices: readonly TableInvoice[], keyOf: (invoice: TableInvoice) => string): number =>
  new Set(invoices.map(keyOf)).size;

/** A wrong effekt or meter belongs to one site, so the request must single it out or insist on all. */
export function pickRecipient(
  invoices: readonly TableInvoice[],
  counting: ReadonlySet<TableInvoice>,
  { customer, site }: Recipient,
): Set<TableInvoice> {
  const named = narrowed(invoices, "kund", customer, ({ name, labels }) => [name, labels.customerNumber]);
  const picked = narrowed(named, "anläggning", site, ({ labels }) => [labels.site]);
  const corrected = picked.filter((invoice) => counting.has(invoice));
  const insists = (given: string | undefined): boolean => given !== undefined && idKey(given) === ALL;

  const customers = countOf(corrected, (invoice) => invoice.customer);
  if (customers > 1 && !insists(customer)) {
    const { name, labels } = corrected.find((invoice) => invoice.customer) as TableInvoice;
    const example = textOf(customer && !isBlankOrZero(labels.customerNumber) ? labels.customerNumber : name);
    throw refusal(
      `Rättelsen passar på ${counted(customers, "kund", "kunder")}. Välj en, till exempel "kund=${example.slice(0, 60)}", eller skriv "kund=alla".`,
      { problem: "ambiguous", field: "kund" },
    );
  }
  const sites = countOf(corrected, ({ labels }) => idKey(labels.site));
  if (sites > 1 && !insists(customer) && !insists(site)) {
    const { labels } = corrected.find((invoice) => idKey(invoice.labels.site)) as TableInvoice;
    throw refusal(
      `Rättelsen passar på ${counted(sites, "anläggning", "anläggningar")}. Välj en, till exempel "anläggning=${textOf(labels.site).slice(0, 60)}". Skriv "anläggning=alla" för kundens alla, eller "kund=alla" för hela tabellen.`,
      { problem: "ambiguous", field: "anläggning" },
    );
  }
  return new Set(picked);
}
