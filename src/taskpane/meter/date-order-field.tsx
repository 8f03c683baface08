import { useMemo, type ReactElement } from "react";
import type { Grid } from "../../input/meter/grid";
import { hasAmbiguousDates } from "../../input/meter/time-columns";
import type { DateOrder } from "../../input/values/moment";
import { SelectField } from "../ui/fields";
import type { Bound } from "../ui/form";

const ORDERS = {
  "": "Välj …",
  "day-first": "Dag först (31/01/2025)",
  "month-first": "Månad först (01/31/2025)",
  "year-first": "År först (25-01-31)",
};

/** Shown only where the dates leave it open. */
export function DateOrderField({
  grid,
  ...bound
}: { readonly grid: Grid } & Bound<DateOrder | "">): ReactElement | null {
  const isOpen = useMemo(() => hasAmbiguousDates(grid), [grid]);
  return isOpen ? <SelectField label="Datumordning" choices={ORDERS} {...bound} /> : null;
}
