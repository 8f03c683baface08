import { runSelfTest } from "../../src/jobs/help/self-test";
import type { SheetContent } from "../../src/jobs/sheets/plan";
import type { Place, Workbook } from "../../src/jobs/workbook/workbook";

/** An Excel whose verdicts are wrong until the functions' own cells have been waited for. */
function excelWhere(failing: RegExp, isSticky = false) {
  let content: SheetContent;
  let hasAnswers = false;
  const holdsCalls = ({ column, row, rows }: Place) =>
    content.blocks
      .filter(({ cells }) => JSON.stringify(cells).includes("FJV."))
      .filter(({ cells }) => cells.length === 1)
      .every((block) => block.column === column && block.row >= row && block.row < row + rows);
  const workbook = {
    host: "excel",
    asOneStep: (work) => work(workbook),
    addSheet: async (name) => name,
    write: async (_, written) => void (written.formats && (content = written)),
    async read(place) {
      if (place.rows === 1) return [[isSticky ? new Error("#VALUE!") : 90840]];
      const [, ...checks] = content.blocks.find(({ cells }) => cells[0][0] === "Kontroll")!.cells;
      const verdicts = checks.map(([name]) => [
        hasAnswers && !failing.test(String(name)) ? "Godkänd" : "Annat",
      ]);
      hasAnswers ||= holdsCalls(place);
      return verdicts;
    },
  } as Workbook;
  return workbook;
}

test("the verdict waits for the functions' own cells", async () => {
  expect(await runSelfTest(excelWhere(/^$/))).toMatch(/^Alla \d+ kontroller är godkända\.$/);
});

test("the web's limit on cells is a note", async () => {
  expect(await runSelfTest(excelWhere(/10 000 celler/))).toMatch(/godkända\. Obs: Så stora tabeller/);
});

test("empty cells that arrive as 0 are a failure", async () => {
  await expect(runSelfTest(excelWhere(/tom cell läses/))).rejects.toThrow(/^1 av \d+ kontroller är inte/);
});

test("an error that stays after its cause is corrected is a failure", async () => {
  await expect(runSelfTest(excelWhere(/^$/, true))).rejects.toThrow(/fel står kvar/);
});
