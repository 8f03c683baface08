import type { Exact } from "../../engine/exact";
import { remarksByMonth } from "../../engine/meter/month-remarks";
import { statusText, type MonthTotal } from "../../engine/meter/month-total";
import type { Series } from "./series";

/** `value` is the energy, in kWh. */
export interface MeterMonth extends MonthTotal {
  readonly volume?: Exact;
  readonly status: string;
  /** The part of the status that is this month's own: spikes, leaps, zeros and estimates. */
  readonly findings: readonly string[];
}

/** The status speaks for the energy. A part of a month's volume is left out, so that it cannot pass for the whole. */
export function meterMonths(
  energy: Series,
  volume: Series | undefined,
  remarks: readonly string[],
): MeterMonth[] {
  const volumes = new Map(volume?.totals.map((total) => [total.month, total]));
  const own = remarksByMonth(energy);
  return energy.totals.map((total) => {
    const { month, completeness } = total;
    const water = volumes.get(month);
    const lacksVolume =
      !!volume && completeness !== "Ofullständig" && (!water || water.completeness === "Ofullständig");
    const status = statusText(total, [
      ...remarks,
      ...(own.get(month) ?? []),
      ...(lacksVolume ? ["m³ är utelämnat, eftersom volymen inte täcker hela månaden"] : []),
      ...(completeness === "Komplett" && water?.completeness === "Interpolerad"
        ? ["m³ är interpolerat"]
        : []),
    ]);
    return {
      ...total,
      volume: lacksVolume ? undefined : water?.value,
      status,
      findings: own.get(month) ?? [],
    };
  });
}
