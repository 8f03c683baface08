import { spanning } from "../../../engine/billing/dated-quantities";
import {
  civilDate,
  firstDayOf,
  lastDayOf,
  monthContaining,
  monthOfYearOf,
  monthsIn,
  yearOf,
} from "../../../engine/calendar";
import type { Day, Month, Period } from "../../../engine/calendar";
import { Exact } from "../../../engine/exact";
import { dateInWords, formatKronor, formatNumber, listInWords, monthName } from "../../../engine/swedish";
import { titleOf, type PriceList } from "../../../engine/tariff/price-list";
import { unbroken } from "../../shared/wording";
import type { KeptFields } from "../../workbook/kept-form";

/** Its lines. */
export type Paragraph = readonly string[];

/** Each may be empty. */
export interface Addressing {
  readonly name: string;
  readonly invoiceNumber: string;
  /** Named where no invoice is, since a customer may have several. */
  readonly site?: string;
  readonly sender: string;
}

export const bulleted = (heading: string, items: readonly string[]): Paragraph =>
  items.length > 0 ? [heading, ...items.map((item) => `– ${item}`)] : [];

/** One paragraph of those sentences that apply. */
export function sentences(...parts: readonly (string | false | undefined)[]): Paragraph {
  const text = parts.filter(Boolean).join(" ");
  return text ? [text] : [];
}

export const WE_RETURN: Paragraph = ["Vi återkommer till dig när vi vet."];
export const OUR_FAULT = "Felet är vårt, och vi ber om ursäkt.";

export const kWh = (use: Exact): string => `${formatNumber(use, 0)} kWh`;

/** `120,00 kr för mycket` for an amount above 0. */
export const tooMuchOrLittle = (overbilled: Exact): string =>
  `${formatKronor(overbilled.abs())} för ${overbilled.isNegative() ? "lite" : "mycket"}`;

/** A quantity with more decimals than a person would write. A price's unit begins with kr or öre. */
const LONG_QUANTITY = /(\d+(?: \d{3})*,\d{2,})(?= (kWh|MWh|kW|m³|°C))/g;
const MOST_DECIMALS: Readonly<Record<string, number>> = { kWh: 0, MWh: 3, kW: 2, "m³": 2, "°C": 1 };

const withShortQuantities = (line: string): string =>
  line.replace(LONG_QUANTITY, (_, figure: string, unit: string) =>
    formatNumber(Exact.parse(figure.replaceAll(" ", "").replace(",", ".")), MOST_DECIMALS[unit]),
  );

/** A reader who checks a product must be told that a factor is rounded. */
function withRoundedQuantities(lines: Paragraph): Paragraph {
  const short = lines.map(withShortQuantities);
  const isProductRounded = lines.some((line, at) => line.includes("×") && line !== short[at]);
  return isProductRounded ? [...short, "Mängderna är avrundade här, men inte i beräkningen."] : short;
}

export function addressLetter(body: readonly Paragraph[], addressing: Addressing): Paragraph[] {
  const { name, invoiceNumber, site, sender } = addressing;
  return [
    sentences(
      invoiceNumber.trim()
        ? `Angående faktura ${invoiceNumber.trim()}`
        : site && `Angående anläggning ${site}`,
    ),
    [name.trim() ? `Hej ${name.trim()}!` : "Hej!"],
    ...body.map((lines) => withRoundedQuantities(lines).map(unbroken)),
    ["Hör gärna av dig om du undrar över något."],
    ["Med vänliga hälsningar", ...sentences(sender.trim())],
  ].filter((lines) => lines.length > 0);
}

export const letterText = (letter: readonly Paragraph[]): string =>
  letter.map((lines) => lines.join("\n")).join("\n\n");

export const listNames = (lists: readonly PriceList[]): string =>
  listInWords([...new Set(lists.map(titleOf))]);

/** As a customer knows them: by name, where they have one. */
export function listsInWords(lists: readonly PriceList[]): string {
  const names = [...new Set(lists.map(({ name }) => name))];
  if (names.includes(undefined)) return "vår prislista";
  return `${names.length > 1 ? "prislistorna" : "prislistan"} ${listInWords(names.map((name) => `”${name}”`))}`;
}

export const onDay = (day: Day): string => `den ${dateInWords(day)}`;

export const monthInWords = (month: Month): string => `${monthName(monthOfYearOf(month))} ${yearOf(month)}`;

/** `januari–mars 2026`, or each run of months where there are gaps. */
export function monthsInWords(months: readonly Month[]): string {
  const sorted = [...months].sort((a, b) => a - b);
  const starts = sorted.filter((month) => !sorted.includes(month - 1));
  const ends = sorted.filter((month) => !sorted.includes(month + 1));
  return listInWords(
    starts.map((first, index) => {
      const last = ends[index] ?? first;
      if (first === last) return monthInWords(first);
      return yearOf(first) === yearOf(last)
        ? `${monthName(monthOfYearOf(first))}–${monthInWords(last)}`
        : `${monthInWords(first)} – ${monthInWords(last)}`;
    }),
  );
}

/** As months where each period is whole months, and else as the days from the first to the last. */
export function periodsInWords(periods: readonly Period[]): string {
  const areMonths = periods.every(
    ({ first, last }) =>
      first === firstDayOf(monthContaining(first)) && last === lastDayOf(monthContaining(last)),
  );
  const months = periods.flatMap(monthsIn).map(({ month }) => month);
  return areMonths ? monthsInWords([...new Set(months)]) : periodInWords(spanning(periods));
}

export function periodInWords({ first, last }: Period): string {
  const [firstMonth, lastMonth] = [monthContaining(first), monthContaining(last)];
  if (first === firstDayOf(firstMonth) && last === lastDayOf(lastMonth))
    return monthsInWords(monthsIn({ first, last }).map(({ month }) => month));
  if (first === last) return dateInWords(first);
  const { dayOfMonth, monthOfYear, year } = civilDate(first);
  if (firstMonth === lastMonth) return `${dayOfMonth}–${dateInWords(last)}`;
  const start = year === yearOf(lastMonth) ? `${dayOfMonth} ${monthName(monthOfYear)}` : dateInWords(first);
  return `${start} – ${dateInWords(last)}`;
}

/** Who signs the replies. */
export const SIGNATURE_FIELDS: KeptFields<Pick<Addressing, "sender">> = {
  setting: "fjv.kundtjanst",
  empty: { sender: "" },
  stored: ["sender"],
};
