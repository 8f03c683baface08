import { CATALOGUE } from "../../catalogue";
import type { PriceList } from "../../engine/tariff/price-list";
import { isSameTariff } from "../../engine/tariff/tariffs";
import { dataRows } from "../../input/table/table";
import { listsNamed } from "../networks/find-list";
import type { CustomerRows } from "../networks/customer-rows";
import { gatherNetworks, type Network } from "../networks/networks";
import type { ChosenList, ListShelf } from "../price-lists/list-shelf";

/** The networks that the customers are on. */
export interface CustomerBase {
  readonly networks: readonly Network[];
  /** Lists that nobody is on, but that the range of current lists needs. */
  readonly spare: readonly PriceList[];
  /** One list was picked for all, whatever their rows say. */
  readonly isPicked: boolean;
}

export const baseOnList = (chosen: ChosenList): CustomerBase => ({
  networks: gatherNetworks([{ chosen }]),
  spare: [],
  isPicked: true,
});

/**
 * A range of one tariff prices every row, and a place with one of its two tariffs in the range picks that one.
 * So a row whose list is unknown or unclear is refused only if the range also holds other lists.
 */
function spareLists(networks: readonly Network[], unclear: readonly PriceList[]): PriceList[] {
  const spare: PriceList[] = [];
  const add = (list: PriceList): void => {
    const taken = [...networks.flatMap(({ versions }) => versions), ...spare];
    if (!taken.some((other) => isSameTariff(list, other))) spare.push(list);
  };
  unclear.forEach(add);
  for (const list of CATALOGUE) if (networks.length + spare.length < 2) add(list);
  return spare;
}

/** By each row's Prislista. */
export function baseInTable({ table, listOf, listName }: CustomerRows, shelf: ListShelf): CustomerBase {
  const rows = dataRows(table);
  const networks = gatherNetworks([...new Set(rows.flatMap((row) => listOf(row) ?? []))]);
  const unknown = [...new Set(rows.filter((row) => !listOf(row)).map(listName))];
  const unclear = unknown.flatMap((name) => listsNamed(shelf, name));
  return { networks, spare: unknown.length > 0 ? spareLists(networks, unclear) : [], isPicked: false };
}
