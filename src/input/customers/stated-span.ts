import { attempt, FjvError } from "../../engine/error";
import { YEARLY_USE } from "../fields/quantities";
import { columnOption, tableRefusal } from "../table/refusals";
import { titleLines } from "../table/titles";
import { readWrittenPeriod } from "../values/dates";
import { quote } from "../values/text";
import { says } from "../vocabulary/header";
import { namesOverAYear, periodInTitle } from "../vocabulary/period-words";
import type { CustomerColumns } from "./customer-table";
import { dateColumns, isPartOfYear } from "./row-dates";

const partOfYearIn = ({ titleRows }: CustomerColumns): string | undefined =>
  titleLines(titleRows)
    .flatMap((line) => periodInTitle(line.trim()) ?? [])
    .find((text) => {
      const period = attempt(() => readWrittenPeriod(text, ""));
      return !(period instanceof FjvError) && period.last > period.first && isPartOfYear(period);
    });

/** Where each row stands for a year, the use's header or the title may still say that it does not. */
export function judgeStatedSpan(table: CustomerColumns): void {
  const { total, statesYear } = table;
  if (!total) return;
  if ((!statesYear && namesOverAYear(total) && !says(total, "mean")) || says(total, "monthly")) {
    const reason = `${quote(total.text)} gäller inte ett år. Ange ${YEARLY_USE.label}, eller tolv månader.`;
    throw tableRefusal(table, reason, total);
  }
  const part = !statesYear && dateColumns(table).length === 0 && partOfYearIn(table);
  if (!part) return;
  table.log.doubt({
    table: table.name,
    column: total.index + 1,
    finding: `Texten ovanför tabellen nämner ${quote(part)}, men förbrukningen räknas som ett helt års.`,
    question: "Gäller den ett helt år?",
    yes: columnOption(table, YEARLY_USE, total),
  });
}
