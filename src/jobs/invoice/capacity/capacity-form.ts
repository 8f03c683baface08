import type { Quantities } from "../../../engine/audit/plausibility";
import { canDerive } from "../../../engine/capacity/derivation";
import { fromKilowatts } from "../../../engine/capacity/rule";
import {
  firstDayOf,
  lastDayOf,
  monthContaining,
  yearOf,
  type Month,
  type Period,
} from "../../../engine/calendar";
import { attempt, FjvError, within } from "../../../engine/error";
import { monthLabel } from "../../../engine/swedish";
import { isFee } from "../../../engine/tariff/price";
import { newestOf, type PriceHistory } from "../../../engine/tariff/price-history";
import type { PriceList } from "../../../engine/tariff/price-list";
import type { VatBasis } from "../../../engine/vat";
import { calculateCapacity, type DerivedCapacity } from "../../../functions/capacity/calculation";
import { readPriceHistory } from "../../../functions/shared/price-list";
import type { Argument, Cell } from "../../../input/values/cell";
import { readMonth } from "../../../input/values/dates";
import { historyArguments, type HistoryInputs } from "../../capacity/history-inputs";
import { EMPTY_HISTORY, isMonthly, type HistoryValues } from "../../capacity/history-values";
import { typedCell } from "../../shared/typed-cell";
import { figuresNeeded, listsDuring, type Asked, type Figures } from "../../shared/needs";
import { listArgument, type TableSource } from "../../sheets/sources";
import { SPAN_LABELS } from "../correction/corrected-invoices";
import { countingInvoices } from "../customer/accounts";
import { asTyped, meterOf, monthTable, type KnownCustomer } from "../customer/known-figures";

export const EMPTY_DISPUTE = {
  billed: "",
  from: "",
  to: "",
  source: "history" as "history" | "known",
  right: "",
  figures: {} as Figures,
  basis: "inkl" as VatBasis,
};
export type DisputeValues = typeof EMPTY_DISPUTE;

export const LABELS = {
  billed: "Debiterad effekt",
  ...SPAN_LABELS,
  right: "Rätt effekt",
};
const MOST_MONTHS = 240;

/** What the yearly fees and their level depend on, beside the capacity. */
const figuresForFees = (lists: PriceHistory): Asked[] =>
  figuresNeeded(
    lists.map((list) => ({
      ...list,
      prices: list.prices.filter(({ unit, levelFrom }) => isFee(unit.component) || levelFrom),
    })),
  ).filter(({ name, measure }) => name === "årsförbrukning" || measure?.isYearly);

/** None until both ends are filled in. */
export function billedMonths({ from, to }: Pick<DisputeValues, "from" | "to">): Month[] {
  if (!from.trim() || !to.trim()) return [];
  const [first, last] = [readMonth(typedCell(from), LABELS.from), readMonth(typedCell(to), LABELS.to)];
  if (last < first)
    throw new FjvError(
      `${LABELS.to} ${monthLabel(last)} ligger före ${monthLabel(first)}. Kontrollera månaderna.`,
    );
  if (last - first >= MOST_MONTHS)
    throw new FjvError("Det är mer än tjugo år mellan månaderna. Kontrollera årtalen.");
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function spanOf(months: readonly Month[]): Period | undefined {
  const [first, last] = [months[0], months.at(-1)];
  return first && last ? { first: firstDayOf(first), last: lastDayOf(last) } : undefined;
}

/** What the form asks for on these lists. */
export interface CapacityNeeds {
  readonly history: PriceHistory;
  /** The one in force in the last billed month. */
  readonly list: PriceList;
  readonly hasCapacity: boolean;
  readonly canDerive: boolean;
  readonly asked: readonly Asked[];
}

export function capacityNeeds(
  values: Pick<DisputeValues, "from" | "to">,
  source: string | TableSource,
): CapacityNeeds {
  const history = readPriceHistory(listArgument(source));
  const months = attempt(() => billedMonths(values));
  const lists = listsDuring(history, months instanceof FjvError ? undefined : spanOf(months));
  const list = newestOf(lists);
  const hasCapacity = history.some(({ needsCapacity }) => needsCapacity);
  return { history, list, hasCapacity, canDerive: canDerive(list), asked: figuresForFees(lists) };
}

/** The effekt of her invoice on `row`, or of her latest, and the months around it in that year with the same effekt. */
export function disputeFormFor(customer: KnownCustomer | undefined, row?: number): DisputeValues {
  const counting = customer ? countingInvoices(customer.account) : [];
  const invoices = counting.flatMap(({ quantities }) => quantities ?? []);
  const opened = counting.find((each) => each.row === row)?.quantities ?? invoices.at(-1);
  const kilowatts = opened?.kilowatts;
  if (!opened || !kilowatts) return EMPTY_DISPUTE;
  const startOf = ({ feePeriod, period }: Quantities): Month => monthContaining((feePeriod ?? period).first);
  const differs = (each: Quantities): boolean =>
    !each.kilowatts?.equals(kilowatts) || yearOf(startOf(each)) !== yearOf(startOf(opened));
  const at = invoices.indexOf(opened);
  const first = invoices[invoices.slice(0, at).findLastIndex(differs) + 1] ?? opened;
  const next = invoices.findIndex((each, index) => index > at && differs(each));
  const last = (next < 0 ? invoices.at(-1) : invoices[next - 1]) ?? opened;
  const month = customer?.months.findLast((each) => each.month <= monthContaining(last.period.first));
  return {
    ...EMPTY_DISPUTE,
    billed: asTyped(fromKilowatts(kilowatts, last.capacityRule.unit)),
    from: monthLabel(startOf(first)),
    to: monthLabel(monthContaining((last.feePeriod ?? last.period).last)),
    figures: { ...month?.figures, årsförbrukning: asTyped(last.yearlyUse) },
  };
}

/** Her site among the workbook's meter values, or else the use on her invoices. */
export function historyFormFor(
  customer: KnownCustomer | undefined,
  meters: TableSource | undefined,
): HistoryValues {
  if (!customer) return EMPTY_HISTORY;
  const found = meters && meterOf(customer, meters);
  if (found) return { ...EMPTY_HISTORY, site: found };
  const measured = customer.months.filter(({ isPreliminary }) => !isPreliminary);
  return { ...EMPTY_HISTORY, history: measured.length > 1 ? monthTable(measured) : undefined };
}

/** The one that holds for the last billed month, and the one for each month. */
export interface Derivations {
  readonly latest: DerivedCapacity;
  readonly inMonth: (month: Month) => DerivedCapacity;
}

/** The capacity is revised, so each billed year gets its own derivation, or each month under a rolling rule. */
export function deriveForMonths(
  lists: Argument,
  inputs: HistoryInputs,
  months: readonly Month[],
  isRolling: boolean,
): Derivations {
  const derive = (year: Cell): DerivedCapacity =>
    calculateCapacity(lists, ...historyArguments({ ...inputs, year }));
  const timeOf = (month: Month): string | number => (isRolling ? monthLabel(month) : yearOf(month));
  const times = [...new Set(months.map(timeOf))];
  if (times.length > 1 && !isMonthly(inputs.history))
    throw new FjvError(
      "Historik utan månader räcker bara till ett års distributionstal. Ange en tabell med Månad och kWh, eller räkna ett år i taget.",
    );
  const derived = new Map(
    times.map((time) => [time, within(`Distributionstalet för ${time}`, () => derive(time))]),
  );
  return {
    latest: [...derived.values()].at(-1) ?? derive(inputs.year),
    inMonth: (month) => derived.get(timeOf(month)) as DerivedCapacity,
  };
}
