import { version } from "../../package.json";
import { openExcel } from "../support/excel";
import { userOf } from "../taskpane/user";

test("results that an earlier release saved are recalculated on request, and manual calculation is pointed out", async () => {
  const excel = await openExcel({ cells: [["=FJV.PRISLISTOR()"]] });
  const user = userOf(excel);
  await user.sees("tidigare version av FJV");
  await user.press("Räkna om");
  await excel.pane.getByText("tidigare version av FJV").waitFor({ state: "detached" });
  expect([excel.book.fullCalculations, JSON.parse(excel.book.settings["fjv.beraknad"])]).toEqual([
    1,
    { format: 1, version },
  ]);

  excel.book.calculationMode = "Manual";
  await excel.select("B2");
  await user.sees("manuell beräkning");
});
