import { ALREADY_BILLED } from "../../engine/audit/sequence";
import { summarise, type Tally } from "../../engine/audit/summary";
import { isWholeMonth } from "../../engine/calendar";
import { vatLabel, type VatBasis } from "../../engine/vat";
import { isInvoice, type AuditedRow } from "../../functions/audit/calculation";
import { auditHeader, auditRow } from "../../functions/audit/result";
import { bodyOf, columnOf } from "../sheets/address";
import { SheetBuilder } from "../sheets/builder";
import { builtIn, expression, fjv, formulaOf, type Term } from "../sheets/formula";
import { BAD, DOUBTFUL, MONEY, TEXT, VALUES_HINT, WHOLE } from "../sheets/looks";
import type { Area, Formula, PlanCell, SheetPlan } from "../sheets/plan";
import { placeLists, placeTable } from "../sheets/place-table";
import type { TableSource } from "../sheets/sources";

export interface AuditResult {
  readonly invoices: TableSource;
  /** Absent when each row names a built-in list. */
  readonly lists?: string | TableSource;
  readonly options: string;
  readonly basis: VatBasis;
  /** The number, within the table, of the row below the header. */
  readonly firstRow: number;
  /** One for each row below the header. */
  readonly rows: readonly AuditedRow[];
}

export const SUMMARY_REMARK =
  "En dubblett räknas med hela sitt belopp. En faktura med flera orsaker räknas under var och en.";

const WIDTHS = [190, 80, 120, 120, 120, 80, 720, 24, ...Array<number>(12).fill(120)];
const TWO_DATES_WIDTH = 180;
const [BILLED, DIFFERENCE, STATUS, REASON] = [2, 4, 5, 6];
const TALLY_LOOKS = [TEXT, WHOLE, MONEY, MONEY];

/** What `summarise` gives, from the result's own columns: a deviation's difference, or all of a repeated invoice. */
function misbilled(results: Area, sign: ">0" | "<0", where: readonly Term[]): Formula {
  const sum = (column: number, ...tests: Term[]): Term =>
    builtIn("SUMIFS", columnOf(results, column), columnOf(results, column), sign, ...where, ...tests);
  const deviating = [columnOf(results, STATUS), "Avvikelse"];
  const repeated = [columnOf(results, REASON), `*${ALREADY_BILLED}*`];
  return expression`ABS(${sum(DIFFERENCE, ...deviating)}-${sum(DIFFERENCE, ...deviating, ...repeated)}+${sum(BILLED, ...repeated)})`;
}

export function auditSheet(
  { invoices, lists, options, basis, rows }: AuditResult,
  isLive: boolean,
): SheetPlan {
  const judged = rows.filter(isInvoice);
  const hasDays = judged.some(({ period }) => period && !isWholeMonth(period));
  const sheet = new SheetBuilder(
    "Fakturakontroll",
    hasDays ? WIDTHS.with(1, TWO_DATES_WIDTH) : WIDTHS,
    isLive,
  );
  const { byStatus, byFinding, overbilled, underbilled } = summarise(judged);
  // The summary refers to the results, which are therefore placed first, below the rows that it needs.
  const top = byStatus.length + 6 + (byFinding.length > 0 ? byFinding.length + 2 : 0);

  sheet.moveTo(top, REASON + 2);
  const source = isLive ? placeTable(sheet, "Fakturor", invoices) : null;
  const listsTerm = isLive && lists ? placeLists(sheet, lists) : null;
  sheet.moveTo(top, 0);
  sheet.heading("Alla fakturor");
  const table = sheet.spill(
    fjv("FAKTURAKONTROLL", source, listsTerm, options || null),
    [auditHeader(basis), ...rows.map(auditRow)],
    [TEXT, TEXT, MONEY, MONEY, MONEY, TEXT, TEXT],
  );
  sheet.highlightRows(table, STATUS, ["Avvikelse"], BAD);
  sheet.highlightRows(table, STATUS, ["Granska", "Fel"], DOUBTFUL);

  const results = bodyOf(table);
  const tallyRow = (
    tally: Omit<Tally, "billed" | "difference">,
    column: number,
    pattern: string,
  ): PlanCell[] => {
    if (!isLive) return [tally.name, tally.count, tally.overbilled.toNumber(), tally.underbilled.toNumber()];
    const where = [columnOf(results, column), pattern];
    const count = formulaOf(builtIn("COUNTIF", ...where));
    return [tally.name, count, misbilled(results, ">0", where), misbilled(results, "<0", where)];
  };
  const header = (name: string): string[] => [name, "Antal", "För mycket", "För lite"];
  sheet.moveTo(0, 0);
  sheet.title(
    "Fakturakontroll",
    isLive ? "Kontrollen räknas om när fakturorna ändras. Avvikelser är röda." : VALUES_HINT,
  );
  sheet.remark(`Kronor ${vatLabel(basis)}. ${SUMMARY_REMARK}`);
  sheet.row++;
  const total = tallyRow({ name: "Summa", count: judged.length, overbilled, underbilled }, STATUS, "?*");
  const statuses = byStatus.map((tally) => tallyRow(tally, STATUS, tally.status));
  const perStatus = sheet.table([header("Status"), ...statuses, total], TALLY_LOOKS);
  sheet.format({ ...perStatus, row: sheet.row - 1, rows: 1 }, { bold: true });
  if (byFinding.length > 0) {
    sheet.row++;
    sheet.table(
      [header("Orsak"), ...byFinding.map((tally) => tallyRow(tally, REASON, `*${tally.name}:*`))],
      TALLY_LOOKS,
    );
  }
  return sheet.plan();
}
