import { ALREADY_BILLED } from "../../../engine/audit/sequence";
import type { Tally } from "../../../engine/audit/summary";
import { isWholeMonth } from "../../../engine/calendar";
import { vatLabel } from "../../../engine/vat";
import { auditTable } from "../../../functions/audit/result";
import { CUSTOMER } from "../../../input/fields/identities";
import { BILLED, INVOICE_NUMBER } from "../../../input/fields/invoice";
import { MONTH } from "../../../input/fields/time";
import { bodyOf, cellArea, columnOf, rowOf } from "../../sheets/address";
import { builtIn, expression, fjv, type Term } from "../../sheets/formula";
import { inWords } from "../../sheets/in-words";
import type { LiveSheet } from "../../sheets/live-sheet";
import {
  BAD,
  DOUBTFUL,
  MONEY,
  NOT_CALCULATED,
  PROSE,
  PROSE_WIDTH,
  TEXT,
  VALUES_HINT,
  WHOLE,
  FOLLOW_HINT,
} from "../../sheets/looks";
import type { Area, PlanCell } from "../../sheets/plan";
import type { SheetSpec } from "../../sheets/sheet-spec";
import type { TableSource } from "../../sheets/sources";
import { hasFailed } from "../../sheets/workings";
import { joinOptions } from "../../workbook/corrections";
import { columnOfField, readingOf } from "../../workbook/table-reading";
import { NAME_HEADER } from "../customer/accounts";
import type { InvoiceRegister } from "./check-run";

export const SUMMARY_REMARK =
  "En dubblett räknas med hela sitt belopp. En faktura med flera orsaker räknas under var och en.";

/** Narrow enough to leave Status and Orsak in sight beside the pane. */
const WIDTHS = [175, 70, 102, 102, 102, 75, PROSE_WIDTH];
const TWO_DATES_WIDTH = 165;
/** For the headers, which a formula gives and no host fits a row to. */
const TWO_LINES = 40;
const [BILLED_AT, DIFFERENCE_AT, STATUS_AT, REASON_AT] = [2, 4, 5, 6];
const LOOKS = [TEXT, TEXT, MONEY, MONEY, MONEY, TEXT, PROSE];
const TALLY_LOOKS = [TEXT, WHOLE, MONEY, MONEY];

/** What `summarise` gives, from the result's own columns: a deviation's difference, or all of a repeated invoice. */
function misbilled(results: Area, sign: ">0" | "<0", where: readonly Term[]): Term {
  const sum = (column: number, ...tests: Term[]): Term =>
    builtIn("SUMIFS", columnOf(results, column), columnOf(results, column), sign, ...where, ...tests);
  const deviating = [columnOf(results, STATUS_AT), "Avvikelse"];
  const repeated = [columnOf(results, REASON_AT), `*${ALREADY_BILLED}*`];
  return expression`ABS(${sum(DIFFERENCE_AT, ...deviating)}-${sum(DIFFERENCE_AT, ...deviating, ...repeated)}+${sum(BILLED_AT, ...repeated)})`;
}

function addSummary(sheet: LiveSheet, { summary, audit }: InvoiceRegister, results: Area): void {
  const tallyRow = (
    tally: Omit<Tally, "billed" | "difference">,
    column: number,
    pattern: string,
  ): PlanCell[] => {
    const where = [columnOf(results, column), pattern];
    return [
      tally.name,
      sheet.cell(builtIn("COUNTIF", ...where), tally.count),
      sheet.cell(misbilled(results, ">0", where), tally.overbilled.toNumber()),
      sheet.cell(misbilled(results, "<0", where), tally.underbilled.toNumber()),
    ];
  };
  const header = (name: string): string[] => [name, "Antal", "För mycket", "För lite"];
  const total = tallyRow({ ...summary, name: "Summa", count: audit.invoices.length }, STATUS_AT, "?*");
  const statuses = summary.byStatus.map((tally) => tallyRow(tally, STATUS_AT, tally.status));
  const flagged = summary.byStatus
    .filter(({ status }) => status !== "OK")
    .reduce((sum, { count }) => sum + count, 0);
  const statusOf = (pattern: string): Term => builtIn("COUNTIF", columnOf(results, STATUS_AT), pattern);
  const answer = sheet.result(
    "Att titta på",
    builtIn(
      "IF",
      hasFailed({ area: results }),
      NOT_CALCULATED,
      expression`${statusOf("?*")}-${statusOf("OK")}`,
    ),
    flagged,
    WHOLE,
  );
  sheet.row++;
  const perStatus = sheet.table([header("Status"), ...statuses, total], TALLY_LOOKS);
  sheet.format(rowOf(perStatus, perStatus.rows - 1), { bold: true });
  if (summary.byFinding.length === 0) return;
  sheet.row++;
  const causes = summary.byFinding.map((tally) => tallyRow(tally, REASON_AT, `*${tally.name}:*`));
  const perCause = sheet.table([header("Orsak"), ...causes], TALLY_LOOKS);
  const position = { row: answer.row, column: STATUS_AT, rows: sheet.row - answer.row, columns: 2 };
  sheet.charts.push({ title: "Antal fakturor per orsak", data: { ...perCause, columns: 2 }, position });
}

