import { listNamed } from "../../src/catalogue/lookup";
import { finish } from "../../src/input/steps";
import { Exact } from "../../src/engine/exact";
import { readPriceList } from "../../src/functions/shared/price-list";
import { priceChangesOf } from "../../src/taskpane/scenario/price-changes";
import { scenarioJob } from "../../src/taskpane/scenario/scenario-job";
import { fjv, formulaOf } from "../../src/taskpane/sheets/formula";
import { insertSheet } from "../../src/taskpane/sheets/insert";
import { histogramOf } from "../../src/taskpane/scenario/histogram";
import { productText } from "../../src/taskpane/ui/wording";
import { priceTable } from "../functions/helpers";

test("a warm and a cold year scale the use, keep the capacity, and never put a customer off the list", () => {
  const customers = {
    rows: [
      ["Årsförbrukning", "Effekt"],
      [50000, 10],
      [290000, 60],
    ],
    origin: "",
  };
  const changes = priceChangesOf(listNamed("broby"), { "Fast avgift": "10" });
  const { weather } = finish(scenarioJob({ list: "broby", customers, changes, basis: "exkl", options: "" }));
  const warm = 2 * 3000 + 70 * 1700 + 306 * 758;
  const cold = 3000 + 10 * 1700 + 14000 + 60 * 1480 + 374 * 758;
  expect(weather.map(({ before, after }) => [before.toNumber(), after.toNumber()])).toEqual([
    [warm, warm + 600],
    [cold, cold + 1700],
  ]);
});

test("levels with different seasons never have a month changed twice", () => {
  const list = priceTable(
    ["Moms", "exkl"],
    ["Nivå efter", "effekt"],
    ["Energi", 1, "kr/kWh", "jan-jun", 0],
    ["Energi", 2, "kr/kWh", "jul-dec", 0],
    ["Energi", 1, "kr/kWh", "jan-mar", 50],
    ["Energi", 2, "kr/kWh", "apr-dec", 50],
  );
  expect(priceChangesOf(readPriceList(list), {}).map(({ months }) => months)).toEqual([
    "jan-mar",
    "apr-jun",
    "jul-dec",
  ]);
});

test("the histogram counts everyone, and keeps equal changes together", () => {
  expect(histogramOf([0.04999, 0.05001])).toEqual({ labels: ["+5 %"], counts: [2] });
  expect(histogramOf([-0.02, 0, 0.001, 0.05])).toMatchObject({ counts: [1, 0, 2, 0, 0, 0, 0, 1] });
});

test.each([
  [16, 2266.67, "16 kW × 141,667 kr"],
  [1000, 141666.67, "1 000 kW × 141,66667 kr"],
])("a line for %d kW has the decimals that give its amount", (kW, amount, text) => {
  expect(
    productText({
      quantity: Exact.of(kW),
      unit: "kW",
      unitPrice: Exact.ratio(1700, 12),
      amount: Exact.of(amount),
    }),
  ).toBe(text);
});

test("a user's text and a sheet's name cannot break out of a formula", () => {
  const place = { sheet: "Å's blad", row: 0, column: 26, rows: 2, columns: 1 };
  expect(formulaOf(fjv("ARSKOSTNAD", '")+A1', place, null, 1.5, null)).formula).toBe(
    `=FJV.ARSKOSTNAD(""")+A1",'Å''s blad'!$AA$1:$AA$2,,1.5)`,
  );
});

test("a cancelled insert stops writing and removes its sheet", async () => {
  const controller = new AbortController();
  const workbook = {
    addSheet: async (name) => name,
    write: jest.fn(async () => controller.abort()),
    deleteSheet: jest.fn(async () => {}),
  };
  const plan = { name: "Stor", blocks: [{ row: 0, column: 0, cells: Array(50_000).fill([1, 2]) }] };
  await expect(insertSheet(workbook, plan, { signal: controller.signal })).rejects.toThrow(/Avbrutet/);
  expect([workbook.write.mock.calls.length, workbook.deleteSheet.mock.calls]).toEqual([1, [["Stor"]]]);
});
