import { isDaily } from "../capacity/derivation";
import type { CategoryChoice } from "../capacity/method";
import { METHODS } from "../capacity/methods";
import type { CapacityRule, Category } from "../capacity/rule";
import { toKilowatts } from "../capacity/rule";
import { Exact } from "../exact";
import { rememberingWeakly } from "../remembering";

/**
 * How a new list's way of setting the capacity differs from the current one's:
 * - `none`: not at all.
 * - `minimum`: only in the minimum.
 * - `agreed`: one of them derives nothing.
 * - `daily`: both work on days, which a year's use says nothing about.
 * - `method`: so that the capacity can be converted.
 */
export type MethodChange = "none" | "minimum" | "agreed" | "daily" | "method";

const DAILY_SETTINGS = [
  "revision",
  "years",
  "days",
  "lowestTemperature",
  "highestTemperature",
  "peakDays",
  "designTemperature",
  "leastFit",
] as const;

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (a instanceof Exact && b instanceof Exact && a.equals(b));
const isAgreed = ({ method }: CapacityRule): boolean => METHODS[method].basis === "contract";
const haveSameHours = (a: Category, b: Category | undefined): boolean =>
  isSame(a.hours, b?.hours) && isSame(a.mostHours, b?.mostHours);
const minimumOf = ({ minimum = Exact.ZERO, unit }: CapacityRule): Exact => toKilowatts(minimum, unit);

/** Lets a category with a span be chosen, so that two spans can be compared. */
const withoutSpans = rememberingWeakly((rule: CapacityRule): CapacityRule => ({
  ...rule,
  categories: rule.categories.map(({ name, hours }) => ({ name, hours })),
}));

function categoryIn(rule: CapacityRule, choose: CategoryChoice): Category {
  const choices = withoutSpans(rule);
  const chosen = choose(choices);
  return rule.categories[choices.categories.indexOf(chosen)] ?? chosen;
}

/** The category is asked for only if the lists' kategorital differ. */
function changesCategory(from: CapacityRule, to: CapacityRule, choose: CategoryChoice): boolean {
  const isListed = (own: Category): boolean =>
    haveSameHours(
      own,
      to.categories.find(({ name }) => name === own.name),
    );
  if (from.categories.length === to.categories.length && from.categories.every(isListed)) return false;
  return !haveSameHours(categoryIn(from, choose), categoryIn(to, choose));
}

export function methodChange(from: CapacityRule, to: CapacityRule, choose: CategoryChoice): MethodChange {
  if (from === to) return "none";
  if (isAgreed(from) !== isAgreed(to)) return "agreed";
  const isOther =
    from.method !== to.method ||
    from.months.length !== to.months.length ||
    from.months.some((month, at) => month !== to.months[at]);
  if (isDaily(from) && isDaily(to)) {
    if (isOther || DAILY_SETTINGS.some((name) => !isSame(from[name], to[name]))) return "daily";
  } else if (!isAgreed(to) && (isOther || (to.method === "kategorital" && changesCategory(from, to, choose))))
    return "method";
  return minimumOf(from).equals(minimumOf(to)) ? "none" : "minimum";
}
