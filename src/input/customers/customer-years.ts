import { addMonths, lengthOf, monthContaining, monthOfYearOf, wholeMonth, type Month, type Period } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { assumption } from "../../engine/note";
import { counted, daysLabel } from "../../engine/swedish";
import { hasYear, nameOfMonth } from "../months/month-entries";
import { monthReader } from "../months/months-down";
import { accountReader, groupRows, idKey } from "../table/accounts";
import { skipOption, tableRefusal } from "../table/refusals";
import { cellAt, type Column, type Row } from "../table/table";
import { isBlankOrZero, quote } from "../values/text";
import type { CustomerColumns } from "./customer-table";
import type { Findings } from "./findings";

/** Readings are seldom taken on the very day, so a year between two may be this much longer or shorter. */
const DAYS_OF_SLACK = 7;

type Dated = Month | Period | FjvError | undefined;

const isYear = ({ first, last }: Period): boolean => Math.abs(addMonths(first, 12) - 1 - last) <= DAYS_OF_SLACK;
const isPeriod = (dated: Dated): dated is Period => typeof dated === "object" && !(dated instanceof FjvError);

function insisting(table: CustomerColumns, finding: string, columns: readonly (Column | undefined)[], when: string): FjvError {
  const option = skipOption(table, ...columns);
  return refusal(`${finding} Ange val "${option}" bara om ${when}.`, { problem: "unlikely", option });
}

const dateColumns = ({ columns: { month, period, from, to, time, readingDay } }: CustomerColumns): Column[] =>
  [month, period, from, to, time, readingDay].filter((column) => !!column);

function notAYear(table: CustomerColumns, period: Period): FjvError {
  const headers = dateColumns(table).map(({ text }) => text).join(" och ");
  const finding = `Raden gäller ${daysLabel(period)} (${headers}), som inte är ett år.`;
  if (table.statesYear || lengthOf(period) > 366)
    return insisting(table, finding, dateColumns(table), "förbrukningen ändå är ett års");
  return refusal(`${finding} Ange ett helt års förbrukning, eller räkna perioden med FJV.MANADSKOSTNAD.`, { problem: "unlikely" });
}

function monthsFault(months: readonly Month[]): FjvError | undefined {
  const sorted = months.toSorted((a, b) => a - b);
  const first = sorted[0] ?? 0;
  const repeated = sorted.find((month, at) => month === sorted[at - 1]);
  if (repeated !== undefined) {
    return new FjvError(
      `Kunden har flera rader för ${nameOfMonth(repeated)}. Ange en rad per månad, och skilj anläggningar åt med kolumnen Anläggning.`,
    );
  }
  const gap = sorted.findIndex((month, at) => month !== first + at);
  if (sorted.length === 12 && gap < 0) return undefined;
  const lacks = gap < 0 ? "" : ` och saknar ${nameOfMonth(first + gap)}`;
  return new FjvError(`Kunden har ${counted(sorted.length, "månad", "månader")}${lacks}. Ett år kräver exakt tolv månader i följd.`);
}

/** Rows that are months make one year together. */
function joinMonths(table: CustomerColumns, rows: readonly Row[], dates: readonly Dated[], findings: Findings): void {
  const [first] = rows as [Row];
  findings.join(first, rows);
  const bad = dates.findIndex((dated) => typeof dated !== "number");
  const dated = dates[bad];
  if (bad >= 0) {
    const fault = isPeriod(dated) ? notAYear(table, dated) : dated;
    const reason = fault instanceof FjvError ? fault.reason : "Månad saknas. Fyll i den.";
    const row = rows[bad]?.number;
    return findings.refuse(first, refusal(`Rad ${row}: ${reason}`, { row }));
  }
  const months = dates as readonly Month[];
  const fault = monthsFault(months);
  if (fault) return findings.refuse(first, fault);
  const fromJanuary: Row[] = [];
  months.forEach((month, at) => (fromJanuary[monthOfYearOf(month)] = rows[at] as Row));
  const start = Math.min(...months);
  findings.years.set(first, { rows: fromJanuary, firstMonth: hasYear(start) ? start : undefined });
}

/** Årsförbrukning on each month's row is still one year's. */
function joinRepeatedYear(table: CustomerColumns, rows: readonly Row[], findings: Findings): void {
  const [first] = rows as [Row];
  const { total, columns } = table;
  const differing = [total, ...(table.months ?? []), columns.capacity].find((column) =>
    rows.some((row) => cellAt(row, column) !== cellAt(first, column)),
  );
  findings.join(first, rows);
  if (!differing) first.comment = `Kunden har ${rows.length} månadsrader och räknas en gång.`;
  else findings.refuse(first, new FjvError(`Kunden har en rad per månad, med olika värden under ${quote(differing.text)}. Behåll en rad per kund.`));
}

