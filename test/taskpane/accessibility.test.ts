import { accessibilityFaults } from "../support/axe";
import { openExcel } from "../support/excel";
import { TOUR } from "./tour";
import { userOf } from "./user";

// The themes differ only in their colours, and these stops show every part that has one of its own.
const COLOURFUL = ["uppgifter", "bokslut", "fakturor", "priser", "fel", "avisering", "hjalp"];

test.each([
  ["every view passes axe and fits 320 px", false, Object.keys(TOUR)],
  ["so do the colours of the dark theme", true, COLOURFUL],
])("%s", async (_, dark, stops) => {
  const excel = await openExcel({ dark, width: 320 });
  const user = userOf(excel);
  for (const stop of stops) {
    await TOUR[stop](user);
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
  async function enter(role, name, text) {
    const control = excel.pane.getByRole(role, { name, exact: true });
    for (let tabs = 0; !(await control.evaluate((element) => element.matches(":focus"))); tabs++) {
      expect(tabs).toBeLessThan(8);
      await keyboard.press("Tab");
    }
    await keyboard.type(text);
  }
  await user.sees("Kundtjänst");
  await enter("button", "Vad kostar ett år?", "\n");
  await enter("combobox", "Prislista", "H");
  await enter("textbox", "Årsförbrukning", "80000");
  await enter("textbox", "Effekt", "16");
  await user.sees("90 840,00 kr");
  await enter("button", "Infoga kalkylblad", "\n");
  await user.sees("har lagts till");
  expect(await excel.activeSheet()).toBe("Kalkyl");
});
