import type { Range } from "../../input/values/cell";
import type { Statement } from "../../engine/billing/statement";
import { cellOf, moneyHeaders } from "./cells";

export function statementTable({ basis, lines, totals, notes }: Statement): Range {
  return [
    ["Post", "Mängd", "Enhet", ...moneyHeaders(basis, "À-pris", "Belopp"), "Förklaring"],
    ...[...lines, ...totals].map(({ post, quantity, unit = "", unitPrice, amount, explanation }) => [
      post,
      cellOf(quantity),
      unit,
      cellOf(unitPrice),
      cellOf(amount),
      explanation,
    ]),
    ...notes.map(({ kind, text }) => [kind, "", "", "", "", text]),
  ];
}
