import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

const meterFile = (kWh: Record<string, number>) =>
  [
    "Anläggning;Månad;Energi (kWh)",
    ...Object.entries(kWh).flatMap(([name, use]) =>
      Array.from({ length: 12 }, (_, month) => `${name};2025-${String(month + 1).padStart(2, "0")};${use}`),
    ),
  ].join("\n");

test("two meters become a live budget, which is then followed up", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  const building = (name: string) => sandbox.pane.getByRole("group", { name, exact: true });
  const capacity = (name: string) => building(name).getByRole("textbox", { name: "Effekt" });
  await user.open("Vad kostar ett år?");
  await user.open("Gör en budget");
  await user.tick("Mätarfil");
  await user.fill({ Mätvärden: meterFile({ Eken: 6000, Linden: 10000 }), Budgetår: "2027" });
  await user.sees("Välj prislista för Eken och Linden");
  await building("Eken").getByRole("combobox").selectOption({ label: "Broby" });
  await building("Linden").getByRole("combobox").selectOption({ label: "Storfors 2025" });
  await capacity("Eken").fill("12");
  await capacity("Linden").fill("48");
  await user.fill({ Uppräkning: "10" });
  // Five winter months and seven others, at each list's own prices.
  const [eken, linden] = [3000 + 12 * 1700 + 6 * (5 * 800 + 7 * 680), 48 * 235 + 10 * (5 * 1153 + 7 * 933)];
  expect((eken + linden) * 1.1).toBeCloseTo(231220);
  await user.sees("231 220,00 kr");
  await user.sees("Priser från före 2027 används, med 10 % uppräkning.");

  await user.insert("Infoga budgetblad");
  expect((await user.row("Summa")).cells[6]).toBeCloseTo(231220);
  await sandbox.set(`B${(await user.row("Uppräkning")).number}`, 0);
  expect([(await user.row("Eken")).cells[6], (await user.row("Linden")).cells[6]]).toEqual([eken, linden]);
  const warm = (await user.row("Varmt år", 1)).number;
  expect((await sandbox.values(`B${warm + 13}:D${warm + 13}`))[0]).toEqual([
    210200 - 17552,
    210200,
    210200 + 17552,
  ]);

  const january = (await user.row("Utfall", 3)).number + 2;
  await sandbox.set(`E${january}`, [
    [7000, 13],
    [6500, 13],
  ]);
  const causes = async () => (await sandbox.values(`B${january + 14}:B${january + 20}`)).flat();
  expect(await causes()).toEqual([13500, "", 1200, 283.33, 0, 0, 14983.33]);
  await sandbox.set(`G${january}`, [
    [550, 500],
    [550, 500],
  ]);
  await sandbox.set(`B${(await user.row("Varmvattenandel")).number}`, 0.25);
  expect((await causes()).slice(1, 3)).toEqual([720, 480]);

  await user.fill({ Mätvärden: meterFile({ Asken: 7000, Almen: 9000 }) });
  await building("Asken").getByRole("combobox").selectOption({ label: "Broby" });
  expect(await capacity("Asken").inputValue()).toBe("");
});
