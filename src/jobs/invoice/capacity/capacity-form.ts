import { firstDayOf, lastDayOf, yearOf, type Month, type Period } from "../../../engine/calendar";
import { attempt, FjvError, within } from "../../../engine/error";
import { monthLabel } from "../../../engine/swedish";
import { isFee } from "../../../engine/tariff/price";
import type { PriceHistory } from "../../../engine/tariff/price-history";
import type { VatBasis } from "../../../engine/vat";
import { calculateCapacity, type DerivedCapacity } from "../../../functions/capacity/calculation";
import type { Argument, Cell } from "../../../input/values/cell";
import { readMonth } from "../../../input/values/dates";
import { historyArguments, type HistoryInputs } from "../../capacity/history-inputs";
import { isMonthly } from "../../capacity/history-values";
import { typedCell } from "../../shared/typed-cell";
import { figuresNeeded, type Asked, type Figures } from "../../shared/needs";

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
  from: "Debiterad från",
  to: "Till och med",
  right: "Rätt effekt",
};
const MOST_MONTHS = 240;

/** What the yearly fees and their level depend on, beside the capacity. */
export const figuresForFees = (lists: PriceHistory): Asked[] =>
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
): Derivations | FjvError {
  const derive = (year: Cell): DerivedCapacity =>
    calculateCapacity(lists, ...historyArguments({ ...inputs, year }));
  const timeOf = (month: Month): string | number => (isRolling ? monthLabel(month) : yearOf(month));
  return attempt(() => {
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
  });
}
