import type { UsedMonth } from "../billing/usage";
import type { Exact } from "../exact";
import { formatNumber, shortMonthName } from "../swedish";

/** `42 °C`, or `jan 41; feb 43,5 °C` where the months differ. Months without use have no value. */
export function describeByMonth(
  months: readonly UsedMonth[],
  valueIn: (month: UsedMonth) => Exact,
  unit: string,
): string {
  const values = months
    .filter((month) => !month.energy.isZero())
    .map((month) => [shortMonthName(month.time.monthOfYear), formatNumber(valueIn(month))] as const);
  const [first] = values;
  if (!first) return "utan förbrukning";
  const isSame = values.every(([, value]) => value === first[1]);
  return `${isSame ? first[1] : [...new Set(values.map((pair) => pair.join(" ")))].join("; ")} ${unit}`.trim();
}
