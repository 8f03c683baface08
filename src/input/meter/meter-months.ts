import type { Exact } from "../../engine/exact";
import { statusText, type MonthTotal } from "../../engine/meter/month-total";
import { counted } from "../../engine/swedish";
import type { Series } from "./series";

/** `value` is the energy, in kWh. */
export interface MeterMonth extends MonthTotal {
  readonly volume?: Exact;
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
    const { month, completeness } = total;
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
    return { ...total, volume: lacksVolume ? undefined : water?.value, status };
  });
}
