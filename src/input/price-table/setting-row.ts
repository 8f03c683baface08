import { Exact } from "../../engine/exact";
import type { CapacitySetting } from "./capacity-settings";
import type { Setting } from "./posts";

export type Row = (string | number)[];

/** No row for a value that is absent, or `false` for being the default. */
export function settingRow(
  post: Setting | CapacitySetting,
  value: string | number | Exact | false | undefined,
  unit = "",
  months = "",
): Row[] {
  return value === undefined || value === false
    ? []
    : [[post, value instanceof Exact ? value.toNumber() : value, unit, months, ""]];
}
