import { ALL_MONTHS, type MonthOfYear } from "../../engine/calendar";
import { monthsLabel } from "../../engine/swedish";
import { COMPONENT_NAMES, COMPONENTS, type Component, type Price } from "../../engine/tariff/price";
import { pricesOf, type PriceList } from "../../engine/tariff/price-list";
import { priceName } from "../price-lists/price-name";

export interface ListPrice {
  readonly list: PriceList;
  readonly price: Price;
}

/** A field of the form, and the prices that it moves. */
export interface PriceField {
  readonly label: string;
  readonly prices: readonly ListPrice[];
  /** JUSTERA's `post` and `månader`. A field without them stands for one row of a list. */
  readonly column?: { readonly post: string; readonly months?: readonly MonthOfYear[] };
}

const COLUMN_LABELS: Readonly<Record<Component, string>> = {
  fixed: "Fast avgift",
  capacity: "Effektavgift",
  energy: "Energi",
  flow: "Flöde",
};
/** Networks with different seasons would otherwise get a field for nearly every month. */
const MOST_SHARED_SEASONS = 3;

const postName = (component: Component): string => COMPONENT_NAMES[component].toLowerCase();

/** A winter reads `nov-mar`, not `jan-mar, nov-dec`. */
function fromItsStart(season: readonly MonthOfYear[]): MonthOfYear[] {
  const months = season.toSorted((a, b) => a - b);
  const start = months.findIndex((month) => !months.includes((month + 11) % 12));
  return start > 0 ? [...months.slice(start), ...months.slice(0, start)] : months;
}

/** Months that share their base price on every level, so that no month is changed twice. */
function findSeasons(prices: readonly Price[]): MonthOfYear[][] {
  const base = prices.filter(({ kind }) => kind.isBase);
  const seasons = new Map<string, MonthOfYear[]>();
  for (const month of new Set(prices.flatMap((price) => price.months))) {
    const key = base.map((price) => Number(price.months.includes(month))).join("");
    seasons.set(key, [...(seasons.get(key) ?? []), month]);
  }
  return [...seasons.values()].map(fromItsStart);
}

function fieldsForColumn(lists: readonly PriceList[], component: Component): PriceField[] {
  const all = lists.flatMap((list) => pricesOf(list, component).map((price) => ({ list, price })));
  const names = new Set(all.map(({ price }) => price.name));
  const name = names.size === 1 ? [...names].join("") : COLUMN_LABELS[component];
  const seasons = findSeasons(all.map(({ price }) => price));
  const isWhole = lists.length > 1 && seasons.length > MOST_SHARED_SEASONS;
  return (isWhole ? [ALL_MONTHS] : seasons).map((season) => {
    const months = season.length < ALL_MONTHS.length ? season : undefined;
    return {
      label: months ? `${name} ${monthsLabel(months)}` : name,
      prices: all.filter(({ price }) => price.months.some((month) => season.includes(month))),
      column: { post: postName(component), months },
    };
  });
}

/** One field for all prices, and one for each component and season. */
export const columnFields = (lists: readonly PriceList[]): PriceField[] => [
  { label: "Alla priser", prices: [], column: { post: "alla" } },
  ...COMPONENTS.flatMap((component) => fieldsForColumn(lists, component)),
];

export const rowFields = (list: PriceList): PriceField[] =>
  list.prices.map((price) => ({ label: priceName(list, price), prices: [{ list, price }] }));
