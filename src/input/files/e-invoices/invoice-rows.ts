import { FjvError } from "../../../engine/error";
import type { Exact } from "../../../engine/exact";
import type { Cell } from "../../values/cell";
import { quote } from "../../values/text";
import { saysEstimated, unitOfCode } from "../../vocabulary/invoice-lines";
import type { EInvoice } from "./ubl-invoice";

/** The first nine are permanent. Days are serials. */
export const E_INVOICE_HEADER = [
  ...[
    "Fakturanr",
    "Kund",
    "Anläggning",
    "Från",
    "Till",
    "Artikel",
    "Kvantitet",
    "Enhet",
    "Belopp (exkl. moms)",
  ],
  ...["Momssats (%)", "Preliminär", "Leverantör", "Fakturadatum", "Anteckning"],
] as const;

export function rowsOfInvoice({ number, isCreditNote, buyer, supplier, issued, lines }: EInvoice): Cell[][] {
  // Adding 0 turns a negated zero into a plain one.
  const signed = (figure: Exact | undefined): Cell =>
    figure ? (isCreditNote ? figure.negated() : figure).toNumber() + 0 : "";
  return lines.map(({ site, from, to, article, quantity, unitCode, amount, vatRate, note }) => [
    number,
    buyer,
    site,
    from ?? "",
    to ?? "",
    article,
    signed(quantity),
    unitOfCode(unitCode),
    signed(amount),
    vatRate?.toNumber() ?? "",
    saysEstimated(note) ? "ja" : "",
    supplier,
    issued ?? "",
    note,
  ]);
}

/** Stands for a refused file in a table, where its amount is an error, so that no sum or check can pass it by. */
export function rowOfRefusal(name: string, reason: string): Cell[] {
  const cells: Partial<Record<(typeof E_INVOICE_HEADER)[number], Cell>> = {
    Fakturanr: name,
    Artikel: "Oläst fil",
    "Belopp (exkl. moms)": new FjvError(`${quote(name.replace(/.*[/\\]/, ""))} är inte läst. ${reason}`),
    Anteckning: reason,
  };
  return E_INVOICE_HEADER.map((header) => cells[header] ?? "");
}
