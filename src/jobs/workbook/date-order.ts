import { isoDate } from "../../engine/swedish";
import { SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { TableReading } from "../../input/table/reading";
import { dateOrderOf, parseMoment, type DateOrder, type Moment } from "../../input/values/moment";
import type { TableSource } from "../sheets/sources";
import type { CellChange, TableEdit } from "./table-edit";

/** A date such as 01/02/2025 that nothing in its table explains. */
export interface DateQuestion {
  readonly sample: string;
  /** By what the sample would then be. Each writes all such dates so that they can be read in only one way. */
  readonly answers: Readonly<Record<string, () => TableEdit>>;
}

const ORDERS: readonly DateOrder[] = ["day-first", "month-first", "year-first"];
const twoDigits = (number: number): string => String(Math.floor(number)).padStart(2, "0");
const clock = (seconds: number): string =>
  `${twoDigits(seconds / SECONDS_PER_HOUR)}:${twoDigits((seconds % SECONDS_PER_HOUR) / 60)}`;

function isoText({ day, seconds, precision, offset }: Moment): string {
  const zone = offset === undefined ? "" : `${offset < 0 ? "-" : "+"}${clock(Math.abs(offset))}`;
  return precision === "time" ? `${isoDate(day)} ${clock(seconds)}${zone}` : isoDate(day);
}

export function findDateQuestion(
  { rows }: TableSource,
  { columns, headerRow = 0, refusal }: TableReading,
): DateQuestion | undefined {
  const body = rows.slice(headerRow);
  const unclear = columns.flatMap(({ field }, column) => {
    const mayBeDates = field ? !field.dimensions : refusal;
    if (!mayBeDates || parseMoment(body.find((cells) => cells[column])?.[column]) !== "ambiguous") return [];
    return body.map((cells, index): CellChange => ({
      row: headerRow + index,
      column,
      value: cells[column] ?? "",
    }));
  });
  const [first] = unclear.filter(({ value }) => value);
  if (!first || dateOrderOf(unclear.map(({ value }) => value))) return undefined;
  const rewritten = (order: DateOrder, cells: readonly CellChange[]): CellChange[] =>
    cells.flatMap((cell) => {
      const moment = parseMoment(cell.value) === "ambiguous" && parseMoment(cell.value, order);
      return typeof moment === "object" ? [{ ...cell, value: isoText(moment) }] : [];
    });
  // 01/01/2025 is the same day in either order, so it would not show the difference.
  const readings = (cell: CellChange): string[] =>
    ORDERS.map((order) => String(rewritten(order, [cell])[0]?.value ?? ""));
  const sample = unclear.find((cell) => readings(cell)[0] !== readings(cell)[1]) ?? first;
  const answers = ORDERS.map(
    (order, index) =>
      [readings(sample)[index], () => ({ changes: rewritten(order, unclear), addedRows: [] })] as const,
  );
  return {
    sample: String(sample.value),
    answers: Object.fromEntries(answers.filter(([text]) => text).reverse()) as DateQuestion["answers"],
  };
}
