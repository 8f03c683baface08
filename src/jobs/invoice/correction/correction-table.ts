import { capitalised, periodLabel } from "../../../engine/swedish";
import type { Cell } from "../../../input/values/cell";
import { signedAmount } from "../../shared/wording";
import { evenQuantities, MONEY, TEXT } from "../../sheets/looks";
import type { Case, CaseRow } from "../case/case";
import { periodInWords } from "../case/letter";
import { labelText } from "../customer/accounts";
import type { Correction, Repriced } from "./corrected-invoices";
import type { PricedQuantities } from "../../../functions/correction/calculation";

/** The quantity that was wrong. */
export interface WrongQuantity {
  readonly unit: string;
  readonly valueOf: (priced: PricedQuantities) => Cell;
}

export function correctionTable(
  { invoices, total }: Correction,
  { unit, valueOf }: WrongQuantity,
): Pick<Case, "table" | "looks" | "endsInTotal"> {
  const rows = invoices.map(({ period, labels, before, after, difference }) => [
    periodLabel(period),
    labelText(labels.invoiceNumber),
    valueOf(before),
    valueOf(after),
    ...[before.amount, after.amount, difference].map((amount) => amount.toNumber()),
  ]);
  const quantities = evenQuantities(rows.flatMap((cells) => cells.slice(2, 4)));
  return {
    table: [
      [
        "Period",
        "Faktura",
        `Debiterat (${unit})`,
        `Rätt (${unit})`,
        "Debiterat (kr)",
        "Rätt (kr)",
        "Rättelse (kr)",
      ],
      ...rows,
      ["Summa", "", "", "", "", "", total.toNumber()],
    ],
    looks: [TEXT, TEXT, quantities, quantities, MONEY, MONEY, MONEY],
    endsInTotal: true,
  };
}

/** For the pane. */
export const correctionRows = (
  { invoices, total }: Correction,
  describe: (invoice: Repriced) => string,
): CaseRow[] => [
  ...invoices.map((invoice) => ({
    name: capitalised(periodInWords(invoice.period)),
    detail: describe(invoice),
    values: [signedAmount(invoice.difference)],
  })),
  { name: "Summa", values: [signedAmount(total)], isTotal: true },
];
