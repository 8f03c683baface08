import type { Day, Period } from "../../../engine/calendar";
import { attempt, FjvError } from "../../../engine/error";
import type { Exact } from "../../../engine/exact";
import { vatLabel } from "../../../engine/vat";
import type { Cell, Range } from "../../../input/values/cell";
import { readDay } from "../../../input/values/dates";
import { readSignedQuantity } from "../../../input/values/numbers";
import { fold, textOf } from "../../../input/values/text";
import type { Case } from "../case/case";
import type { Reply } from "../case/reply";

/** Whom a case was about. Each may be empty. */
export interface Party {
  readonly name: string;
  readonly customerNumber: string;
  readonly site: string;
  readonly invoiceNumber: string;
}

/** A closed case, as one row of the log. */
export interface LogEntry extends Party {
  readonly day?: Day;
  readonly period?: Period;
  readonly title: string;
  readonly cause: string;
  /** What the customer owes, so a refund is negative. */
  readonly amount?: Exact;
  readonly vat: string;
  /** The user may write any word here. */
  readonly status: string;
  readonly reply: string;
}

/** Format 1. Columns are found by these headers, so the user may move them and add her own. */
export const LOG_HEADERS = {
  day: "Datum",
  name: "Kund",
  customerNumber: "Kundnummer",
  site: "Anläggning",
  invoiceNumber: "Faktura",
  first: "Från",
  last: "Till",
  title: "Ärende",
  cause: "Orsak",
  amount: "Belopp (kr)",
  vat: "Moms",
  status: "Status",
  reply: "Svar",
} as const;
export type LogColumn = keyof typeof LOG_HEADERS;
export const LOG_COLUMNS = Object.keys(LOG_HEADERS) as LogColumn[];

export function entryFor(matter: Case, { status }: Reply, party: Party, reply: string, day: Day): LogEntry {
  const { title, cause = "", period, claim } = matter;
  const vat = claim?.basis ? vatLabel(claim.basis) : "";
  return { ...party, day, period, title, cause, amount: claim?.amount, vat, status, reply };
}

/** Where each column stands. Refused if one is gone, since an earlier refund could then be missed. */
function placesIn(header: readonly Cell[]): Record<LogColumn, number> {
  const names = header.map((cell) => fold(textOf(cell)));
  const places = LOG_COLUMNS.map((column) => [column, names.indexOf(fold(LOG_HEADERS[column]))] as const);
  const lost = places.find(([, at]) => at < 0);
  if (lost) throw new FjvError(`Ärendeloggen saknar rubriken ${LOG_HEADERS[lost[0]]}. Skriv tillbaka den.`);
  return Object.fromEntries(places) as Record<LogColumn, number>;
}

export function rowOfEntry(entry: LogEntry, header: readonly Cell[]): Cell[] {
  const values = { ...entry, ...entry.period, amount: entry.amount?.toNumber() };
  const places = placesIn(header);
  const cells = header.map((): Cell => null);
  for (const column of LOG_COLUMNS) cells[places[column]] = values[column] || null;
  return cells;
}

function unlessFaulty<Value>(read: () => Value): Value | undefined {
  const value = attempt(read);
  return value instanceof FjvError ? undefined : value;
}

export function entriesIn([header = [], ...rows]: Range): LogEntry[] {
  const places = placesIn(header);
  return rows.map((cells) => {
    const text = (column: LogColumn): string => textOf(cells[places[column]]);
    const day = (column: LogColumn): Day | undefined =>
      unlessFaulty(() => readDay(cells[places[column]], ""));
    const [first, last] = [day("first"), day("last")];
    return {
      day: day("day"),
      name: text("name"),
      customerNumber: text("customerNumber"),
      site: text("site"),
      invoiceNumber: text("invoiceNumber"),
      period: first && last ? { first, last } : undefined,
      title: text("title"),
      cause: text("cause"),
      amount: unlessFaulty(() => readSignedQuantity(cells[places.amount], "", "money").value),
      vat: text("vat"),
      status: text("status"),
      reply: text("reply"),
    };
  });
}
