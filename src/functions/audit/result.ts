import type { Cell } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import { periodLabel } from "../../engine/swedish";
import type { VatBasis } from "../../engine/vat";
import type { AuditedInvoice } from "./calculation";
import { moneyHeaders } from "../shared/cells";

export const auditHeader = (basis: VatBasis): string[] => [
  "Kund",
  "Period",
  ...moneyHeaders(basis, "Fakturerat", "Beräknat", "Differens"),
  "Status",
  "Orsak",
];

export const auditRow = ({ customer, period, billed, check, status, reason }: AuditedInvoice): Cell[] => [
  customer,
  period ? periodLabel(period) : "",
  billed instanceof FjvError ? billed : billed.value.toNumber(),
  ...(check instanceof FjvError ? [check, check] : [check.computed.toNumber(), check.difference.toNumber()]),
  status,
  reason,
];
