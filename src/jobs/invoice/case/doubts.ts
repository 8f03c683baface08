import { firstDayOf, monthContaining, type Day } from "../../../engine/calendar";
import type { Note } from "../../../engine/note";
import { ageNotes } from "../../../engine/tariff/list-notes";
import type { PriceList } from "../../../engine/tariff/price-list";
import type { InvoiceIdentity } from "../../../functions/audit/ledger";
import type { Doubt as TableDoubt } from "../../../input/table/doubts";
import { describeAges } from "../../price-lists/list-age";
import type { Doubt } from "./case";
import { monthInWords } from "./letter";

/** Doubts that any kind of case may have. Each gives none or one. */

export function notBegun(lastDay: Day, today: Day, remedy: string): Doubt[] {
  const month = monthContaining(lastDay);
  return firstDayOf(month) > today
    ? [{ title: "Månaden har inte börjat.", text: `Ärendet omfattar ${monthInWords(month)}. ${remedy}` }]
    : [];
}

/** `lists` are those in force on `lastDay`. */
export function oldPrices(lists: readonly PriceList[], lastDay: Day): Doubt[] {
  const ages = describeAges([...new Set(lists)], lastDay);
  const doubt = ages && {
    title: "Priserna kan vara inaktuella.",
    text: `${ages.full} Nya priser lägger du in under Prislistor.`,
    confirmation: "Priserna gällde under perioden",
    isGeneral: true as const,
  };
  return doubt ? [doubt] : [];
}

/** As `oldPrices`, for the latest of several periods that has the doubt. A list may be old for one year and not the next. */
export const oldPricesIn = (periods: readonly (readonly [readonly PriceList[], Day])[]): Doubt[] =>
  periods.flatMap(([lists, lastDay]) => oldPrices(lists.slice(-1), lastDay)).slice(-1);

/** The notes less those on the lists' age, which `oldPrices` has said. */
export function withoutAges(notes: readonly Note[], lists: readonly PriceList[], lastDay: Day): Note[] {
  const ages = lists.flatMap((list) => ageNotes(list, lastDay)).map(({ text }) => text);
  return notes.filter(({ text }) => !ages.includes(text));
}

/** The row that a doubt names is the first of its kind in the table, and may be another customer's. */
const NAMED_ROW = / på rad \d+/;

export function unsettledReading(doubts: readonly TableDoubt[] = []): Doubt[] {
  const text = doubts.map(({ finding }) => finding.replace(NAMED_ROW, "")).join(" ");
  return text
    ? [{ title: "Uppgifterna kan vara fel.", text, confirmation: "Uppgifterna är kontrollerade" }]
    : [];
}

export const rowsOf = (invoices: readonly Pick<InvoiceIdentity, "rows">[]): number[] =>
  invoices.flatMap(({ rows }) => rows.map(({ number }) => number));
