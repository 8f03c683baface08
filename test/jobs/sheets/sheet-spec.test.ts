import { fjv } from "../../../src/jobs/sheets/formula";
import { buildSheet } from "../../../src/jobs/sheets/sheet-spec";

const rows = (count) => [["Kund", "kWh"], ...Array.from({ length: count }, (_, at) => [`K${at}`, 80000])];
const place = { sheet: "Kunder", row: 0, column: 0, rows: 3, columns: 2 };

function cellsFor(source, choices?) {
  const layOut = (sheet) => {
    sheet.title("Prov");
    sheet.result("Svar", fjv("PORTFOLJ", sheet.refer("Kunder", source), sheet.referToLists("broby")), 7, {});
  };
  const plan = buildSheet({ name: "Prov", columnWidths: [], layOut }, choices);
  const [, status, answer, ...side] = plan.blocks;
  return { plan, status: status.cells[0][0], answer: answer.cells[0][1], side };
}

test("a remembered table is referred to by its name, and the sheet watches what could make it stale", () => {
  const stamp = { name: "FJV_Prislistor_version", text: "v1" };
  const { answer, status, side, plan } = cellsFor(
    { rows: rows(2), place, name: "FJV_Kunder", isOpenBelow: true },
    { listStamp: stamp },
  );
  expect([answer, side, plan.stamps]).toEqual([
    { formula: '=FJV.PORTFOLJ(FJV_Kunder,"broby")' },
    [],
    [stamp],
  ]);
  expect(status.formula).toMatch(/OFFSET\(FJV_Kunder,ROWS\(FJV_Kunder\).*FJV_Prislistor_version<>"v1"/);
});

test("a table from a file is copied to the right of what is printed", () => {
  const { answer, side, plan } = cellsFor({ rows: rows(2) });
  expect([answer, plan.printColumns]).toEqual([{ formula: '=FJV.PORTFOLJ($D$5:$E$7,"broby")' }, 2]);
  expect(side.at(-1)).toEqual({ row: 4, column: 3, cells: rows(2) });
});

test("past 10 000 cells the sheet holds values, and says so", () => {
  expect(cellsFor({ rows: rows(4999), place }).answer).toHaveProperty("formula");
  expect(cellsFor({ rows: rows(5000), place })).toMatchObject({
    answer: 7,
    status: expect.stringMatching("för stora"),
  });
});

test("a text too long for a formula is joined from parts", () => {
  const long = "å".repeat(300);
  expect(cellsFor(long).answer.formula).toBe(
    `=FJV.PORTFOLJ("${long.slice(50)}"&"${long.slice(250)}","broby")`,
  );
});
