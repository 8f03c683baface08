import { listInWords } from "../../engine/swedish";
import { SITE } from "../../input/fields/identities";
import { commentWidth } from "../sheets/comment-width";
import { bodyOf, columnOf } from "../sheets/address";
import { builtIn, expression, fjv, inEachRow, sumOfNumbers, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { DOUBTFUL, MONEY, PROSE, TEXT, WHOLE } from "../sheets/looks";
import type { Area, Look } from "../sheets/plan";
import type { SheetSpec } from "../sheets/sheet-spec";
import { columnOfField, readingOf } from "../workbook/table-reading";
import type { RevisionSummary } from "./revision-run";

const [AFTER, DIFFERENCE, COST, COMMENT] = [2, 3, 4, 5];
const CAPACITY: Look = { numberFormat: "#,##0.00", align: "right" };
/** A heading after an empty row, and the figures under it. */
const SUMMARY_ROWS = 9;

function addSummary(sheet: LiveSheet, { counts, revenueChange }: RevisionSummary, table: Area): void {
  const [after, differences, costs] = [AFTER, DIFFERENCE, COST].map((index) =>
    columnOf(bodyOf(table), index),
  );
  const count = (label: string, formula: Term, value: number): void => {
    sheet.fit(sheet.pair(label, sheet.cell(formula, value), WHOLE).column, value, WHOLE);
  };
  const moved = (test: string): Term => builtIn("COUNTIF", differences, test);
  sheet.heading("Sammanfattning");
  sheet.result("Ändrad intäkt per år (kr exkl. moms)", sumOfNumbers(costs), revenueChange.toNumber(), MONEY);
  count("Höjs", moved(">0"), counts.raised);
  count("Sänks", moved("<0"), counts.lowered);
  count("Står kvar", moved("0"), counts.kept);
  count("Får sitt första", expression`COUNT(${after})-COUNT(${differences})`, counts.first);
  count("Går inte att räkna", expression`SUMPRODUCT(1*ISERROR(${after}))`, counts.failed);
  count("Saknar kostnadsändring", expression`COUNT(${after})-COUNT(${costs})`, counts.unpriced);
}

function layOut(sheet: LiveSheet, summary: RevisionSummary): void {
  const { input, table: values, ages, call } = summary;
  sheet.title("Revidering av distributionstal");
  if (ages) sheet.remark(ages.full);
  const summaryRow = sheet.row;
  sheet.row += SUMMARY_ROWS;

  sheet.heading("Indata");
  const year =
    typeof input.year === "number"
      ? sheet.input("Debiteringsår", input.year, { numberFormat: "0", align: "right" })
      : sheet.input("Debiteringsmånad", input.year);
  const formula = fjv(
    "REVIDERING",
    sheet.refer("Kunder", input.customers),
    sheet.refer("Mätvärden", call.history),
    year,
    sheet.refer("Väder", call.weather),
    sheet.referToLists(input.list),
    call.options || null,
  );

  const units = new Set(summary.customers.flatMap(({ outcome }) => ("unit" in outcome ? outcome.unit : [])));
  sheet.heading(`Nya distributionstal${units.size > 0 ? ` (${listInWords([...units], "eller")})` : ""}`);
  // REVIDERING names only the customer, who may have several sites.
  const reading = readingOf("customers", input.customers);
  const site = columnOfField(reading, SITE);
  if (site !== undefined && summary.customers.some((customer) => customer.site !== String(customer.name)))
    sheet.ownColumns(input.customers, reading.headerRow ?? 1, values.length - 1, [site]);
  const table = sheet.spillFor(input.customers, formula, values, [
    TEXT,
    CAPACITY,
    CAPACITY,
    CAPACITY,
    MONEY,
    PROSE,
  ]);
  const comments = columnOf(bodyOf(table), COMMENT);
  sheet.setWidth(comments.column, commentWidth(values, sheet.isLive));
  sheet.highlights.push({
    area: bodyOf(table),
    when: expression`${inEachRow(comments)}<>""`,
    look: DOUBTFUL,
  });

  sheet.moveTo(summaryRow, 0);
  addSummary(sheet, summary, table);
}

export const revisionSheet = (summary: RevisionSummary): SheetSpec => ({
  name: "Revidering",
  columnWidths: [290],
  layOut: (sheet) => layOut(sheet, summary),
});