function refuseSeveralYears(table: CustomerColumns, rows: readonly Row[], dates: readonly Dated[], isNamed: boolean, findings: Findings): void {
  const { year } = table.columns;
  const years = rows.map((row, at) => {
    const dated = dates[at];
    return isPeriod(dated) && isYear(dated) ? String(monthContaining(dated.first)) : idKey(cellAt(row, year));
  });
  const distinct = new Set(years.filter(Boolean)).size;
  if (distinct < 2 || (!isNamed && distinct < rows.length)) return;
  const columns = [year, ...(dates.some(isPeriod) ? dateColumns(table) : [])];
  const header = quote(columns.find((column) => !!column)?.text);
  const fault = insisting(table, `Kunden har rader för ${distinct} olika år under ${header}. Behåll ett år.`, columns, "varje rad ska räknas som en kund");
  for (const row of rows) findings.refuse(row, fault);
}

function refuseShortRows({ columns: { duration }, rows }: CustomerColumns, findings: Findings): void {
  const wholeYears = duration?.name.includes("man") ? [12] : [360, 364, 365, 366];
  for (const row of duration ? rows : []) {
    const cell = cellAt(row, duration);
    if (row.kind !== "data" || isBlankOrZero(cell) || wholeYears.includes(Number(cell)) || findings.isJoined(row)) continue;
    const reason = `${quote(duration?.text)} är ${quote(cell)}, så raden gäller inte ett år. Ange ett helt års förbrukning.`;
    findings.refuse(row, refusal(reason, { problem: "unlikely" }));
  }
}

/** Works out from the dates which rows make a customer's year, and which are no year at all. */
export function findYears(table: CustomerColumns, findings: Findings): void {
  const { month, period, from, to, year, customer, site } = table.columns;
  const dating = dateColumns(table);
  const isSingleDate = !month && !period && !(from && to);
  if (dating.length > 0 || year) {
    const accountOf = accountReader(table.columns);
    const read = dating.length > 0 ? monthReader(table, accountOf) : undefined;
    const isUndated = (row: Row): boolean => dating.every((column) => isBlankOrZero(cellAt(row, column)));
    const dateOf = (row: Row): Dated => (read && !isUndated(row) ? attempt(() => read(row)) : undefined);
    // A pivot table names a customer on its first month only. A row with neither name nor month stands alone.
    const fillsDown = !table.statesYear && !isSingleDate;
    const keyOf = (row: Row): string =>
      accountOf(row) || (fillsDown && (isUndated(row) || typeof dateOf(row) !== "number") && (customer ?? site) ? `\n\n${row.number}` : "");
    for (const [account, rows] of groupRows(table.rows, keyOf, fillsDown)) {
      const isNamed = account !== "";
      const dates = rows.map(dateOf);
      const months = new Set(dates.filter((dated) => typeof dated === "number"));
      const mayBeOne = isNamed || (!customer && !site);
      if (table.statesYear) {
        if (isNamed && months.size > 1 && months.size === rows.length) joinRepeatedYear(table, rows, findings);
        else if (mayBeOne) refuseSeveralYears(table, rows, dates, isNamed, findings);
      } else if (isSingleDate ? mayBeOne && months.size > 1 && (isNamed || months.size === rows.length) : months.size > 0) {
        joinMonths(table, rows, dates, findings);
        continue;
      } else if (mayBeOne) refuseSeveralYears(table, rows, dates, isNamed, findings);
      if (!isSingleDate) rows.forEach((row, at) => judgeRow(table, row, dates[at], findings));
    }
  }
  refuseShortRows(table, findings);
  if (findings.years.size > 0) table.log.note(assumption("En kunds tolv månadsrader räknas som ett år."));
  else if (table.total?.qualifiers.includes("monthly") && !findings.hasJoined())
    throw tableRefusal(table, `${quote(table.total.text)} är inte ett helt år. Ange Årsförbrukning, eller tolv månader.`, table.total);
}

/** A row that stands for a year by itself. Beside Årsförbrukning, only Från and Till can say that it does not. */
function judgeRow(table: CustomerColumns, row: Row, dated: Dated, findings: Findings): void {
  if (findings.isJoined(row)) return;
  if (table.statesYear) {
    const period = typeof dated === "number" ? wholeMonth(dated) : dated;
    const isPart = isPeriod(period) && !isYear(period) && lengthOf(period) < 365;
    if (isPart && table.columns.from && table.columns.to) findings.refuse(row, notAYear(table, period));
  } else if (dated instanceof FjvError) {
    findings.refuse(row, insisting(table, dated.reason, dateColumns(table), "raden gäller ett helt år"));
  } else if (isPeriod(dated) && !isYear(dated)) findings.refuse(row, notAYear(table, dated));
  else if (dated === undefined && table.columns.month)
    findings.refuse(row, new FjvError("Månad saknas. Fyll i den, eller ta bort raden om den är en summa."));
}
