import { accessibilityFaults } from "../support/axe";
import { openExcel } from "../support/excel";
import { TOUR } from "./tour";
import { userOf } from "./user";

test.each([
  ["light", false],
  ["dark", true],
])("every view passes axe and fits 320 px in the %s theme", async (_, dark) => {
  const excel = await openExcel({ dark, width: 320 });
  const user = userOf(excel);
  for (const [stop, reach] of Object.entries(TOUR)) {
    await reach(user);
    const overflow = await excel.pane
      .getByRole("tabpanel")
      .evaluate((view) => view.scrollWidth - view.clientWidth);
    expect({ stop, overflow, faults: await accessibilityFaults(excel.page) }).toEqual({
      stop,
      overflow: 0,
      faults: [],
    });
  }
});

test("a year's cost reaches the sheet by keyboard alone", async () => {
  const excel = await openExcel({ width: 320 });
  const user = userOf(excel);
  const { keyboard } = excel.page;
  const keys = async (...names) => {
    for (const name of names) await keyboard.press(name);
  };
  await user.sees("Sök ort");
  await keys("Tab", "ArrowRight", "Tab", "H", "Tab", "Tab");
  await keyboard.type("80000");
  await keys("Tab", "Tab");
  await keyboard.type("16");
  await user.sees("90 840,00 kr");
  await keys("Tab", "Tab", "Tab", "Enter");
  await user.sees("har lagts till");
  expect(await excel.activeSheet()).toBe("Kalkyl");
});
