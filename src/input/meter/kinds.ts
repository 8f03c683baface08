import { FjvError } from "../../engine/error";
import {
  kindOf,
  LEAST_VALUES_TO_PROVE,
  trendOf,
  type SeriesKind,
  type Trend,
} from "../../engine/meter/series-kind";
import { quote } from "../values/text";
import type { Stamped } from "./timeline";
import { kindInHeader, type Label } from "./vocabulary";

export function trendIn(items: readonly Stamped[]): Trend {
  const measured = items.flatMap(({ wall, instant, sample: { value } }) =>
    value ? [{ wall, instant, value }] : [],
  );
  // The hour repeated in autumn may come in either order.
  measured.sort((a, b) => (a.instant ?? a.wall) - (b.instant ?? b.wall) || a.value.compare(b.value));
  const once = measured.filter(
    ({ wall, instant }, at) => instant !== undefined || wall !== measured[at - 1]?.wall,
  );
  return trendOf(once.map(({ value }) => value));
}

/** `isPresumed` is use that neither the user, the headers nor a long series has shown to be so. */
export function energyKindOf(
  label: Label,
  trend: Trend,
  hasPeriods: boolean,
  chosen?: SeriesKind,
): { kind: SeriesKind; isPresumed: boolean } {
  const hint = kindInHeader(label) ?? (hasPeriods ? "periods" : undefined);
  const kind = chosen ?? kindOf(trend, hint);
  if (!kind) {
    throw new FjvError(
      `Värdena i ${quote(label.text)} kan vara antingen förbrukning eller mätarställningar. Välj med val "typ=förbrukning" eller "typ=ställning".`,
    );
  }
  const isProven = trend.values >= LEAST_VALUES_TO_PROVE && trend.falls > 0;
  return { kind, isPresumed: kind === "förbrukning" && !chosen && !hint && !isProven };
}

/** A volume is of its energy's kind, unless its header says otherwise. `undefined` if the two move differently. */
export function volumeKindOf(
  label: Label | undefined,
  trend: Trend,
  energy: { kind: SeriesKind; trend: Trend },
): SeriesKind | undefined {
  const stated = label && kindInHeader(label);
  if (stated) return stated;
  if (energy.kind === "ställning") {
    const fallsOften = trend.falls > energy.trend.falls && trend.falls * 6 > trend.values;
    return fallsOften ? undefined : energy.kind;
  }
  const risesAlone = trend.falls === 0 && trend.rises > 2 && energy.trend.falls > 1;
  return risesAlone ? kindOf(trend, undefined) : energy.kind;
}
