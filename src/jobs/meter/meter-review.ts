import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { capitalised, counted, formatNumber } from "../../engine/swedish";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { readMetersNoted } from "../../functions/meter/explain";
import { metersTable, meterTable } from "../../functions/meter/result";
import { readMeterChoices } from "../../input/meter/choices";
import { openMeterTable } from "../../input/meter/layout";
import type { MeterData } from "../../input/meter/read-meter";
import type { ReadMeter } from "../../input/meter/read-meters";
import type { Steps } from "../../input/steps";
import { textOf } from "../../input/values/text";
import type { TableSource } from "../sheets/sources";
import { joinOptions } from "../workbook/corrections";
import { sitesIn } from "../workbook/derived-tables";
import { describeCoverage, headlineSum, isIncomplete } from "./month-gaps";
import { listFindings, monthChart, monthRows, type Review, type ReviewRow } from "./review";

type Findings = Omit<Review, "name" | "call">;

const MOST_LISTED = 20;

function describeStep(seconds: number): string {
  const days = Math.round(seconds / SECONDS_PER_DAY);
  if (days >= 28 && days <= 31) return "månad";
  if (days >= 1) return days === 1 ? "dygn" : `${days} dygn`;
  return seconds === SECONDS_PER_HOUR ? "timme" : counted(Math.round(seconds / 60), "minut", "minuter");
}

function reviewOne({ months, remarks, values, step }: MeterData): Findings {
  const { label, sum, summed } = headlineSum(months);
  const reading = [
    describeCoverage(months),
    `${counted(values, "värde", "värden")}, ett per ${describeStep(step)}`,
    ...remarks,
  ];
  return {
    label: `Förbrukning ${label}`,
    value: `${formatNumber(sum, 0)} kWh`,
    summed,
    about: `${reading.map(capitalised).join(". ")}.`,
    warnings: listFindings(months.map(({ month, findings }) => [month, findings])),
    chart: monthChart("Förbrukning per månad", "kWh", months),
    headers: ["Månad", "kWh", "m³"],
    rows: monthRows(months, ({ value, volume }) => [
      value ? formatNumber(value, 0) : "–",
      volume ? formatNumber(volume, 1, 1) : "–",
    ]),
    table: meterTable(months),
  };
}

/** An export seldom starts and ends with a whole month, so those count only if they are in the sum. */
function needsLook({ data }: ReadMeter): boolean {
  if (data instanceof FjvError) return true;
  const { months } = data;
  const hasGap = headlineSum(months).hasGap || months.slice(1, -1).some(isIncomplete);
  return hasGap || months.some(({ findings }) => findings.length > 0);
}

function meterRow({ id, data }: ReadMeter): ReviewRow {
  if (data instanceof FjvError) return { name: textOf(id), detail: data.reason, values: ["–"] };
  const { label, sum } = headlineSum(data.months);
  const findings = data.months.flatMap((month) => month.findings).length;
  const detail = findings > 0 ? `${label}, ${counted(findings, "anmärkning", "anmärkningar")}` : label;
  return { name: textOf(id), detail, values: [formatNumber(sum, 0)] };
}

/** All meters together, in the latest twelve months up to the last that any of them has whole. */
function latestMonths(meters: readonly ReadMeter[]): Review["summed"] {
  const all = meters.flatMap(({ data }) => (data instanceof FjvError ? [] : data.months));
  const months = [...new Set(all.map(({ month }) => month))].sort((a, b) => a - b);
  const whole = new Set(all.filter((each) => !isIncomplete(each)).map(({ month }) => month));
  const last = months.findLast((month) => whole.has(month));
  if (last === undefined) return undefined;
  return months
    .filter((month) => month <= last && month > last - 12)
    .map((month) => {
      const own = all.filter((each) => each.month === month);
      return {
        month,
        value: Exact.sumBy(own, ({ value }) => value),
        whole: own.filter((each) => !isIncomplete(each)).length,
      };
    });
}

/** Every meter's year, with those that need a look first. */
function reviewAll(meters: readonly ReadMeter[]): Findings {
  const doubtful = meters.filter(needsLook);
  const listed = [...doubtful, ...meters.filter((meter) => !needsLook(meter))].slice(0, MOST_LISTED);
  const state =
    doubtful.length > 0
      ? `${doubtful.length} av dem har luckor, anmärkningar eller fel. Välj en anläggning för att se mer.`
      : "Inga anmärkningar, och inga luckor i de summerade månaderna.";
  return {
    label: "Månadsvärden för",
    value: counted(meters.length, "anläggning", "anläggningar"),
    about: listed.length < meters.length ? `${state} Alla syns i det infogade bladet.` : state,
    summed: latestMonths(meters),
    warnings: [],
    headers: ["Anläggning", "kWh"],
    rows: listed.map(meterRow),
    table: metersTable(meters),
  };
}

/** `site` is one of the table's, or else all are reviewed. */
export function* reviewMeters(source: TableSource, site: string): Steps<Review> {
  const sites = sitesIn(source);
  const chosen = sites.includes(site) ? site : "";
  const options = joinOptions(source.options, sites.length > 0 && `anläggning=${chosen || "alla"}`);
  const choices = readMeterChoices(options);
  const meters = yield* readMetersNoted(openMeterTable(source.rows, "Data", choices), choices);
  const first = meters[0]?.data;
  // A fault that every meter has is the table's.
  if (first instanceof FjvError && meters.every(({ data }) => data instanceof FjvError)) throw first;
  const findings =
    meters.length === 1 && first && !(first instanceof FjvError) ? reviewOne(first) : reviewAll(meters);
  const call = { name: "MANADSVARDEN" as const, source, options };
  return { ...findings, name: "Månadsvärden", call, remark: chosen ? `Anläggning ${chosen}.` : undefined };
}
