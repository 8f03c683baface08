import type { Cell, Range } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import { periodLabel } from "../../engine/swedish";
import type { VatBasis } from "../../engine/vat";
import { isInvoice, type Audit, type AuditedRow } from "./calculation";
import { cellOf, moneyHeaders } from "../shared/cells";
import { withDoubts } from "../shared/doubts";

export const auditHeader = (basis: VatBasis): string[] => [
  "Kund",
  "Period",
  ...moneyHeaders(basis, "Fakturerat", "Beräknat", "Differens"),
  "Status",
  "Orsak",
];

export function auditRow(row: AuditedRow): Cell[] {
  if (!isInvoice(row))
    return [row?.customer ?? "", "", "", "", "", "", row ? `Ingår i rad ${row.includedIn}` : ""];
  const { customer, period, billed, fault, computed, difference, status, reason } = row;
  return [
    customer,
    period ? periodLabel(period) : "",
    billed instanceof FjvError ? billed : billed.value.toNumber(),
    fault ?? cellOf(computed),
    fault ?? cellOf(difference),
    status,
    reason,
  ];
}

/** A quoted text, which is the user's own, or `rad 4` and `rad 4, 7 och 9`. */
const QUOTE_OR_ROWS = /"[^"]*"|\b[Rr]ad(?:erna)? \d+(?:(?:(?:, \d+)* och |–)\d+)?/g;

/** Messages count rows within the table, which need not start on a sheet's first row. */
export const withRowsShifted = (text: string, by: number): string =>
  text.replace(QUOTE_OR_ROWS, (found) =>
    found.startsWith('"') ? found : found.replace(/\d+/g, (row) => String(Number(row) + by)),
  );

/** FAKTURAKONTROLL's result. With `headerRow`, the rows that it names are those of the sheet that it stands in. */
export function auditTable({ rows, basis, ledger }: Audit, headerRow?: number): Range {
  const table = withDoubts([auditHeader(basis), ...rows.map(auditRow)], ledger.doubts);
  if (headerRow === undefined) return table;
  const shift = headerRow + 1 - (ledger.rows[0]?.number ?? 0);
  return table.map((cells) => cells.with(-1, withRowsShifted(String(cells.at(-1)), shift)));
}
