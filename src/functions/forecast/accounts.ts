import { profileOf } from "../../engine/billing/profile";
import type { Supply } from "../../engine/billing/supply";
import { monthContaining, monthOf, yearOf, type Month } from "../../engine/calendar";
import { actualMonths, type Actual } from "../../engine/forecast/actual-months";
import type { PriceHistory } from "../../engine/tariff/price-history";
import { readOutcomeEntries, type OutcomeEntry, type OutcomeTable } from "../../input/outcome/outcome-entry";
import { idKey } from "../../input/table/accounts";

/** One customer's or site's part of an outcome table, whatever the year. */
export interface OutcomeAccount {
  readonly ids: OutcomeEntry["ids"];
  readonly entries: readonly OutcomeEntry[];
}

export function accountsOf({ entries }: OutcomeTable): OutcomeAccount[] {
  const accounts = new Map<string, { ids: OutcomeEntry["ids"]; entries: OutcomeEntry[] }>();
  for (const entry of entries) {
    const { ids } = entry;
    const key = `${idKey(ids.customerNumber) || idKey(ids.customer)}\n${idKey(ids.site)}`;
    if (!accounts.get(key)?.entries.push(entry)) accounts.set(key, { ids, entries: [entry] });
  }
  return [...accounts.values()];
}

/**
 * An account's months in order of time, with longer periods spread by the standard profile. `history` sorts an
 * invoice's lines. It refuses what PROGNOS would make a row error.
 */
export function monthsOf(
  { entries }: OutcomeAccount,
  history: PriceHistory,
  supply?: Supply,
): Map<Month, Actual> {
  const reported = readOutcomeEntries(entries, history);
  const years = reported.flatMap(({ period }) =>
    [period.first, period.last].map((day) => yearOf(monthContaining(day))),
  );
  const months = new Map<Month, Actual>();
  for (let year = Math.min(...years); year <= Math.max(...years); year++) {
    actualMonths(reported, { year, use: profileOf(), supply }, 12).forEach(
      (actual, month) => actual && months.set(monthOf(year, month), actual),
    );
  }
  return months;
}
