import { fjv, formulaOf } from "../../src/jobs/sheets/formula";
import { insertSheet } from "../../src/jobs/sheets/insert";

test("a user's text and a sheet's name cannot break out of a formula", () => {
  const place = { sheet: "Å's blad", row: 0, column: 26, rows: 2, columns: 1 };
  expect(formulaOf(fjv("ARSKOSTNAD", '")+A1', place, null, 1.5, null)).formula).toBe(
    `=FJV.ARSKOSTNAD(""&CHAR(34)&")+A1",'Å''s blad'!$AA$1:$AA$2,,1.5)`,
  );
});

test("a cancelled insert stops writing and removes its sheet", async () => {
  const controller = new AbortController();
  const workbook = {
    asOneStep: (work) => work(workbook),
    addSheet: async (name) => name,
    write: vi.fn(async () => controller.abort()),
    deleteSheet: vi.fn(async () => {}),
  };
  const plan = { name: "Stor", blocks: [{ row: 0, column: 0, cells: Array(50_000).fill([1, 2]) }] };
  await expect(insertSheet(workbook, plan, { signal: controller.signal })).rejects.toThrow(/Avbrutet/);
  expect([workbook.write.mock.calls.length, workbook.deleteSheet.mock.calls]).toEqual([1, [["Stor"]]]);
});
