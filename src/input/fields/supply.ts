import { namesEnd, namesStart } from "../vocabulary/supply";
import type { Field } from "./field";

// A column may be both one of these and `Från` or `Till`: each row shows whether its dates are those of its use.

export const SUPPLY_START: Field = {
  name: "tillträde",
  label: "Tillträde",
  matches: namesStart,
  sharesColumn: true,
};

export const SUPPLY_END: Field = {
  name: "frånträde",
  label: "Frånträde",
  matches: namesEnd,
  sharesColumn: true,
};
