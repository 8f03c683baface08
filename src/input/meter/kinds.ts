import { refusal } from "../../engine/error";
import {
  judgeKind,
  LEAST_VALUES_TO_PROVE,
  measureTrend,
  type SeriesKind,
  type Trend,
} from "../../engine/meter/series-kind";
import type { Header } from "../vocabulary/header";
import { quote } from "../values/text";
import { isSinceReading, mayBeReadUse, mayBeRunningTotal } from "../vocabulary/meter-words";
import type { MeterLayout } from "./layout";
import type { Dating } from "./periods";
import type { Stamped } from "./timeline";
import { kindInHeader } from "./value-columns";

export function trendIn(items: readonly Stamped[]): Trend {
  const measured = items.flatMap(({ wall, instant, sample: { value } }) =>
    value ? [{ wall, instant, value }] : [],
  );
  // The hour repeated in autumn may come in either order.
  measured.sort((a, b) => (a.instant ?? a.wall) - (b.instant ?? b.wall) || a.value.compare(b.value));
  return measureTrend(
    measured.filter(({ wall, instant }, at) => instant !== undefined || wall !== measured[at - 1]?.wall),
  );
}

/** `isPresumed` is use that neither the user, the headers nor a long series has shown to be so. */
export function findEnergyKind(
  { energy: { column, isPower }, kind: chosen }: MeterLayout,
  trend: Trend,
  hasPeriods: boolean,
): { kind: SeriesKind; isPresumed: boolean } {
  if (isPower || (!chosen && isSinceReading(column))) return { kind: "förbrukning", isPresumed: false };
  const stated = kindInHeader(column);
  const isTotal = stated === "förbrukning" && !hasPeriods && mayBeRunningTotal(column);
  const fallsLikeUse = mayBeReadUse(column) && !trend.climbsLikeRegister && trend.falls * 4 > trend.values;
  const hint =
    (isTotal ? undefined : fallsLikeUse ? "förbrukning" : stated) ?? (hasPeriods ? "periods" : undefined);
  const kind = chosen ?? judgeKind(trend, hint);
  if (!kind) {
    throw refusal(
      `värdena i ${quote(column.text)} kan vara antingen förbrukning eller mätarställningar. Välj med val "typ=förbrukning" eller "typ=ställning".`,
      { problem: "ambiguous", field: "typ" },
    );
  }
  if (kind === "förbrukning" && !chosen && trend.restartsYearly) {
    throw refusal(
      `värdena i ${quote(column.text)} ser ut att vara summerade från årets början. Ange varje periods egen förbrukning, eller val "typ=förbrukning" om de redan är det.`,
      { problem: "unlikely", field: "typ" },
    );
  }
  const isProven = trend.values >= LEAST_VALUES_TO_PROVE && trend.falls > 0;
  return { kind, isPresumed: kind === "förbrukning" && !chosen && !hint && !isProven };
}

/** A volume is of its energy's kind, unless its header says otherwise. `undefined` if the two move differently. */
export function findVolumeKind(
  header: Header | undefined,
  trend: Trend,
  energy: { kind: SeriesKind; trend: Trend },
): SeriesKind | undefined {
  const stated = header && kindInHeader(header);
  if (stated === "ställning" || (stated && !trend.climbsLikeRegister)) return stated;
  if (energy.kind === "ställning") {
    const fallsOften = trend.falls > energy.trend.falls && trend.falls * 6 > trend.values;
    return fallsOften ? undefined : energy.kind;
  }
  const risesAlone = trend.falls === 0 && trend.rises > 2 && energy.trend.falls > 1;
  const climbsAlone = trend.climbsLikeRegister && !energy.trend.climbsLikeRegister;
  return risesAlone || climbsAlone ? judgeKind(trend, undefined) : energy.kind;
}

/** Whether the rows' use is the register's rise up to each row, or from it. Units may differ by thousands. */
function sideByRegister(items: readonly Stamped[]): Dating["side"] {
  const samples = items.toSorted((a, b) => a.wall - b.wall).map(({ sample }) => sample);
  const rise = (at: number): number => (samples[at]?.register ?? NaN) - (samples[at - 1]?.register ?? NaN);
  const countMatches = (ahead: number): number =>
    samples.filter(({ value }, at) =>
      [1, 1000, 0.001].some(
        (factor) => Math.abs((rise(at + ahead) * factor) / (value?.toNumber() ?? NaN) - 1) < 0.002,
      ),
    ).length;
  const [ending, starting] = [countMatches(0), countMatches(1)];
  if (Math.max(ending, starting) * 2 < samples.length - 1 || ending === starting) return undefined;
  return ending > starting ? "reading" : "start";
}

/** Use that is dated by the reading that ends it belongs to the time before. */
export function findUseDating(
  { time, energy, registerBeside }: MeterLayout,
  items: readonly Stamped[],
): Dating {
  const isOpen = (!time.side || time.side === "reading") && !time.namesMonths;
  if (items.some(({ sample }) => sample.start.precision === "month")) return { ...time, side: undefined };
  if (!isOpen || energy.isPower) return time;
  const proven = registerBeside && sideByRegister(items);
  return { ...time, side: proven ?? (isSinceReading(energy.column) ? "reading" : time.side) };
}