/** Those that the result does not already show. The invoice's number and a name tell whose a row is, so they lead. */
function ownColumnsOf(invoices: TableSource): { leading: number[]; others: number[] } {
  const reading = readingOf("invoices", invoices);
  const shown = [CUSTOMER, MONTH, BILLED].map((field) => columnOfField(reading, field));
  const own = reading.columns.flatMap(({ header }, index) => (header && !shown.includes(index) ? index : []));
  const name = own.find((index) => NAME_HEADER.test(reading.columns[index]?.header ?? ""));
  const leading = [columnOfField(reading, INVOICE_NUMBER), name].filter((index) => index !== undefined);
  return { leading, others: own.filter((index) => !leading.includes(index)) };
}

function layOut(sheet: LiveSheet, register: InvoiceRegister): void {
  const { input, audit, summary, oldLists } = register;
  const { invoices, lists, options } = input;
  sheet.title("Fakturakontroll", sheet.isLive ? FOLLOW_HINT : VALUES_HINT);
  sheet.remark([`Kronor ${vatLabel(audit.basis)}.`, SUMMARY_REMARK, ...oldLists].join(" "));
  const summaryRow = sheet.row + 1;
  const causeRows = summary.byFinding.length > 0 ? summary.byFinding.length + 2 : 0;
  // The summary refers to the results, which are therefore placed first, below the rows that it needs.
  sheet.moveTo(summaryRow + summary.byStatus.length + 4 + causeRows, 0);
  sheet.heading("Alla fakturor");

  const top = sheet.row;
  const values = auditTable(audit, top + 1);
  // The heading's row, and not a number, so that "rad N" stays right when rows are inserted above.
  const val = expression`${joinOptions(options, "rubrikrad=")}&(${builtIn("ROW", cellArea(top - 1, 0))}+1)`;
  const formula = fjv("FAKTURAKONTROLL", sheet.refer("Fakturor", invoices), sheet.referToLists(lists), val);
  const table = sheet.spillFor(invoices, ...inWords(formula, values), LOOKS);
  sheet.repeatedRow = top;
  sheet.highlightRows(table, STATUS_AT, ["Avvikelse"], BAD);
  sheet.highlightRows(table, STATUS_AT, ["Granska", "Fel"], DOUBTFUL);
  sheet.format(rowOf(table, 0), { wrap: true });
  sheet.format(cellArea(top, WIDTHS.length), { mergedHeight: TWO_LINES });
  const hasDays = audit.invoices.some(({ period }) => period && !isWholeMonth(period));
  (hasDays ? WIDTHS.with(1, TWO_DATES_WIDTH) : WIDTHS).forEach((pixels, at) => sheet.setWidth(at, pixels));
  sheet.moveTo(top, WIDTHS.length);
  const { headerRow = 1 } = readingOf("invoices", invoices);
  const { leading, others } = ownColumnsOf(invoices);
  sheet.ownColumns(invoices, headerRow, values.length - 1, [...leading, ...others]);

  sheet.moveTo(summaryRow, 0);
  addSummary(sheet, register, bodyOf(table));
  for (const at of [2, 3]) sheet.fit(at, summary.overbilled.plus(summary.underbilled).toNumber(), MONEY);
}

export const checkSheet = (register: InvoiceRegister): SheetSpec => ({
  name: "Fakturakontroll",
  columnWidths: WIDTHS,
  // All of the user's own columns would make the print too small to read.
  pageColumns: WIDTHS.length + ownColumnsOf(register.input.invoices).leading.length,
  layOut: (sheet) => layOut(sheet, register),
});
