import type { Day, Period } from "../calendar";
import { FjvError } from "../error";
import { isoDate } from "../swedish";
import type { PriceList } from "./price-list";

/** Lists that follow each other, oldest first; at least one. */
export type PriceHistory = readonly PriceList[];

export interface Segment {
  readonly list: PriceList;
  readonly period: Period;
}

const startOf = (list: PriceList): Day => list.validFrom ?? 0;

export function priceHistoryOf(lists: readonly PriceList[]): PriceHistory {
  const history = [...lists].sort((a, b) => startOf(a) - startOf(b));
  for (const [index, list] of history.entries()) {
    const before = history[index - 1];
    if (before && startOf(list) <= (before.validTo ?? startOf(before))) {
      const when = list.validFrom ? `gäller samtidigt ${isoDate(list.validFrom)}` : "saknar Gäller från";
      throw new FjvError(
        `Två prislistor i området ${when}. Ge varje lista egna datum, eller markera bara en.`,
      );
    }
  }
  return history;
}

export const newestOf = (history: PriceHistory): PriceList => history.at(-1) as PriceList;

/** The latest list to have started by then, or else the first. */
export const latestStartedBy = (history: PriceHistory, day: Day): PriceList =>
  history.findLast((list) => startOf(list) <= day) ?? (history[0] as PriceList);

function inForceOn(history: PriceHistory, day: Day): PriceList {
  const list = latestStartedBy(history, day);
  const hasEnded = list.validTo !== undefined && day > list.validTo;
  if (day >= startOf(list) && !hasEnded) return list;
  const limit = hasEnded ? `gäller till ${isoDate(list.validTo)}` : `gäller från ${isoDate(startOf(list))}`;
  throw new FjvError(
    `Period: ${isoDate(day)} har inget pris, eftersom prislistan ${limit}. Ange den prislista som gällde då.`,
    "no-price",
  );
}

/** Splits a period at each change of list. */
export function segmentsOf(history: PriceHistory, period: Period): Segment[] {
  const segments: Segment[] = [];
  for (let first = period.first; first <= period.last;) {
    const list = inForceOn(history, first);
    const next = history[history.indexOf(list) + 1];
    const last = Math.min(period.last, list.validTo ?? Infinity, next ? startOf(next) - 1 : Infinity);
    segments.push({ list, period: { first, last } });
    first = last + 1;
  }
  return segments;
}
