import { readPriceTable } from "../input/price-table/read-price-table";
import type { PriceList } from "../engine/tariff/price-list";
import bangbro2019 from "./lists/bangbro-2019.json";
import broby from "./lists/broby.json";
import rundvik2026 from "./lists/rundvik-2026.json";
import sandudden2023Ovriga from "./lists/sandudden-2023-ovriga.json";
import sandudden2023Smahus from "./lists/sandudden-2023-smahus.json";
import storfors2025 from "./lists/storfors-2025.json";
import { readOrganisationLists, tablesInPage } from "./organisation";

export interface BuiltInList extends PriceList {
  readonly id: string;
  readonly name: string;
}

/** An id means the same prices for ever: add a file, and never change a released one's figures. */
const TABLES = [rundvik2026, bangbro2019, storfors2025, broby, sandudden2023Smahus, sandudden2023Ovriga];

/** The built-in lists, and after them those of the organisation that exported this copy of the add-in. */
export const CATALOGUE: readonly BuiltInList[] = [
  ...(TABLES.flatMap(readPriceTable) as BuiltInList[]),
  ...readOrganisationLists(tablesInPage()),
];
