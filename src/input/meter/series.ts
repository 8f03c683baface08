import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { clockLabel, type Clock, type Instant } from "../../engine/meter/clock";
import type { MonthTotal } from "../../engine/meter/month-total";
import { withSpikesMarked } from "../../engine/meter/outliers";
import { registerRises } from "../../engine/meter/register-rises";
import { registersByMonth } from "../../engine/meter/registers-by-month";
import { sumByMonth } from "../../engine/meter/sum-by-month";
import { usualStep, type Use, type UseSeries } from "../../engine/meter/use";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { Steps } from "../steps";
import { findPeriods, type Dating } from "./periods";
import { MINUTE, roundedEnd, timelineOf, type Stamped, type Timeline } from "./timeline";

/** One quantity of one meter, with its months and what every status should say of how it was read. */
export interface Series extends UseSeries {
  readonly totals: readonly MonthTotal[];
  readonly remarks: readonly string[];
}

/** Which end of its period a register was read at, if its header says. */
export type ReadAt = "start" | "end" | undefined;

function findEnd(at: Instant, { wall, end, sample }: Stamped, clock: Clock): Instant {
  const length = (end?.wall ?? wall) - wall;
  // A short period lasts as long as it says, even when the clock is changed during it.
  const candidates = length > 0 && length <= SECONDS_PER_HOUR ? [at + length] : clock.instants(wall + length);
  const found = [...candidates, at + length].find((instant) => instant > at);
  if (found !== undefined) return found;
  throw new FjvError(
    `rad ${sample.row}: perioden från ${clockLabel(wall)} slutar innan den börjar. Rätta tiderna.`,
  );
}

function listUses({ entries, clock }: Timeline, isPower: boolean, isGrid?: boolean): Use[] {
  return entries.map(({ at, stamped }, index) => {
    const next = entries[index + 1];
    const end =
      isGrid && next && next.stamped.wall === stamped.end?.wall ? next.at : findEnd(at, stamped, clock);
    const { value, isEstimate, row, days } = stamped.sample;
    const covered = Math.round((end - at) / SECONDS_PER_DAY);
    if (days && Math.abs(days - covered) > 1) {
      throw new FjvError(
        `rad ${row} gäller ${days} dagar enligt kolumnen med antal dagar, men ${covered} enligt datumen. Ange Från och Till för varje rad.`,
      );
    }
    if (next && end > next.at) {
      throw new FjvError(
        `perioder överlappar vid ${clockLabel(next.stamped.wall)}, på rad ${row} och rad ${next.stamped.sample.row}. Rätta eller ta bort den ena.`,
      );
    }
    const energy = isPower ? value?.times(Exact.ratio(end - at, SECONDS_PER_HOUR)) : value;
    return { start: at, end, value: energy, isEstimate };
  });
}

const clockRemarks = ({ ignoresSummerTime }: Timeline): string[] =>
  ignoresSummerTime ? ["tiderna är lästa utan sommartid"] : [];

/** With `isPower`, each value is the mean kW of its period. */
export function* readUseSeries(items: readonly Stamped[], dating: Dating, isPower = false): Steps<Series> {
  const periods = findPeriods(items, dating);
  yield 0.3;
  const timeline = timelineOf(periods, dating);
  yield 0.6;
  const { clock } = timeline;
  const uses = withSpikesMarked(listUses(timeline, isPower, dating.isGrid));
  yield 0.8;
  const isSinceReading = dating.side === "reading" && !items.some(({ end }) => end);
  // Readings on any day of the month share their use between months, as registers do.
  const isShared = isSinceReading && usualStep(uses) > SECONDS_PER_DAY + SECONDS_PER_HOUR;
  const measured = uses.slice(
    Math.max(
      0,
      uses.findIndex(({ value }) => value),
    ),
  );
  return {
    kind: "förbrukning",
    uses,
    clock,
    totals: (isShared ? registersByMonth : sumByMonth)(isSinceReading ? measured : uses, clock),
    remarks: [
      ...(isPower ? ["läst som medeleffekt"] : []),
      ...(isSinceReading ? ["förbrukningen hör till tiden före avläsningen"] : []),
      ...clockRemarks(timeline),
    ],
  };
}

export function* readRegisterSeries(
  items: readonly Stamped[],
  dating: Dating,
  readAt: ReadAt,
): Steps<Series> {
  const isByMonth = items.some(({ sample }) => sample.start.precision === "month");
  const isAtEnd = readAt !== "start" && (items.every(({ end }) => end) || (isByMonth && readAt === "end"));
  const moments = isAtEnd
    ? findPeriods(items, dating).map(({ end, wall, sample }) => ({ ...(end ?? { wall }), sample }))
    : items.map((item) =>
        SECONDS_PER_DAY - (item.wall % SECONDS_PER_DAY) <= MINUTE
          ? { ...roundedEnd(item), sample: item.sample }
          : item,
      );
  const timeline = timelineOf(moments, dating);
  yield 0.5;
  const readings = timeline.entries.flatMap(({ at, stamped: { sample } }) =>
    sample.value ? [{ at, value: sample.value, meter: sample.meter, isEstimate: sample.isEstimate }] : [],
  );
  const uses = registerRises(readings);
  const totals = registersByMonth(uses, timeline.clock);
  // Nothing tells a first reading of 0 from an empty cell, so the status points it out.
  if (readings[0]?.value.isZero() && totals[0])
    totals[0] = { ...totals[0], reason: [totals[0].reason, "1 värde är 0"].filter(Boolean).join("; ") };
  const when = isAtEnd ? " vid periodens slut" : isByMonth ? " den 1:a i månaden" : "";
  const remarks = [`läst som mätarställningar${when}`, ...clockRemarks(timeline)];
  return { kind: "ställning", uses, clock: timeline.clock, totals, remarks };
}
