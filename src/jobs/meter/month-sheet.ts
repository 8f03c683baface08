import { Exact } from "../../engine/exact";
import { monthLabel } from "../../engine/swedish";
import { textOf } from "../../input/values/text";
import { bodyOf, cellArea, columnOf } from "../sheets/address";
import { builtIn, expression, fjv, inEachRow } from "../sheets/formula";
import { inWords } from "../sheets/in-words";
import { ROOM_TO_GROW, type LiveSheet } from "../sheets/live-sheet";
import { DOUBTFUL, FOLLOW_HINT, NOT_CALCULATED, PROSE, RIGHT, TEXT, WHOLE } from "../sheets/looks";
import type { Area, Look } from "../sheets/plan";
import type { SheetSpec } from "../sheets/sheet-spec";
import { putSummed, type Figure } from "../sheets/figure-table";
import { hasFailed } from "../sheets/workings";
import { describeSpan } from "./month-gaps";
import type { Review } from "./review";

/** From the right, since only a table of several meters starts with the site. */
const WIDTHS = [170, 90, 110, 110, 560];
type Summed = NonNullable<Review["summed"]>;

const FIGURE: Look = { numberFormat: "#,##0.0", align: "right" };
const LOOKS = [TEXT, TEXT, FIGURE, FIGURE, PROSE];
const INCOMPLETE = "Ofullständig";
const CHART_ROWS = 15;

/** The months that the pane sums, with a chart. `body` is the whole table's. */
function addSum(sheet: LiveSheet, { name, table }: Review, summed: Summed, body: Area): void {
  // A table of several meters starts with the site.
  const [monthAt, valueAt, statusAt] = [body.columns - 4, body.columns - 3, body.columns - 1];
  const hasSites = monthAt > 0;
  const [unit, top] = [textOf(table[0]?.[valueAt]), sheet.row];
  const shown = { ...cellArea(top + 4, 1), rows: summed.length };
  const total: Figure = [
    expression`IF(COUNT(${shown})=0,${NOT_CALCULATED},SUM(${shown}))`,
    Exact.sum(summed.flatMap(({ value }) => value ?? [])).toNumber(),
  ];
  sheet.result(`${unit} ${describeSpan(summed)}`, ...total, WHOLE);
  sheet.remark(
    hasSites ? "Alla mätare är summerade, också ofullständiga månader och eventuella undermätare." : "",
  );
  sheet.row++;
  const values = columnOf(body, valueAt);
  const rows = summed.map(({ month, value, whole = 0 }, at): (Figure | string)[] => {
    const inMonth = expression`(${columnOf(body, monthAt)}=${cellArea(shown.row + at, 0)})*ISNUMBER(${values})`;
    const isWhole = expression`(LEFT(${columnOf(body, statusAt)},${INCOMPLETE.length})<>${INCOMPLETE})`;
    const sum: Figure = [
      expression`IF(SUMPRODUCT(${inMonth})=0,"",SUMPRODUCT(${inMonth},${values}))`,
      value?.toNumber() ?? "",
    ];
    return [
      monthLabel(month),
      sum,
      ...(hasSites ? [[expression`SUMPRODUCT(${inMonth}*${isWhole})`, whole] as const] : []),
    ];
  });
  const headers = [
    ["Månad", TEXT],
    [unit, WHOLE],
    ["Mätare med hel månad", RIGHT],
  ] as const;
  const months = putSummed(sheet, headers.slice(0, hasSites ? 3 : 2), [...rows, ["Summa", total]]);
  sheet.charts.push({
    title: `${name} ${describeSpan(summed)}`,
    data: { ...months, columns: 2 },
    position: { row: top + 2, column: statusAt, rows: CHART_ROWS, columns: 1 },
  });
}

function layOut(sheet: LiveSheet, review: Review): void {
  const { name, call, table, remark, summed } = review;
  const width = table[0]?.length ?? 0;
  sheet.title(name, sheet.isLive ? FOLLOW_HINT : undefined);
  if (remark) sheet.remark(remark);
  const top = sheet.row + 1;
  // The answer stands above the table that it is made of.
  sheet.row = top + 1 + (summed ? Math.max(summed.length + 6, CHART_ROWS + 2) : 0);
  sheet.heading("Alla månader");
  const formula = fjv(call.name, sheet.refer("Underlag", call.source), call.options || null);
  sheet.repeatedRow = sheet.row;
  const body = bodyOf(sheet.spill(...inWords(formula, table), LOOKS.slice(-width), ROOM_TO_GROW));
  const statuses = columnOf(body, width - 1);
  const status = builtIn("LEFT", inEachRow(statuses), INCOMPLETE.length);
  sheet.highlights.push({ area: body, when: expression`${status}=${INCOMPLETE}`, look: DOUBTFUL });
  sheet.outOfDateWhen(
    expression`${cellArea(body.row + body.rows, statuses.column)}<>""`,
    "tabellen har fått många fler rader",
  );

  sheet.moveTo(top, 0);
  const counted = expression`SUMPRODUCT(1*(LEFT(${statuses},${INCOMPLETE.length})=${INCOMPLETE}))`;
  const incomplete = table.filter((cells) => textOf(cells.at(-1)).startsWith(INCOMPLETE)).length;
  sheet.result(
    "Ofullständiga månader",
    builtIn("IF", hasFailed({ area: body }), NOT_CALCULATED, counted),
    incomplete,
    WHOLE,
  );
  if (summed) addSum(sheet, review, summed, body);
}

export const monthSheet = (review: Review): SheetSpec => ({
  name: review.name,
  columnWidths: WIDTHS.slice(-(review.table[0]?.length ?? 0)),
  layOut: (sheet) => layOut(sheet, review),
});
