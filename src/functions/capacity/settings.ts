import { firstDayOf, monthOf, yearOf, type Day } from "../../engine/calendar";
import type { BillingTime } from "../../engine/capacity/measuring-periods";
import type { BaseLoad } from "../../engine/capacity/monthly-history";
import type { CapacityRule } from "../../engine/capacity/rule";
import { attempt, FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { USE } from "../../input/fields/quantities";
import { allowsZeros } from "../../input/months/year-options";
import { readCapacityAmount, readYearCount } from "../../input/price-table/capacity-values";
import type { TableChoices } from "../../input/table/choices";
import { isAbsent, readYesOrNo, singleCell } from "../../input/values/argument";
import type { Argument, Cell } from "../../input/values/cell";
import { readMonth } from "../../input/values/dates";
import { readQuantity, readShareOfWhole, readWholeNumber } from "../../input/values/numbers";
import { option, type Options } from "../../input/values/options";

export const CAPACITY_KEYS = [
  "varmvattenandel",
  "baslast",
  "år i underlag",
  "effektsteg",
  "nollor",
  "spikar",
  "lista",
] as const;
export type CapacityOptions = Options<(typeof CAPACITY_KEYS)[number]>;

/** What `val` says about how a history is measured. */
export interface CapacitySettings {
  readonly baseLoad?: BaseLoad;
  readonly allowZeros: boolean;
  /** Spikes and leaps are real use. */
  readonly allowSpikes: boolean;
  /** `val` says that the history is heat, or names its column. */
  readonly isUseVouchedFor: boolean;
}

export function readCapacitySettings(
  options: CapacityOptions,
  { isHeat, columns }: TableChoices = {},
): CapacitySettings {
  const share = option(options, "varmvattenandel", readShareOfWhole);
  const use = option(
    options,
    "baslast",
    (cell, name) => readQuantity(cell, name, "energy", { isMonthly: true }).value,
  );
  if (share && use) throw new FjvError("Val har både varmvattenandel och baslast. Ange bara en av dem.");
  return {
    baseLoad: share ? { kind: "share", share } : use && { kind: "monthly", use },
    allowZeros: allowsZeros(options),
    allowSpikes: option(options, "spikar", readYesOrNo) ?? false,
    isUseVouchedFor: !!isHeat || !!columns?.some(({ field }) => field.name === USE.name),
  };
}

/** The list's rule, with what `val` changes in it. */
export function adjustRule(rule: CapacityRule, options: CapacityOptions): CapacityRule {
  const readStep = (cell: Cell, name: string): Exact => {
    const step = readCapacityAmount(cell, name, rule.unit);
    if (!step.isZero()) return step;
    throw new FjvError(`${name} måste vara över noll. Ta bort valet om effekten inte ska avrundas.`);
  };
  const years = option(options, "år i underlag", readYearCount) ?? rule.years;
  if (rule.revision === "rullande" && years > 1)
    throw new FjvError(
      "Val år i underlag passar inte prislistan, som räknar på de senaste tolv månaderna. Ta bort valet.",
    );
  return { ...rule, years, step: option(options, "effektsteg", readStep) ?? rule.step };
}

/** A year or a month. Which of them fits depends on the list. */
export function readBillingTime(argument: Argument): BillingTime | undefined {
  if (isAbsent(argument)) return undefined;
  const cell = singleCell(argument, "År");
  const year = attempt(() => readWholeNumber(cell, "År", 2000, 2100));
  if (typeof year === "number") return { year };
  const month = attempt(() => readMonth(cell, "År"));
  if (typeof month === "number") return { year: yearOf(month), month };
  throw new FjvError(`${year.reason} Vid rullande revidering är år en månad, som "2026-01".`);
}

export const firstBilledDay = ({ year, month }: BillingTime): Day => firstDayOf(month ?? monthOf(year, 0));

export const missingTimeError = ({ revision }: Pick<CapacityRule, "revision">): FjvError =>
  new FjvError(
    revision === "rullande"
      ? 'År ska vara en månad, eftersom prislistan reviderar effekten rullande. Ange den sista av de tolv månaderna, till exempel "2026-01".'
      : "År saknas. Ange det år som ska debiteras, till exempel 2026.",
    "value",
    { problem: "missing", field: "år" },
  );
