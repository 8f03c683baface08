import type { StatementLine } from "../engine/cost/statement";
import type { Exact } from "../engine/exact";
import { formatNumber, formatPercent } from "../engine/swedish";

/** Figures as the pane and its replies write them. */

export const amountText = (amount: Exact): string => formatNumber(amount, 2, 2);

const withSign = (value: Exact, text: string): string =>
  value.isNegative() || !/[1-9]/.test(text) ? text : `+${text}`;
export const signedAmount = (amount: Exact, decimals = 2): string =>
  withSign(amount, formatNumber(amount, decimals, decimals));
export const signedPercent = (share: Exact | undefined, decimals = 1): string =>
  share ? withSign(share, formatPercent(share, decimals)) : "–";

/** `52 000 kWh × 0,80 kr` */
export const productText = ({ quantity, unit, unitPrice }: StatementLine): string =>
  quantity && unitPrice ? `${formatNumber(quantity, 4)} ${unit} × ${formatNumber(unitPrice, 6, 2)} kr` : "";
