import { monthOfYearOf, yearOf } from "../../engine/calendar";
import { Exact } from "../../engine/exact";
import { formatNumber, monthName, monthsLabel } from "../../engine/swedish";
import { totalCause, totalFigure, type BuildingClose, type CloseResult } from "./close-run";

/** Twelve invoices that round their lines miss a year by less than this. */
const ROUNDING_KR = Exact.of(12);

export const closedLabel = ({ month }: CloseResult): string =>
  `till och med ${monthName(monthOfYearOf(month))} ${yearOf(month)}`;

export const missingMonths = ({ monthsWithoutInvoice: months }: BuildingClose): string =>
  months.length === 1 ? monthName(months[0] ?? 0) : monthsLabel(months);

export const budgetNote = ({ adopted }: CloseResult): string =>
  adopted
    ? "Budgeten är den antagna."
    : "Budgeten är inte antagen, så den följer dagens tabeller och priser. Den antas under Gör en budget.";

/** What the split into causes cannot see. */
export function weatherNote({ input, closed, weatherFault }: CloseResult): string | undefined {
  if (!input.weather) return "Utan väder ingår vädret i Förbrukning.";
  if (weatherFault) return `Vädret går inte att läsa, så det ingår i Förbrukning. ${weatherFault}`;
  const months = [...new Set(closed.flatMap(({ monthsWithoutWeather }) => monthsWithoutWeather))]
    .map(monthOfYearOf)
    .sort((a, b) => a - b);
  return months.length > 0
    ? `Graddagar eller normalår saknas för ${monthsLabel(months)}, så där ingår vädret i Förbrukning.`
    : undefined;
}

/** What the invoices have above the lists' prices. */
export const invoiceGap = (closed: readonly BuildingClose[]): Exact =>
  totalFigure(closed, "billed").plus(totalFigure(closed, "accrued")).minus(totalFigure(closed, "outcome"));

/** The outcome is priced by the lists, so it shows neither a wrong invoice nor a list that is out of date. */
export function invoiceNote({ closed, hasAmounts }: CloseResult): string | undefined {
  const gap = invoiceGap(closed);
  if (!hasAmounts || !gap.abs().isAbove(ROUNDING_KR.times(Exact.of(closed.length)))) return undefined;
  return `Fakturorna är ${formatNumber(gap.abs(), 0)} kr ${gap.isNegative() ? "lägre" : "högre"} än prislistorna ger. Det ingår inte i utfallet: kontrollera fakturorna, momsen och årets priser.`;
}

/** Against a budget with a rise, last year's lists look like a saving. */
export const falseSavingNote = ({ closed, oldPrices }: CloseResult): string | undefined =>
  oldPrices && totalCause(closed, "price").isBelow(ROUNDING_KR.negated())
    ? "Budgeten har högre priser än prislistorna. Saknas årets priser är avvikelsen och prognosen för låga."
    : undefined;

export const soldNote = ({ adopted }: CloseResult): string | undefined =>
  adopted?.sold &&
  `Den antagna budgeten har ${adopted.sold}, som inte finns bland fastigheterna och inte ingår. Ge en såld fastighet Frånträde i stället för att ta bort den.`;
