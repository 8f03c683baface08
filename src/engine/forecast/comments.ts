import type { PricedSlice } from "../billing/slices";
import { daysSupplied } from "../billing/supply";
import type { YearCost } from "../billing/year-cost";
import { monthContaining, monthOfYearOf, WINTER_MONTHS } from "../calendar";
import { formatCapacity } from "../capacity/rule";
import { Exact } from "../exact";
import { formatNumber, monthName, monthsLabel } from "../swedish";
import type { Close, CloseMonth } from "./close";

const TWO = Exact.of(2);

const named = (months: readonly CloseMonth[]): string =>
  months.length === 1
    ? monthName(months[0]?.monthOfYear ?? 0)
    : monthsLabel(months.map(({ monthOfYear }) => monthOfYear));

const about = (months: readonly CloseMonth[], say: (names: string) => string): string =>
  months.length > 0 ? say(named(months)) : "";

/** Weather does not halve or double a use, but a wrong unit or a meter's readings do. */
function sizeComment(actual: readonly CloseMonth[]): string {
  const [used, planned] = (["forecast", "budget"] as const).map((side) =>
    Exact.sum(actual.map((month) => month[side].energy)),
  ) as [Exact, Exact];
  if (planned.isZero() || !(used.isAbove(planned.times(TWO)) || planned.isAbove(used.times(TWO)))) return "";
  return `Förbrukningen är ${formatNumber(used, 0)} kWh mot budgetens ${formatNumber(planned, 0)}. Kontrollera värdena och enheten.`;
}

function capacityComment(budget: YearCost, forecast: readonly PricedSlice[]): string {
  const [planned, last] = [budget.priced.at(-1)?.slice.capacity, forecast.at(-1)?.slice];
  if (!planned || !last?.capacity || planned.equals(last.capacity)) return "";
  const { unit } = last.list.capacityRule;
  return `Effekten är ${formatCapacity(last.capacity, unit)} enligt utfallet, mot budgetens ${formatCapacity(planned, unit)}.`;
}

/** What a customer's close rests on, beside what its budget does. */
export function closeComments(
  { months }: Close,
  budget: YearCost,
  forecast: readonly PricedSlice[],
  year: number,
): string[] {
  const { supply, allowZeros } = budget.request;
  const days = daysSupplied(supply, year);
  const isSupplied = ({ monthOfYear }: CloseMonth): boolean =>
    typeof days === "string"
      ? days === "all"
      : monthOfYear >= monthOfYearOf(monthContaining(days.first)) &&
        monthOfYear <= monthOfYearOf(monthContaining(days.last));
  const actual = months.filter(({ state }) => state === "actual");
  const isEmpty = ({ forecast: { energy } }: CloseMonth): boolean => energy.isZero();
  return [
    about(
      months.filter((month) => month.state === "estimated" && isSupplied(month)),
      (names) => `Förbrukningen för ${names} saknas och är uppskattad till budgetens.`,
    ),
    about(
      months.filter(({ lacksInvoice }) => lacksInvoice),
      (names) => `Faktura saknas för ${names}.`,
    ),
    about(
      actual.filter((month) => !isSupplied(month) && !isEmpty(month)),
      (names) => `Förbrukningen för ${names} ligger utanför kundens datum, men är räknad.`,
    ),
    about(
      allowZeros
        ? []
        : actual.filter(
            (month) => isEmpty(month) && isSupplied(month) && WINTER_MONTHS.includes(month.monthOfYear),
          ),
      (names) => `Utfallet är 0 kWh för ${names}. Töm cellen om värdet saknas.`,
    ),
    about(
      months.filter(({ billed, forecast }) => billed?.isNegative() && !forecast.total.isNegative()),
      (names) => `Det fakturerade för ${names} är under noll, och månaden räknas ändå som fakturerad.`,
    ),
    sizeComment(actual.filter(isSupplied)),
    capacityComment(budget, forecast),
  ];
}
