// What a workbook holds of its remembered tables must open in every later release. Never change these records.
import { VERSION_SETTING } from "../../src/jobs/workbook/calculated-version";
import { WorkbookStore } from "../../src/jobs/workbook/workbook-store";
import { shelveLists } from "../../src/jobs/price-lists/list-shelf";
import { memoryWorkbook } from "../taskpane/price-lists/memory-workbook";

const FORMAT_1 =
  '{"format":1,"tables":{"customers":{"isClosed":true,"options":"kolumn kund=A; enhet=MWh","headers":{"A":"Namn, ort"}},"weather":{}}}';

test("format 1 opens, under the same names and with the stamps that its sheets compare with", async () => {
  const { workbook, names, put } = memoryWorkbook({ "fjv.tabeller": FORMAT_1 });
  const customers = [
    ["Årsförbrukning", "Namn, ort"],
    [80, "Eken, Broby"],
  ];
  names.FJV_Kunder = put("Blad", 0, 0, customers);
  for (const name of ["FJV_Fakturor", "FJV_Matvarden", "FJV_Vader"])
    names[name] = put(name, 0, 0, [["Månad"]]);
  const store = new WorkbookStore(workbook);
  await store.refresh();
  expect(Object.keys(store.current())).toEqual(["customers", "invoices", "meters", "weather"]);
  expect(store.current().customers).toMatchObject({
    rows: customers,
    options: "kolumn kund=B; enhet=MWh",
    stamp: { name: "FJV_Kunder_tolkning" },
  });
  expect([shelveLists([]).stamp.name, VERSION_SETTING]).toEqual(["FJV_Prislistor_version", "fjv.beraknad"]);
});
