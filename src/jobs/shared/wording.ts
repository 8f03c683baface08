import type { Exact } from "../../engine/exact";
import { formatNumber, formatPercent } from "../../engine/swedish";

/** Figures as the pane and its replies write them. */

export {
  capitalised,
  counted,
  dateInWords,
  daysLabel,
  formatKronor,
  formatNumber,
  formatPercent,
  isoDate,
  listInWords,
  monthLabel,
  shortMonthName,
} from "../../engine/swedish";
export { vatLabel } from "../../engine/vat";
export { titleOf } from "../../engine/tariff/price-list";
export { textOf } from "../../input/values/text";

export const amountText = (amount: Exact): string => formatNumber(amount, 2, 2);

const withSign = (value: Exact, text: string): string =>
  value.isNegative() || !/[1-9]/.test(text) ? text : `+${text}`;
export const signedAmount = (amount: Exact, decimals = 2): string =>
  withSign(amount, formatNumber(amount, decimals, decimals));
export const signedPercent = (share: Exact | undefined, decimals = 1): string =>
  share ? withSign(share, formatPercent(share, decimals)) : "–";

/** Keeps a line from breaking inside a number, or between it and its unit. */
export const unbroken = (text: string): string =>
  text.replace(/(?<=\d) (?=\d{3}\b|kr\b|kWh?\b|MWh\b|°C|öre|m³|%)/g, "\u00a0");
