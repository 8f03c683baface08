import type { Month } from "../../engine/calendar";
import type { Exact } from "../../engine/exact";
import { statusText, type Completeness } from "../../engine/meter/month-total";
import { counted } from "../../engine/swedish";
import type { Series } from "./series";

export interface MeterMonth {
  readonly month: Month;
  readonly kWh?: Exact;
  readonly volume?: Exact;
  readonly completeness: Completeness;
  readonly status: string;
}

const countRemark = (count: number | undefined, one: string, many: string): string[] =>
  count ? [counted(count, one, many)] : [];

/** The status speaks for the energy. A part of a month's volume is left out, so that it cannot pass for the whole. */
export function meterMonths(
  energy: Series,
  volume: Series | undefined,
  remarks: readonly string[],
): MeterMonth[] {
  const volumes = new Map(volume?.totals.map((total) => [total.month, total]));
  return energy.totals.map((total) => {
    const { month, value, completeness } = total;
    const water = volumes.get(month);
    const lacksVolume =
      !!volume && completeness !== "Ofullständig" && (!water || water.completeness === "Ofullständig");
    const status = statusText(total, [
      ...energy.remarks,
      ...remarks,
      ...countRemark(energy.zeros.get(month), "värde är 0", "värden är 0"),
      ...countRemark(
        energy.estimates.get(month),
        "värde är beräknat enligt källan",
        "värden är beräknade enligt källan",
      ),
      ...(lacksVolume ? ["m³ är utelämnat, eftersom volymen inte täcker hela månaden"] : []),
      ...(completeness === "Komplett" && water?.completeness === "Interpolerad"
        ? ["m³ är interpolerat"]
        : []),
    ]);
    return { month, kWh: value, volume: lacksVolume ? undefined : water?.value, completeness, status };
  });
}
