import type { Price } from "../../engine/tariff/price";
import type { PriceList } from "../../engine/tariff/price-list";
import { isSameTariff } from "../../engine/tariff/tariffs";
import { vatLabel } from "../../engine/vat";
import { readPriceLists } from "../../functions/shared/price-list";
import type { Range } from "../../input/values/cell";
import { shortName } from "../price-lists/lists-in-force";
import { findCounterpart } from "../price-lists/price-moves";
import { priceName } from "../price-lists/price-name";
import { cellArea } from "../sheets/address";
import { builtIn, expression, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import type { Area, Look } from "../sheets/plan";
import type { Figure } from "../sheets/figure-table";
import type { Scenario, Scenarios } from "./scenario-run";
import type { Workings } from "./sheet-workings";
import { addLines, NONE, type Line } from "./board-table";

const MOST_PRICES = 60;
// Two decimals at least, so that the commas of a row stand in line.
const PRICE: Look = { numberFormat: "#,##0.00##", align: "right" };

/** A price in a table of lists. It shows no figure once the row holds another price. */
function priceIn(area: Area, rows: Range, list: PriceList, price: Price): Figure {
  const headers = rows.flatMap(([post], at) => (post === "Post" ? [at] : []));
  const start = headers[readPriceLists(rows).indexOf(list)] ?? 0;
  const row =
    rows.findIndex(([post], at) => at > start && post === list.prices[0]?.name) + list.prices.indexOf(price);
  const cell = (column: number): Area => cellArea(area.row + row, area.column + column);
  const isSame = [0, 2, 3, 4].map(
    (column) => expression`${cell(column)}=${(rows[row]?.[column] ?? "") as Term}`,
  );
  return [
    builtIn("IF", builtIn("AND", ...isSame), builtIn("ROUND", cell(1), 4), NONE),
    price.value.round(4).toNumber(),
  ];
}

const priceLabel = (list: PriceList, price: Price): string =>
  `${priceName(list, price).replace(", nivån", "")} (${price.unit.symbol})`;

interface PricesAfter {
  readonly list: PriceList;
  /** For each of today's prices, the one that takes its place. */
  readonly kept: readonly (Price | undefined)[];
  /** By label: the prices that today's list has no place for, as under another model. */
  readonly added: ReadonlyMap<string, Price>;
}

function pricesAfter(old: PriceList, { newLists }: Scenario): PricesAfter | undefined {
  const lists = readPriceLists(newLists);
  const list = lists.findLast((each) => lists.length === 1 || isSameTariff(each, old));
  if (!list) return undefined;
  const isSameBasis = list.vatBasis === old.vatBasis;
  const kept = old.prices.map((price) => {
    const after = findCounterpart(price, list);
    return isSameBasis && after?.unit.symbol === price.unit.symbol ? after : undefined;
  });
  const basis = isSameBasis ? "" : `, ${vatLabel(list.vatBasis)}`;
  const added = list.prices.filter((price) => !kept.includes(price));
  return { list, kept, added: new Map(added.map((price) => [priceLabel(list, price) + basis, price])) };
}

export function addPrices(sheet: LiveSheet, { input }: Scenarios, workings: Workings): void {
  const { today } = workings;
  const lists = readPriceLists(today.rows).filter((list) =>
    input.lists.networks.some((network) => isSameTariff(network.list, list)),
  );
  if (lists.flatMap(({ prices }) => prices).length > MOST_PRICES) return;
  for (const old of lists) {
    const moved = workings.alternatives.map(({ scenario }) => pricesAfter(old, scenario));
    const shown =
      (find: (after: PricesAfter) => Price | undefined): Line["of"] =>
      ({ lists: area, scenario }, at) => {
        const after = moved[at];
        const price = after && find(after);
        return price ? priceIn(area, scenario.newLists, after.list, price) : NONE;
      };
    const added = new Set(moved.flatMap((after) => [...(after?.added.keys() ?? [])]));
    const lines = [
      ...old.prices.map((price, at): Line => ({
        label: priceLabel(old, price),
        today: priceIn(today.area, today.rows, old, price),
        of: shown((after) => after.kept[at]),
        look: PRICE,
      })),
      ...[...added].map((label): Line => ({
        label,
        today: NONE,
        of: shown((after) => after.added.get(label)),
        look: PRICE,
      })),
    ];
    addLines(sheet, workings, `Priser ${vatLabel(old.vatBasis)}: ${shortName(old)}`, lines);
  }
}
