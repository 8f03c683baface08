import type { Month } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { clockLabel, monthAt, type Clock, type Instant } from "../../engine/meter/clock";
import type { MonthTotal } from "../../engine/meter/month-total";
import { registersByMonth } from "../../engine/meter/registers-by-month";
import type { SeriesKind } from "../../engine/meter/series-kind";
import { withSpikesMarked } from "../../engine/meter/outliers";
import { registerRises } from "../../engine/meter/register-rises";
import { sumByMonth } from "../../engine/meter/sum-by-month";
import type { Use, UseSeries } from "../../engine/meter/use";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { Steps } from "../steps";
import { periodsOf, roundedEnd } from "./periods";
import type { TimeColumns } from "./time-columns";
import { timelineOf, type Stamped, type Timeline } from "./timeline";
import type { Label } from "./vocabulary";

const AT_START = /ingaende|borjan|start|opening/;
const AT_END = /utgaende|slut|ackum|kumul|cumul|closing|end$/;

/** One quantity by month, with what the reader of its status should know. */
export interface Series extends UseSeries {
  readonly totals: readonly MonthTotal[];
  /** The usual seconds from one row to the next. */
  readonly step: number;
  readonly remarks: readonly string[];
  readonly zeros: ReadonlyMap<Month, number>;
  readonly estimates: ReadonlyMap<Month, number>;
}

function endOf(at: Instant, { wall, end, sample }: Stamped, clock: Clock): Instant {
  const length = (end?.wall ?? wall) - wall;
  // A short period lasts as long as it says, even when the clock is changed during it.
  const candidates = length > 0 && length <= SECONDS_PER_HOUR ? [at + length] : clock.instants(wall + length);
  const found = [...candidates, at + length].find((instant) => instant > at);
  if (found !== undefined) return found;
  throw new FjvError(
    `Data, rad ${sample.row}: perioden från ${clockLabel(wall)} slutar innan den börjar. Rätta tiderna.`,
  );
}

function usesOf({ entries, clock }: Timeline): Use[] {
  return entries.map(({ at, stamped }, index) => {
    const end = endOf(at, stamped, clock);
    const next = entries[index + 1];
    if (!next || end <= next.at) return { start: at, end, value: stamped.sample.value };
    const rows = `rad ${stamped.sample.row} och rad ${next.stamped.sample.row}`;
    throw new FjvError(
      `Data har perioder som överlappar vid ${clockLabel(next.stamped.wall)}, på ${rows}. Rätta eller ta bort den ena.`,
    );
  });
}

function countByMonth(
  { entries, clock }: Timeline,
  test: (stamped: Stamped) => boolean | undefined,
): Map<Month, number> {
  const counts = new Map<Month, number>();
  for (const { at, stamped } of entries) {
    if (test(stamped)) counts.set(monthAt(at, clock), (counts.get(monthAt(at, clock)) ?? 0) + 1);
  }
  return counts;
}

const median = (values: readonly number[]): number =>
  Float64Array.from(values).sort()[values.length >> 1] ?? 0;

function describe(
  timeline: Timeline,
  totals: MonthTotal[],
  lengths: number[],
  remarks: string[],
  uses: Use[],
  kind: SeriesKind,
): Series {
  return {
    uses,
    kind,
    clock: timeline.clock,
    totals,
    step: median(lengths),
    remarks: timeline.ignoresSummerTime ? [...remarks, "tiderna är lästa utan sommartid"] : remarks,
    zeros: new Map(),
    estimates: countByMonth(timeline, ({ sample }) => sample.isEstimate),
  };
}

function* seriesOfUse(items: readonly Stamped[], time: TimeColumns): Steps<Series> {
  const periods = periodsOf(items, time);
  yield 0.3;
  const timeline = timelineOf(periods);
  yield 0.6;
  const uses = withSpikesMarked(usesOf(timeline));
  yield 0.7;
  const series = describe(
    timeline,
    sumByMonth(uses, timeline.clock),
    uses.map(({ start, end }) => end - start),
    [],
    uses,
    "förbrukning",
  );
  // An hour without use is normal, but a day at 0 may be an empty cell.
  if (series.step < SECONDS_PER_DAY) return series;
  return { ...series, zeros: countByMonth(timeline, ({ sample }) => sample.value?.isZero()) };
}

function* seriesOfRegisters(items: readonly Stamped[], time: TimeColumns, { key }: Label): Steps<Series> {
  const isByMonth = items.some(({ sample }) => sample.start.precision === "month");
  const isAtEnd = !AT_START.test(key) && (items.every(({ end }) => end) || (isByMonth && AT_END.test(key)));
  const moments = isAtEnd
    ? periodsOf(items, time).map(({ end, wall, sample }) => ({ ...(end ?? { wall }), sample }))
    : items.map((item) =>
        SECONDS_PER_DAY - (item.wall % SECONDS_PER_DAY) <= 60
          ? { ...roundedEnd(item), sample: item.sample }
          : item,
      );
  const timeline = timelineOf(moments);
  yield 0.5;
  const readings = timeline.entries.flatMap(({ at, stamped: { sample } }) =>
    sample.value ? [{ at, value: sample.value, meter: sample.meter }] : [],
  );
  const when = isAtEnd ? " vid periodens slut" : isByMonth ? " den 1:a i månaden" : "";
  const lengths = readings.slice(1).map(({ at }, index) => at - (readings[index]?.at ?? at));
  const uses = registerRises(readings);
  const totals = registersByMonth(uses, timeline.clock);
  // Nothing tells a first reading of 0 from an empty cell, so the status points it out.
  const zeros = new Map(readings[0]?.value.isZero() && totals[0] ? [[totals[0].month, 1]] : []);
  return {
    ...describe(timeline, totals, lengths, [`läst som mätarställningar${when}`], uses, "ställning"),
    zeros,
  };
}

/** `label` may say at which end of a period a register was read. */
export const seriesOf = (
  items: readonly Stamped[],
  kind: SeriesKind,
  time: TimeColumns,
  label: Label,
): Steps<Series> => (kind === "ställning" ? seriesOfRegisters(items, time, label) : seriesOfUse(items, time));
