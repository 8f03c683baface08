import { openSandbox } from "../../support/sandbox";
import { PASTED_HISTORY, userOf } from "../user";

async function withHastveda() {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Prislistor");
  await user.fill({ "Sök ort": "hästv" });
  await user.tick("Hästveda");
  return { sandbox, user };
}

test("the workbook opens on a worked example for each list", async () => {
  const sandbox = await openSandbox({ examples: true });
  const rundvik = (4.5 * 1946 + 13 * 1436.2 + 7 * 825.4) / 1.25;
  const totals = [
    90840,
    Number(rundvik.toFixed(2)),
    150656,
    88 * 235 + 193 * 1076,
    21540,
    5880 + 57 * 746 + 193 * 569,
  ];
  expect((await sandbox.values("E5:E10")).flat()).toEqual(totals);
  for (const [index, sheet] of (await sandbox.sheets()).slice(1).entries()) {
    const rows = await sandbox.values(`'${sheet}'!A1:B14`);
    expect(rows.find(([label]) => label === "Årskostnad (kr)")[1]).toBe(totals[index]);
  }
});

test("a new user gets Hästveda's year, and has it in the sheet as live formulas", async () => {
  const { sandbox, user } = await withHastveda();
  await user.press("Räkna med den här listan");
  await user.fill({ Årsförbrukning: "80 000", Effekt: "16" });
  await user.sees("90 840,00 kr");
  await user.sees("52 000 kWh × 80 öre/kWh");
  await sandbox.pane.getByRole("img", { name: /Kostnad per månad. jan: 12117 kr/ }).waitFor();
  await sandbox.pane.getByRole("img", { name: /Årskostnad per prislista.*Broby m.fl.: 90533/ }).waitFor();

  await user.insert("Infoga kalkylblad");
  expect((await user.row("Årskostnad (kr)")).cells[1]).toBe(90840);
  await sandbox.set(`B${(await user.row("Effekt (kW)")).number}`, 17);
  expect((await user.row("Summa")).cells[4]).toBe(92540);

  const use = `B${(await user.row("Årsförbrukning (kWh)")).number}`;
  await sandbox.set(use, 80);
  expect((await user.row("Årsförbrukning (kWh)")).cells[2]).toMatch(/^Är det MWh/);
  expect((await user.row("Årskostnad (kr)")).cells[1]).toBe("Ej beräknat");
  expect((await sandbox.values()).flat().filter((cell) => String(cell).startsWith("#"))).toEqual([]);
  await sandbox.set(use, "40 MWh");
  await sandbox.select(`A${(await user.row("Specifikation")).number + 1}`);
  await user.sees(/under prislistans lägsta nivå/);
});

test("the pane and the sheet follow a price in an editable copy", async () => {
  const { sandbox, user } = await withHastveda();
  await user.press("Infoga som ändringsbar tabell");
  await user.sees("(egen kopia)");
  const { number } = await user.row("Fast avgift");
  await user.open("Vad kostar ett år?");
  await user.fill({ Årsförbrukning: "80 MWh", Effekt: "16" });
  await user.insert("Infoga kalkylblad");

  await sandbox.set(`Prislistor!B${number}`, 4000);
  expect((await user.row("Årskostnad (kr)")).cells[1]).toBe(91840);
  await user.sees("91 840,00 kr");
});

test("a pasted history becomes a distributionstal, step by step", async () => {
  const { sandbox, user } = await withHastveda();
  await user.press("Räkna med den här listan");
  await user.tick("Ur historik");
  await user.fill({ Årsförbrukning: "80000", Historik: PASTED_HISTORY });
  await user.tick("Redan korrigerad");
  await user.sees("14 400 kWh / 1 440 timmar");
  await user.sees("80 640,00 kr");

  await user.insert("Infoga kalkylblad");
  expect((await user.row("Distributionstal")).cells[1]).toBe(10);
  await sandbox.set(`L${(await user.row("2025-02", 10)).number}`, 6720 + 2832);
  expect((await user.row("Årskostnad (kr)")).cells[1]).toBe(80640 + 1700);
});
