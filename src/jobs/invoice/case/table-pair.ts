import type { TableSource } from "../../sheets/sources";
import { settingIn, withSetting } from "../../workbook/corrections";

type Table = TableSource | undefined;

/** One `val` serves both of a function's tables, so a unit that is chosen for one must show on the other too. */
export function sharingUnit(changed: Table, previous: Table, other: Table): [changed: Table, other: Table] {
  const isCorrection = changed?.rows === previous?.rows;
  const unit = settingIn((isCorrection ? changed : other)?.options, "enhet") ?? "";
  const withUnit = (table: Table): Table =>
    table && { ...table, options: withSetting(table.options, "enhet", unit) };
  return [withUnit(changed), withUnit(other)];
}
