import type { InvoiceLine } from "../../billing/invoice";
import { Exact } from "../../exact";
import { formatNumber } from "../../swedish";
import { withAmounts, type Mistake } from "../mistake";

const isFlow = ({ charge }: InvoiceLine): boolean => charge.price.kind.id === "flow";

export const missingFlow: Mistake = {
  kind: "missing-flow",
  variants: (right) => {
    const { flow } = right.delivery;
    if (!flow || !right.invoice.lines.some(isFlow)) return [];
    const describe = (): string => `avgiften för ${formatNumber(flow)} m³ är inte debiterad`;
    return [withAmounts(right, describe, (line) => (isFlow(line) ? Exact.ZERO : undefined))];
  },
};
