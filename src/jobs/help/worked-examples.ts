import { listNamed } from "../../catalogue/lookup";
import { cellArea, bodyOf } from "../sheets/address";
import { SheetBuilder } from "../sheets/builder";
import { calculationSheet } from "../calculate/calculation-sheet";
import { fjv, formulaOf } from "../sheets/formula";
import { MONEY, RIGHT, TEXT, WHOLE } from "../sheets/looks";
import { buildSheet } from "../sheets/sheet-spec";
import type { SheetPlan } from "../sheets/plan";

/** Broby's is the price list's own example; the others are made up. */
const EXAMPLES = [
  { name: "Broby", id: "broby", use: 80_000, capacity: 16, flow: null },
  { name: "Rundvik", id: "rundvik-2026", use: 20_000, capacity: 4.5, flow: null },
  { name: "Bångbro", id: "bangbro-2019", use: 200_000, capacity: 100, flow: 4000 },
  { name: "Storfors", id: "storfors-2025", use: 193_000, capacity: 88, flow: null },
  { name: "Sandudden småhus", id: "sandudden-2023-smahus", use: 20_000, capacity: null, flow: null },
  { name: "Sandudden övriga", id: "sandudden-2023-ovriga", use: 193_000, capacity: 57, flow: null },
];

function overview(): SheetPlan {
  const sheet = new SheetBuilder("Exempel", [190]);
  sheet.title("Ett exempel för varje prislista");
  sheet.row++;
  const first = sheet.row + 1;
  const rows = EXAMPLES.map(({ id, use, capacity, flow }, index) => {
    const inputs = [0, 1, 2, 3].map((column) => cellArea(first + index, column));
    const costs = [null, "inkl"].map((vat) => formulaOf(fjv("ARSKOSTNAD", ...inputs, vat)));
    return [listNamed(id).name, use, capacity, flow, ...costs];
  });
  const header = [
    "Prislista",
    "Årsförbrukning (kWh)",
    "Effekt (kW)",
    "Flöde (m³)",
    "Kr/år exkl. moms",
    "Kr/år inkl. moms",
  ];
  const table = sheet.table([header, ...rows], [TEXT, WHOLE, RIGHT, WHOLE, MONEY, MONEY]);
  sheet.markAsInput({ ...bodyOf(table), columns: 4 });
  sheet.row++;
  sheet.remark(
    "Flikarna nedtill visar varje exempel rad för rad. I panelen till höger räknar du på egna siffror.",
  );
  return sheet.plan();
}

export const workedExamples = (): SheetPlan[] => [
  overview(),
  ...EXAMPLES.map(({ name, id, ...inputs }) =>
    buildSheet(calculationSheet({ ...inputs, list: id, basis: "exkl", options: "" }, name)),
  ),
];
