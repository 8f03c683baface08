import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { SheetBuilder } from "../sheets/builder";
import type { Area, SheetPlan } from "../sheets/plan";
import { placePriceTable, PRICE_TABLE_WIDTHS } from "../sheets/sources";

export function priceListSheet(list: PriceList): { plan: SheetPlan; table: Area } {
  const sheet = new SheetBuilder("Prislista", PRICE_TABLE_WIDTHS);
  sheet.title(
    "Egen prislista",
    "Ändra priserna i de gula cellerna, och ange tabellen som prislista i en formel.",
  );
  sheet.row++;
  const table = placePriceTable(sheet, { ...list, name: `${titleOf(list)} (egen kopia)` });
  return { plan: sheet.plan(), table };
}
