import { attempt, FjvError } from "../../engine/error";
import { warning } from "../../engine/note";
import { YEARLY_USE } from "../fields/quantities";
import { tableRefusal } from "../table/refusals";
import { dataRows } from "../table/table";
import type { Range } from "../values/cell";
import { readWrittenPeriod } from "../values/dates";
import { quote, textOf } from "../values/text";
import type { CustomerColumns } from "./customer-table";
import { dateColumns, isPartOfYear } from "./row-dates";
import { namesOverAYear, periodInTitle } from "../vocabulary/period-words";

function partOfYearIn(titleRows: Range): string | undefined {
  return titleRows
    .flatMap((row) => periodInTitle(row.map(textOf).join(" ").trim()) ?? [])
    .find((text) => {
      const period = attempt(() => readWrittenPeriod(text, ""));
      return !(period instanceof FjvError) && period.last > period.first && isPartOfYear(period);
    });
}

/** Where each row stands for a year, the use's header or the title may still say that it does not. */
export function judgeStatedSpan(table: CustomerColumns): void {
  const { total } = table;
  if (!total) return;
  const isLong = !table.statesYear && namesOverAYear(total) && !total.qualifiers.includes("mean");
  if (isLong || total.qualifiers.includes("monthly")) {
    const reason = `${quote(total.text)} gäller inte ett år. Ange ${YEARLY_USE.label}, eller tolv månader.`;
    throw tableRefusal(table, reason, total);
  }
  const part = !table.statesYear && dateColumns(table).length === 0 && partOfYearIn(table.titleRows);
  if (!part) return;
  const comment = `Texten ovanför tabellen nämner ${quote(part)}, men förbrukningen räknas som ett helt års.`;
  table.log.note(warning(comment));
  for (const row of dataRows(table)) row.comment = comment;
}
