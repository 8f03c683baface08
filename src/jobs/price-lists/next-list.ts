import { addMonths, civilDate, dayOf, type Day } from "../../engine/calendar";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { writePriceTable } from "../../input/price-table/write-price-table";
import type { Range } from "../../input/values/cell";
import { comingYear } from "../shared/today";

/** `Ekby 2027`, and the kind of customer where the list is for one. */
export function suggestName(places: string, from: Day | undefined, customerType: string): string {
  const customers = customerType === "alla" ? "" : `, ${customerType}`;
  return `${places}${from ? ` ${civilDate(from).year}` : ""}${customers}`;
}

const LATE_MONTHS = 6;

/** A year after the list's start, or the day after its end. If that is long past, or the list undated: the coming year. */
export function suggestStart({ validFrom, validTo }: PriceList, now = new Date()): Day {
  const next = validTo ? validTo + 1 : validFrom && addMonths(validFrom, 12);
  const today = dayOf(now.getFullYear(), now.getMonth(), now.getDate());
  return next && addMonths(next, LATE_MONTHS) > today ? next : dayOf(comingYear(now), 0, 1);
}

/** The same prices to edit, which no longer speak for the supplier. */
export const writeCopy = (list: PriceList): Range =>
  writePriceTable({
    ...list,
    id: undefined,
    name: `${titleOf(list)} (egen kopia)`,
    source: `Egen kopia: ${titleOf(list)}`,
    printedPrices: [],
    remarks: list.remarks.map((remark) => `Om den publicerade listan: ${remark}`),
  });

export interface NextListTerms {
  readonly from: Day;
  readonly name?: string;
  /** All that the new list is to say. The old one's remarks were about its own prices. */
  readonly remarks?: readonly string[];
}

/** A built-in list's Villkor has this remark of ours, and so have the lists that were saved from it. */
const OUR_REMARK = / Prislistans text säger .* och vi följer tabellen\./;

export const suppliersConditions = ({ conditions }: PriceList): string[] =>
  conditions.map((text) => text.replace(OUR_REMARK, ""));

export const quotesAPrice = (text: string): boolean => /\d\s?(kr|öre)/i.test(text);

/** A list with changed prices as a version of its own, without what held only for the old one. */
export function writeNextList(changed: PriceList, { from, name, remarks = [] }: NextListTerms): Range {
  return writePriceTable({
    ...changed,
    id: undefined,
    name: name || suggestName(changed.places.join(", ") || "Egen prislista", from, changed.customerType),
    validFrom: from,
    validTo: undefined,
    source: undefined,
    printedPrices: [],
    conditions: suppliersConditions(changed).filter((text) => !quotesAPrice(text)),
    remarks,
  });
}
