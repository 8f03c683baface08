import { shelveLists } from "../../src/jobs/price-lists/list-shelf";
import { listOwnLists, readRegions } from "../../src/jobs/price-lists/own-lists";
import { saveList } from "../../src/jobs/price-lists/save-list";
import { memoryWorkbook } from "./price-lists/memory-workbook";

/** A list with a capacity fee and one energy price, so that a year is easy to work out. */
export const simpleList = (place: string, from: string, kW: number, öre: number, ...more: unknown[][]) =>
  [
    ["Post", "Värde", "Enhet", "Månader", "Nivå från"],
    ["Namn", `${place} ${from.slice(0, 4)}`],
    ["Orter", place],
    ["Gäller från", from],
    ["Moms", "exkl"],
    ["Effektavgift", kW, "kr/kW"],
    ["Energi", öre, "öre/kWh"],
    ...more,
  ].map((row) => Array.from({ length: 5 }, (_, column) => row[column] ?? ""));

/** The lists of a workbook in which these tables have been saved. */
export async function shelfWith(...tables) {
  const { workbook } = memoryWorkbook();
  for (const rows of tables) await saveList(workbook, rows);
  return shelveLists(listOwnLists(await readRegions(workbook)));
}

export const keyOf = (shelf, title: string) => shelf.options.find((option) => option.title === title).key;
