import { yearEarlierFinder, type QuestionedInvoice } from "../../../engine/audit/plausibility";
import { addMonths, monthContaining, monthOfYearOf, type Period } from "../../../engine/calendar";
import { Exact } from "../../../engine/exact";
import { shortMonthName } from "../../../engine/swedish";
import type { ChartData } from "../../shared/chart";
import { signedPercent } from "../../shared/wording";
import { kWh, periodsInWords } from "../case/letter";
import { countingInvoices, type Account } from "./accounts";

export interface UseComparison {
  readonly chart: ChartData;
  readonly summary: string;
}

function shortLabel({ first, last }: Period): string {
  const names = [first, last].map((day) => shortMonthName(monthOfYearOf(monthContaining(day))));
  return [...new Set(names)].join("–");
}

const totalUse = (invoices: readonly QuestionedInvoice[]): Exact =>
  Exact.sum(invoices.map(({ quantities }) => quantities.energy));

/** Each invoice of the latest year, with the one for the same time a year earlier. */
function yearOnYear(account: Account): { now: QuestionedInvoice; before?: QuestionedInvoice }[] {
  const all = countingInvoices(account).flatMap(({ row, quantities }) =>
    quantities ? { row, quantities } : [],
  );
  const yearAgo = addMonths(all.at(-1)?.quantities.period.first ?? 0, -12);
  const yearEarlier = yearEarlierFinder(all);
  return all
    .filter(({ quantities }) => quantities.period.first > yearAgo)
    .map((now) => ({ now, before: yearEarlier(now.quantities.period) }));
}

/** Nothing for a customer with fewer than two invoices. */
export function compareUse(account: Account): UseComparison | undefined {
  const pairs = yearOnYear(account);
  const matched = pairs.filter(({ before }) => before);
  if (pairs.length + matched.length < 2) return undefined;
  const compared = (matched[0] ? matched : pairs).map((pair) => pair.now);
  const [now, before] = [totalUse(compared), totalUse(matched.flatMap((pair) => pair.before ?? []))];
  const share = before.isZero() ? "" : ` (${signedPercent(now.over(before).minus(Exact.ONE), 0)})`;
  const against = matched[0]
    ? `, mot ${kWh(before)} året innan${share}`
    : ". Året innan finns inte i tabellen";
  const bars = (side: "now" | "before"): number[] =>
    pairs.map((pair) => pair[side]?.quantities.energy.toNumber() ?? 0);
  return {
    summary: `Fakturerat för ${periodsInWords(compared.map(({ quantities }) => quantities.period))}: ${kWh(now)}${against}.`,
    chart: {
      labels: pairs.map((pair) => shortLabel(pair.now.quantities.period)),
      series: [
        { name: "Senaste året", values: bars("now") },
        ...(matched[0] ? [{ name: "Året innan", values: bars("before") }] : []),
      ],
      unit: "kWh",
      isSideBySide: true,
    },
  };
}
