import type { Field } from "../fields/field";
import type { TableSpec } from "../table/find-table";

export type Key = "post" | "value" | "unit" | "months" | "level";

/** Read as lower bounds, these would put every customer on the wrong level. */
const UPPER_BOUND: Field = {
  name: "nivå till",
  label: "Nivå till",
  matches: ({ key }) => /^niva(till|tom|upptill|hogst|max)/.test(key),
  dimensions: ["energy", "power"],
  qualified: { upperBound: "same", peak: "same" },
};

export const PRICE_TABLE: TableSpec<Key> = {
  name: "Prislista",
  fields: {
    post: { name: "post", label: "Post", names: ["post"] },
    value: { name: "värde", label: "Värde", names: ["varde"], fallbacks: ["pris", "value"] },
    unit: { name: "prisenhet", label: "Enhet", names: ["enhet", "unit"] },
    months: {
      name: "månader",
      label: "Månader",
      names: ["manader", "manad", "sasong"],
      fallbacks: ["period", "matperiod", "months"],
    },
    level: {
      name: "nivå från",
      label: "Nivå från",
      names: ["nivafran", "niva"],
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
