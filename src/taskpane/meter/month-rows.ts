import type { MonthTotal } from "../../engine/meter/month-total";
import { monthLabel } from "../../engine/swedish";
import type { DataRow } from "../ui/data-table";

/** Months without a value are listed among the gaps instead. */
export function monthRows<Total extends MonthTotal>(
  months: readonly Total[],
  valuesOf: (month: Total) => string[],
): DataRow[] {
  return months
    .filter(({ value }) => value)
    .map((total) => ({
      name: monthLabel(total.month),
      detail: total.completeness === "Komplett" ? undefined : total.completeness,
      values: valuesOf(total),
    }));
}
