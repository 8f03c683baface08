import type { StatementLine } from "../../engine/billing/statement";
import type { Exact } from "../../engine/exact";
import { formatNumber, formatPercent } from "../../engine/swedish";

/** Figures as the pane and its replies write them. */

export const amountText = (amount: Exact): string => formatNumber(amount, 2, 2);

const withSign = (value: Exact, text: string): string =>
  value.isNegative() || !/[1-9]/.test(text) ? text : `+${text}`;
export const signedAmount = (amount: Exact, decimals = 2): string =>
  withSign(amount, formatNumber(amount, decimals, decimals));
export const signedPercent = (share: Exact | undefined, decimals = 1): string =>
  share ? withSign(share, formatPercent(share, decimals)) : "–";

/** Keeps a line from breaking inside a number, or between it and its unit. */
export const unbroken = (text: string): string =>
  text.replace(/(?<=\d) (?=\d{3}\b|kr\b|kWh?\b|öre|m³|%)/g, "\u00a0");

const DECIMALS = [3, 4, 5, 6, 7, 8];
const MOST_EXACT_DECIMALS = 6;

/** `52 000 kWh × 0,80 kr`, with enough decimals for a reader's calculator to get the amount. */
export function productText({ quantity, unit, unitPrice, amount }: StatementLine): string {
  if (!quantity || !unitPrice) return "";
  const shown = (value: Exact, decimals: number): Exact =>
    value.round(MOST_EXACT_DECIMALS).equals(value) ? value : value.round(decimals);
  const gives = (decimals: number): boolean =>
    shown(quantity, decimals).times(shown(unitPrice, decimals)).round(2).equals(amount);
  const decimals = DECIMALS.find(gives) ?? MOST_EXACT_DECIMALS;
  return `${formatNumber(shown(quantity, decimals), 8)} ${unit} × ${formatNumber(shown(unitPrice, decimals), 8, 2)} kr`;
}
