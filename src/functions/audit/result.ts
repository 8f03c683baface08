import type { Cell } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import { periodLabel } from "../../engine/swedish";
import type { VatBasis } from "../../engine/vat";
import { isInvoice, type AuditedRow } from "./calculation";
import { cellOf, moneyHeaders } from "../shared/cells";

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
