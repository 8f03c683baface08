import { listNamed } from "../../catalogue/lookup";
import { monthOf } from "../../engine/calendar";
import { PROFILE_PERCENT } from "../../engine/billing/profile";
import { monthLabel } from "../../engine/swedish";
import { cellArea } from "../sheets/address";
import { bodyOf, columnOf, rowOf, SheetBuilder } from "../sheets/builder";
import { builtIn, fjv, formulaOf } from "../sheets/formula";
import { MONEY, TEXT, WHOLE } from "../sheets/looks";
import type { SheetPlan } from "../sheets/plan";
import { placePriceTable, PRICE_TABLE_WIDTHS } from "../sheets/sources";

const [YEAR, KWH_PER_PERCENT, CAPACITY] = [2027, 800, 16];
const LIST_COLUMN = 4;

/** The Broby list's own example, month by month, on a copy of the list whose prices can be changed. */
export function budgetSheet(): SheetPlan {
  const sheet = new SheetBuilder("Budget", [230, 160, 150, 24, ...PRICE_TABLE_WIDTHS]);
  sheet.moveTo(2, LIST_COLUMN);
  sheet.heading("Prislista");
  const list = placePriceTable(sheet, listNamed("broby"));

  sheet.moveTo(0, 0);
  sheet.title(`Fjärrvärmebudget ${YEAR}`);
  sheet.heading("Indata");
  const capacity = sheet.input("Effekt (kW)", CAPACITY);
  sheet.heading("Månad för månad");
  const first = sheet.row + 1;
  const use = { row: first, column: 2, rows: 12, columns: 1 };
  const months = PROFILE_PERCENT.map((percent, month) => {
    const [period, energy] = [cellArea(first + month, 0), cellArea(first + month, 2)];
    const cost = fjv("MANADSKOSTNAD", list, period, energy, capacity, null, cellArea(first + 12, 2));
    return [monthLabel(monthOf(YEAR, month)), formulaOf(cost), percent * KWH_PER_PERCENT];
  });
  const sums = [{ ...use, column: 1 }, use].map((column) => formulaOf(builtIn("SUM", column)));
  const table = sheet.table(
    [["Månad", "Kostnad (exkl. moms)", "Förbrukning (kWh)"], ...months, ["Summa", ...sums]],
    [TEXT, MONEY, WHOLE],
  );
  sheet.markAsInput({ ...columnOf(bodyOf(table), 2), rows: 12 });
  sheet.format(rowOf(table, 13), { bold: true });
  sheet.row++;
  sheet.result("Årskostnad (exkl. moms)", fjv("ARSKOSTNAD", list, use, capacity), null, MONEY);
  sheet.remark("Fakturorna avrundas rad för rad, året en gång.");
  sheet.charts.push({
    title: "Kostnad per månad (kr exkl. moms)",
    data: { ...table, rows: 13, columns: 2 },
    position: { row: sheet.row + 1, column: 0, rows: 15, columns: 3 },
  });
  return sheet.plan();
}
