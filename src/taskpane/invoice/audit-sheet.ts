import type { Range } from "../../input/values/cell";
import { STATUSES } from "../../engine/audit/verdict";
import { summarise, type Tally } from "../../engine/audit/summary";
import { isWholeMonth } from "../../engine/calendar";
import { vatLabel, type VatBasis } from "../../engine/vat";
import type { AuditedInvoice } from "../../functions/audit/calculation";
import { auditHeader, auditRow } from "../../functions/audit/result";
import { emptyRow } from "../../functions/shared/cells";
import { bodyOf, columnOf, SheetBuilder } from "../sheets/builder";
import { builtIn, fjv, formulaOf } from "../sheets/formula";
import { BAD, DOUBTFUL, MONEY, TEXT, VALUES_HINT, WHOLE } from "../sheets/looks";
import type { Area, PlanCell, SheetPlan } from "../sheets/plan";
import { listTerm, placeTable, type ListSource, type TableSource } from "../sheets/sources";

export interface AuditResult {
  readonly invoices: TableSource;
  /** Absent when each row names its own. */
  readonly list?: ListSource;
  readonly options: string;
  readonly basis: VatBasis;
  /** One for each row below the header; nothing for an empty row or a total. */
  readonly rows: readonly (AuditedInvoice | undefined)[];
}

const WIDTHS = [180, 80, 120, 120, 120, 70, 720, 24, ...Array<number>(12).fill(120)];
const TWO_DATES_WIDTH = 180;
const [DIFFERENCE, STATUS, REASON] = [4, 5, 6];

function tallyRow({ name, count, difference }: Tally, results: Area, isLive: boolean): PlanCell[] {
  const isStatus = (STATUSES as readonly string[]).includes(name);
  const where = [columnOf(results, isStatus ? STATUS : REASON), isStatus ? name : `*${name}:*`];
  const cells = isLive
    ? [builtIn("COUNTIF", ...where), builtIn("SUMIF", ...where, columnOf(results, DIFFERENCE))].map(formulaOf)
    : [count, difference.toNumber()];
  return [name, ...cells.slice(0, name === "Fel" ? 1 : 2)];
}

export function auditSheet(
  { invoices, list, options, basis, rows }: AuditResult,
  isLive: boolean,
): SheetPlan {
  const hasDays = rows.some((row) => row?.period && !isWholeMonth(row.period));
  const sheet = new SheetBuilder(
    "Fakturakontroll",
    hasDays ? WIDTHS.with(1, TWO_DATES_WIDTH) : WIDTHS,
    isLive,
  );
  const header = auditHeader(basis);
  const values: Range = [header, ...rows.map((row) => (row ? auditRow(row) : emptyRow(header)))];
  const { byStatus, byFinding } = summarise(rows.flatMap((row) => row ?? []));
  const summaries = Object.entries({ Status: byStatus, Orsak: byFinding }).filter(
    ([, tallies]) => tallies.length > 0,
  );
  const top = summaries.reduce((row, [, tallies]) => row + tallies.length + 2, 2);

  sheet.moveTo(top, REASON + 2);
  const source = isLive ? placeTable(sheet, "Fakturor", invoices) : null;
  sheet.moveTo(top, 0);
  sheet.heading("Alla fakturor");
  const formula = fjv("FAKTURAKONTROLL", source, list && listTerm(list), options || null);
  const table = sheet.spill(formula, values, [TEXT, TEXT, MONEY, MONEY, MONEY]);
  sheet.highlightRows(table, STATUS, ["Avvikelse"], BAD);
  sheet.highlightRows(table, STATUS, ["Granska", "Fel"], DOUBTFUL);

  sheet.moveTo(0, 0);
  sheet.title(
    "Fakturakontroll",
    isLive ? "Kontrollen räknas om när fakturorna ändras. Avvikelser är röda." : VALUES_HINT,
  );
  for (const [name, tallies] of summaries) {
    sheet.row++;
    const summary = tallies.map((tally) => tallyRow(tally, bodyOf(table), isLive));
    sheet.table([[name, "Antal", `Differens (${vatLabel(basis)})`], ...summary], [TEXT, WHOLE, MONEY]);
  }
  return sheet.plan();
}
