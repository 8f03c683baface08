import { civilDate, type Day } from "../../engine/calendar";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";

/** What to say when the version in force on `day` is from an earlier year. */
export function describeAge(versions: readonly PriceList[], day: Day): string | undefined {
  const started = versions.filter(({ validFrom = 0 }) => validFrom <= day);
  const list = started.toSorted((a, b) => (a.validFrom ?? 0) - (b.validFrom ?? 0)).at(-1);
  if (!list) return undefined;
  const { year } = civilDate(day);
  if (list.validFrom === undefined)
    return `”${titleOf(list)}” saknar datum, och priserna för ${year} kan vara andra.`;
  const listYear = civilDate(list.validFrom).year;
  const isPromised = list.validTo !== undefined && day <= list.validTo;
  return listYear < year && !isPromised
    ? `”${titleOf(list)}” är från ${listYear}, och priserna för ${year} kan vara andra.`
    : undefined;
}
