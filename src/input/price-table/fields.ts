import type { Field } from "../fields/field";
import type { TableSpec } from "../table/find-table";
import { named } from "../vocabulary/field-names";
import { namesUpperLevel } from "../vocabulary/price-list";

export type Key = "post" | "value" | "unit" | "months" | "level";

/** Read as lower bounds, these would put every customer on the wrong level. */
const UPPER_BOUND: Field = {
  name: "nivå till",
  label: "Nivå till",
  matches: namesUpperLevel,
  dimensions: ["energy", "power"],
  qualified: { upperBound: "same", peak: "same" },
};

export const PRICE_TABLE: TableSpec<Key> = {
  name: "Prislista",
  fields: {
    post: { ...named("post"), label: "Post" },
    value: { ...named("värde"), label: "Värde" },
    unit: { ...named("prisenhet"), label: "Enhet" },
    months: {
      ...named("månader"),
      label: "Månader",
    },
    level: {
      ...named("nivå från"),
      label: "Nivå från",
      // With energy first it would take a unit from the column Enhet, which belongs to other rows.
      dimensions: ["power", "energy"],
      qualified: { upperBound: "never", daily: "same" },
    },
  },
  lacks: (has) => (["post", "value"] as const).find((key) => !has(key)),
  refuses: (has) => (has("level") ? [] : [UPPER_BOUND]),
  examines: () => true,
  wanted: "Post och Värde",
};
