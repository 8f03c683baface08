// What the user does while a table is still being read.
import { openExcel } from "../support/excel";
import { userOf } from "./user";

async function openView(name) {
  const excel = await openExcel();
  const user = userOf(excel);
  await user.open(name);
  /** The first paste fetches the text reader, so holding that back makes every read in `act` end at once. */
  async function whileReading(act) {
    const scripts = /\/\d+\.\w+\.js$/;
    const held = [];
    await excel.page.route(scripts, (route) => void held.push(route));
    await act();
    await excel.until(() => held.length > 0);
    await excel.page.route(scripts, (route) => route.continue());
    await Promise.all(held.map((route) => route.continue()));
    // Webpack takes a script's tag away once it has run. The pane then needs a frame to show what was read.
    for (const route of held) {
      const file = route.request().url().split("/").at(-1);
      await excel.page.locator(`script[src$="${file}"]`).waitFor({ state: "detached" });
    }
    await excel.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
  }
  return { ...user, excel, whileReading };
}

async function openMatter(matter) {
  const user = await openView("Svara en kund");
  await user.choose("Ärende", matter);
  await user.choose("Prislista", "Storfors 2025");
  return user;
}

test("two years that are read at once are both kept, and so is what is typed meanwhile", async () => {
  const user = await openMatter("Varför har kostnaden ändrats?");
  await user.tick("Två år");
  await user.whileReading(() =>
    user.fill({
      "Månader före": "2025-01; 9000",
      "Månader efter": "2026-01; 11000",
      "Effekt före": "40",
      "Effekt efter": "40",
    }),
  );
  // 2 000 kWh × 1,153 kr × 1,25
  expect(await user.reply()).toContain("2 882,50 kr");
});

test("a settlement's two tables that are read at once are both kept", async () => {
  const user = await openMatter("Avräkning efter preliminär faktura");
  await user.tick("En tabell");
  await user.whileReading(() =>
    user.fill({ "Preliminärt fakturerat": "2025-01; 3000", "Avlästa månader": "2025-01; 2000" }),
  );
  // 1 000 kWh × 1,153 kr × 1,25
  expect(await user.reply()).toContain("krediterar dig 1 441,25 kr");
});

test("an effekt that is typed while the next building is read belongs to that building", async () => {
  const user = await openView("Vad kostar ett år?");
  await user.choose("Prislista", "Storfors 2025");
  await user.tick("Per månad");
  await user.excel.set("A1", [Array(12).fill(9000)]);
  await user.excel.select("A1:L1");
  await user.press("Hämta markeringen");
  await user.sees("1 rad från");
  await user.whileReading(() => user.fill({ Månadsvärden: Array(12).fill(7000).join("\n"), Effekt: "40" }));
  await user.sees("12 rader från inklistrad text");
  expect(await user.field("Effekt").inputValue()).toBe("40");
});
