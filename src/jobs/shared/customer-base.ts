import type { Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import type { PriceList } from "../../engine/tariff/price-list";
import type { CustomerTable } from "../../input/customers/customers";
import { CUSTOMER, PRICE_LIST } from "../../input/fields/identities";
import type { Row } from "../../input/table/table";
import { readFirstDay } from "../../input/values/dates";
import { textOf } from "../../input/values/text";
import type { ChosenList, ListShelf } from "../price-lists/list-shelf";
import {
  keyInForce,
  namedInForce,
  pickedInForce,
  type ListsInForce,
  type Version,
} from "../price-lists/lists-in-force";
import type { Settings } from "../sheets/settings";
import type { TableSource } from "../sheets/sources";
import { joinOptions } from "../workbook/corrections";
import type { KeptFields } from "../workbook/kept-form";
import { columnOfField, readingOf } from "../workbook/table-reading";
import { figuresForYear, measureSettings } from "./measure-settings";
import type { Asked, Figures } from "./needs";
import { optionsText } from "./typed-cell";

/** The customers and what they pay before a change of prices. */
export interface CustomerBase {
  readonly customers: TableSource;
  readonly lists: ListsInForce;
  /** The first day of the new prices. */
  readonly start: Day;
}

/** What to assume where the customers' table is silent. */
export interface Assumptions {
  readonly figures: Figures;
  readonly category: string;
  readonly estimates: boolean;
  readonly allowZeros: boolean;
  readonly keepsCapacity: boolean;
}

export const NO_ASSUMPTIONS: Assumptions = {
  figures: {},
  category: "",
  estimates: false,
  allowZeros: false,
  keepsCapacity: false,
};

/** The alternatives and the notices share them, so that a letter gives the cost that the board saw. */
export const ASSUMPTION_FIELDS: KeptFields<Assumptions> = {
  setting: "fjv.antaganden",
  empty: NO_ASSUMPTIONS,
  stored: ["figures", "category", "estimates", "keepsCapacity"],
};

/** The kept choices that are folded away. They may be last year's, so they are said. */
export function describeAssumed({ category, estimates, keepsCapacity }: Assumptions): string | undefined {
  const made = [
    category.trim() && `Kategori ${category.trim()}`,
    estimates && "Uppskatta effekt som saknas",
    keepsCapacity && "Behåll effekten när metoden byts",
  ].filter(Boolean);
  return made.length > 0 ? `Valt under Fler val: ${made.join(", ")}.` : undefined;
}

export const START_LABEL = "De nya priserna gäller från";

export const listColumnOf = (customers: TableSource): number | undefined =>
  columnOfField(readingOf("customers", customers), PRICE_LIST);

/** A column such as Kundnamn, where the functions label their rows by another, such as Kundnr. */
export function nameColumnOf(customers: TableSource): number | undefined {
  const reading = readingOf("customers", customers);
  const headers = (customers.rows[(reading.headerRow ?? 0) - 1] ?? []).map((cell) => textOf(cell).trim());
  const label = columnOfField(reading, CUSTOMER);
  // Beside a column Kund, a bare Namn may be the building's.
  const isNamed = label !== undefined && /^(kund|customer)$/i.test(headers[label] ?? "");
  const at = [/^(kund(ens)? ?namn|customer name)$/i, ...(isNamed ? [] : [/^(namn|abonnent)$/i])]
    .map((words) => headers.findIndex((header) => words.test(header)))
    .find((index) => index >= 0);
  return at === label ? undefined : at;
}

/** What a person calls the customer of a row. */
export function nameReader(source: TableSource, customers: CustomerTable): (row: Row) => string {
  const column = nameColumnOf(source);
  return (row) =>
    (column !== undefined && textOf(source.rows[row.number - 1]?.[column])) || textOf(customers.nameOf(row));
}

/** The list to start from until the user picks one: each row's own (`""`), or the page's as it is before the change. */
export function usualListKey(
  customers: TableSource | undefined,
  shelf: ListShelf,
  pageList: string | undefined,
  typedStart: string,
): string {
  if (!pageList || (customers && listColumnOf(customers) !== undefined)) return "";
  const start = attempt(() => readFirstDay(typedStart, START_LABEL));
  return start instanceof FjvError ? pageList : keyInForce(shelf, pageList, start);
}

/** Its customers would get an earlier version or a built-in list in its place, so it must be said. */
export const describeUnreadable = ({ own }: ListShelf): string[] =>
  own.flatMap(({ title, list }) =>
    list instanceof FjvError ? `”${title}” går inte att läsa och används inte. ${list.reason}` : [],
  );

/** The base, or what is still to be filled in or corrected. Without `chosen`, each row names its list. */
export function customerBase(
  customers: TableSource | undefined,
  chosen: ChosenList | undefined,
  own: readonly Version[],
  typedStart: string,
): CustomerBase | { readonly missing?: string; readonly fault?: FjvError } {
  if (!customers) return { missing: "Hämta kunderna, så visas svaret här." };
  if (!chosen && listColumnOf(customers) === undefined)
    return { missing: "Välj Nuvarande prislista, eller ge kundtabellen kolumnen Prislista." };
  if (!typedStart.trim()) return { missing: `Fyll i ${START_LABEL}, så visas svaret här.` };
  const base = attempt(() => {
    const start = readFirstDay(typedStart, START_LABEL);
    const lists = chosen ? pickedInForce(chosen, own, start) : namedInForce(customers, own, start);
    return { customers, lists, start };
  });
  if (base instanceof FjvError) return { fault: base };
  return base.lists.networks.length > 0
    ? base
    : {
        missing:
          "Ingen av tabellens prislistor är känd. Lägg in dem under Prislistor, eller välj Nuvarande prislista för alla kunder.",
      };
}

/** The return temperature and the like, which a customer's row may leave to the form. */
export const measuresAsked = (lists: readonly PriceList[]): Asked[] =>
  figuresForYear(lists).filter(({ measure }) => measure);

export function assumedSettings(
  customers: TableSource,
  assumed: Assumptions,
  asked: readonly Asked[],
): Settings {
  const own = optionsText({
    kategori: assumed.category,
    effekt: assumed.estimates && "uppskatta",
    nollor: assumed.allowZeros && "ja",
    "effekt efter": assumed.keepsCapacity && "oförändrad",
  });
  return { settings: measureSettings(asked, assumed.figures), options: joinOptions(own, customers.options) };
}

/** True if the row says for certain that the delivery ends before `day`. */
export function hasLeftBy(customers: CustomerTable, row: Row, day: Day): boolean {
  const supply = attempt(() => customers.supplyOf(row));
  return !(supply instanceof FjvError) && supply?.last !== undefined && supply.last < day && !supply.mayGoOn;
}
