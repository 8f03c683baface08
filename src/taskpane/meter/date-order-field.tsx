import type { ReactElement } from "react";
import type { DateOrder } from "../../input/values/moment";
import { SelectField } from "../ui/fields";
import type { Bound } from "../ui/form";

const ORDERS = {
  "": "Välj …",
  "day-first": "Dag först (31/01/2025)",
  "month-first": "Månad först (01/31/2025)",
  "year-first": "År först (25-01-31)",
};

export const DateOrderField = (bound: Bound<DateOrder | "">): ReactElement => (
  <SelectField label="Datumordning" choices={ORDERS} {...bound} />
);
