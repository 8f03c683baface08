import { monthContaining, monthOfYearOf, wholeMonth, type Month } from "../../engine/calendar";
import { FjvError, refusal } from "../../engine/error";
import { assumption } from "../../engine/note";
import { remembering } from "../../engine/remembering";
import { counted } from "../../engine/swedish";
import { hasYear, nameOfMonth } from "../months/month-entries";
import { accountReader, groupRows, idKey } from "../table/accounts";
import { cellAt, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { isBlankOrZero, quote } from "../values/text";
import { DAYS_OF_SLACK } from "./customer-supply";
import type { CustomerColumns } from "./customer-table";
import type { Findings } from "./findings";
import {
  dateColumns,
  dateReader,
  skippableFault,
  isPartOfYear,
  isPeriod,
  isYear,
  notAYear,
  saysNothing,
  type Dated,
} from "./row-dates";
import { judgeStatedSpan } from "./stated-span";
import { countsDays } from "../vocabulary/period-words";

/** One customer's rows, with what each says of its time. */
interface Group {
  readonly rows: readonly Row[];
  readonly dates: readonly Dated[];
  readonly isNamed: boolean;
}

function monthsFault(months: readonly Month[]): FjvError | undefined {
  const sorted = months.toSorted((a, b) => a - b);
  const first = sorted[0] ?? 0;
  const repeated = sorted.find((month, at) => month === sorted[at - 1]);
  if (repeated !== undefined) {
    return new FjvError(
      `Kunden har flera rader för ${nameOfMonth(repeated)}. Ange en rad per månad, och skilj kunder åt med kolumnerna Kund och Anläggning (val "kolumn anläggning=" pekar ut den).`,
    );
  }
  const gap = sorted.findIndex((month, at) => month !== first + at);
  if (sorted.length === 12 && gap < 0) return undefined;
  const lacks = gap < 0 ? "" : ` och saknar ${nameOfMonth(first + gap)}`;
  return new FjvError(
    `Kunden har ${counted(sorted.length, "månad", "månader")}${lacks}. Ett år kräver exakt tolv månader i följd.`,
  );
}

/** Rows that are months make one year together. */
function joinMonths(table: CustomerColumns, { rows, dates }: Group, findings: Findings): void {
  const [first] = rows as [Row];
  findings.join(rows);
  const bad = dates.findIndex((dated) => typeof dated !== "number");
  if (bad >= 0) {
    const dated = dates[bad];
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
function joinRepeatedYear(table: CustomerColumns, { rows }: Group, findings: Findings): void {
  const [first] = rows as [Row];
  const differing = [table.total, ...(table.months ?? []), table.columns.capacity, table.columns.list].find(
    (column) =>
      rows.some(
        (row) => !isBlankOrZero(cellAt(row, column)) && cellAt(row, column) !== cellAt(first, column),
      ),
  );
  findings.join(rows);
  if (!differing) first.comment = `Kunden har ${rows.length} månadsrader och räknas en gång.`;
  else {
    const finding = `Kunden har en rad per månad, med olika värden under ${quote(differing.text)}.`;
    findings.refuse(first, new FjvError(`${finding} Behåll en rad per kund.`));
  }
}

function refuseSeveralYears(
  table: CustomerColumns,
  { rows, dates, isNamed }: Group,
  findings: Findings,
): void {
  if (rows.length < 2) return;
  const { period } = table.columns;
  // `2024/25` says nothing of its row alone.
  const year =
    table.columns.year ??
    (rows.every((row) => /^20\d\d[/-]/.test(idKey(cellAt(row, period)))) && !dates.some(Boolean)
      ? period
      : undefined);
  const years = rows.map((row, at) => {
    const dated = dates[at];
    return isPeriod(dated) && isYear(dated) ? String(monthContaining(dated.first)) : idKey(cellAt(row, year));
  });
  const distinct = new Set(years.filter(Boolean)).size;
  if (distinct < 2 || (!isNamed && distinct < rows.length)) return;
  const columns = [...(year ? [year] : []), ...(dates.some(isPeriod) ? dateColumns(table) : [])];
  const finding = `Kunden har rader för ${distinct} olika år under ${quote(columns[0]?.text)}. Behåll ett år.`;
  const fault = skippableFault(table, finding, columns, "varje rad ska räknas som en kund");
  for (const row of rows) findings.refuse(row, fault);
}

/** Why a row that stands alone is no year. Beside Årsförbrukning, only Från and Till can say so. */
function loneRowFault(table: CustomerColumns, dated: Dated, { dates }: Group): FjvError | undefined {
  const { from, to, month } = table.columns;
  if (table.statesYear) {
    const period = typeof dated === "number" ? wholeMonth(dated) : dated;
    return from && to && isPeriod(period) && isPartOfYear(period) ? notAYear(table, period) : undefined;
  }
  if (dated instanceof FjvError) {
    // Skipping periods that tell a customer's rows apart would price each as a year.
    const mayBeYear = !dated.fields.field && dates.every((other) => other === dated);
    return mayBeYear
      ? skippableFault(table, dated.reason, dateColumns(table), "raden gäller ett helt år")
      : dated;
  }
  if (isPeriod(dated)) return isYear(dated) ? undefined : notAYear(table, dated);
  return month && new FjvError("Månad saknas. Fyll i den, eller ta bort raden om den är en summa.");
}

/** By month, quarter or year, unlike the days on which a customer's contracts started. */
function isSeries({ columns }: CustomerColumns, months: readonly Month[]): boolean {
  const step = (Math.max(...months) - Math.min(...months)) / (months.length - 1);
  return step <= 3 || (step === 12 && !columns.from);
}

function judgeGroup(table: CustomerColumns, group: Group, hasPeriods: boolean, findings: Findings): void {
  const { rows, dates, isNamed } = group;
  const distinct = new Set(dates.filter((dated) => typeof dated === "number"));
  const months = distinct.size;
  const isOneCustomer = isNamed || !(table.columns.customer ?? table.columns.site);
  const runsByMonth = months > 1 && months === rows.length;
  if (table.statesYear && isNamed && runsByMonth) return joinRepeatedYear(table, group, findings);
  // A single date on a customer's only row is when it was read or signed, and not a month.
  const isByMonth = hasPeriods
    ? months > 0
    : isOneCustomer && months > 1 && (isNamed || runsByMonth) && isSeries(table, [...distinct]);
  if (!table.statesYear && isByMonth) return joinMonths(table, group, findings);
  if (isOneCustomer) refuseSeveralYears(table, group, findings);
  for (const [at, row] of hasPeriods ? rows.entries() : []) {
    const fault = loneRowFault(table, dates[at], group);
    if (fault) findings.refuse(row, fault);
  }
}

function judgeDates(table: CustomerColumns, findings: Findings): void {
  const { year, month, period, from, to, customer, site } = table.columns;
  const hasPeriods = !!(month ?? period ?? (from && to));
  const accountOf = accountReader(table.columns);
  const dateOf = dateReader(table, accountOf);
  // A pivot table names a customer on its first month or year only. A row with none of the three stands alone.
  const isByMonth = hasPeriods && !table.statesYear;
  const fillsDown = (isByMonth || !!year) && !!(customer ?? site);
  const isDated = (row: Row): boolean =>
    isByMonth ? typeof dateOf(row) === "number" : !isBlankOrZero(cellAt(row, year));
  const keyOf = (row: Row): string =>
    accountOf(row) || (fillsDown && !isDated(row) ? `\n\n${row.number}` : "");
  for (const [account, rows] of groupRows(table.rows, keyOf, fillsDown))
    judgeGroup(table, { rows, dates: rows.map(dateOf), isNamed: account !== "" }, hasPeriods, findings);
}

function refuseShortRows(table: CustomerColumns, findings: Findings): void {
  const { duration } = table.columns;
  if (!duration) return;
  const [wholeYear, slack] = countsDays(duration) ? [365, DAYS_OF_SLACK] : [12, 0];
  const faultOf = remembering((cell: Cell) => {
    const isYearLong = Math.abs(parseFloat(String(cell)) - wholeYear) <= slack;
    if (isBlankOrZero(cell) || isYearLong || saysNothing(cell, duration)) return undefined;
    const finding = `${quote(duration.text)} är ${quote(cell)}, så raden gäller inte ett år.`;
    const remedy = "Ange ett helt års förbrukning, eller byt rubrik om kolumnen betyder något annat.";
    return refusal(`${finding} ${remedy}`, { problem: "unlikely" });
  });
  for (const row of table.rows) {
    const fault = findings.standsAlone(row) && faultOf(cellAt(row, duration));
    if (fault) findings.refuse(row, fault);
  }
}

/** Works out from the dates which rows make a customer's year, and which are no year at all. */
export function findYears(table: CustomerColumns, findings: Findings): void {
  if (table.columns.year || dateColumns(table).length > 0) judgeDates(table, findings);
  refuseShortRows(table, findings);
  if (findings.years.size > 0) table.log.note(assumption("En kunds tolv månadsrader räknas som ett år."));
  if (findings.joined.size === 0) judgeStatedSpan(table);
}
