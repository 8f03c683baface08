import { dayOf } from "../../engine/calendar";
import type { PriceList } from "../../engine/tariff/price-list";
import { figuresNeeded, type Asked, type Figures } from "./needs";
import type { Setting } from "../sheets/settings";
import { typedCell } from "./typed-cell";

/** Any year will do, since only its months count. */
const CALENDAR_YEAR = { first: dayOf(2001, 0, 1), last: dayOf(2001, 11, 31) };

/** What a year on these lists needs besides its use. */
export const figuresForYear = (lists: readonly PriceList[]): Asked[] =>
  figuresNeeded(lists, CALENDAR_YEAR).filter(({ name }) => name !== "årsförbrukning");

/** The measures that are filled in, as `val` keys. */
export const measureSettings = (asked: readonly Asked[], figures: Figures): Setting[] =>
  asked.flatMap(({ name, label, unit, measure }) => {
    const value = measure ? typedCell(figures[name] ?? "") : null;
    return value === null ? [] : [{ key: name, label: `${label} (${unit})`, value }];
  });
