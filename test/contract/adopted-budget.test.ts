// An adopted budget must open in every later release. Never change this table or its names.
import { finish } from "../../src/input/steps";
import { adoptBudget, readAdoptedBudgets } from "../../src/jobs/budget/adopted-budget";
import { budgetInput, emptyBudgetForm } from "../../src/jobs/budget/budget-input";
import { runBudget } from "../../src/jobs/budget/budget-run";
import { closeInput, EMPTY_CLOSE_FORM } from "../../src/jobs/close/close-input";
import { runClose } from "../../src/jobs/close/close-run";
import { buildingsOf } from "../taskpane/budget/buildings";
import { memoryWorkbook } from "../taskpane/price-lists/memory-workbook";

const FORMAT_1 = [
  [
    "Anläggning",
    "Fastighet",
    "Månad",
    "Förbrukning (kWh)",
    "Effekt (kW)",
    "Flöde (m³)",
    "Belopp (kr exkl. moms)",
  ],
  ["735999000000000011", "Eken", "2027-01", 12000, 16, "", 12116.67],
  ["735999000000000011", "Eken", "2027-02", 10400, 16, "", 10836.66],
];
const BUILDINGS = [
  ["Anläggning", "Fastighet", "Prislista", "Årsförbrukning", "Effekt"],
  ["735999000000000011", "Eken", "Broby", 80000, 16],
];

test("format 1 is written, and opens", async () => {
  const written = memoryWorkbook();
  await adoptBudget(
    written.workbook,
    finish(runBudget(budgetInput(emptyBudgetForm(2027), buildingsOf(BUILDINGS)))),
  );
  expect((await written.workbook.read(written.names.FJV_Budget_2027)).slice(0, 3)).toEqual(FORMAT_1);
  expect(await written.workbook.loadConstant("FJV_Budget_2027_format")).toBe("1");

  const { workbook, names, put } = memoryWorkbook();
  names.FJV_Budget_2027 = put("Antagen budget 2027", 3, 0, FORMAT_1);
  await workbook.saveConstant("FJV_Budget_2027_format", "1");
  const meters = {
    origin: "",
    rows: [
      ["Anläggning", "Månad", "kWh"],
      ["735999000000000011", "2027-01", 13000],
    ],
  };
  const close = async () =>
    finish(
      runClose(
        closeInput(EMPTY_CLOSE_FORM, buildingsOf(BUILDINGS), { meters }, await readAdoptedBudgets(workbook)),
      ),
    );
  const { budget, deviation } = (await close()).closed[0].figures;
  expect([budget.toNumber(), deviation.toNumber()]).toEqual([22953.33, 800]);
  await workbook.saveConstant("FJV_Budget_2027_format", "2");
  await expect(close()).rejects.toThrow("nyare version");
});
