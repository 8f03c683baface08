import { openSandbox } from "../support/sandbox";
import { userOf } from "./user";

async function withCustomers() {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Scenario");
  await user.choose("Nuvarande prislista", "Broby");
  await user.fill({
    Kunder:
      "Kund;Prislista;Årsförbrukning;Effekt\nA;broby;80000;16\nB;Svalöv;300000;60\nC;Storfors;90000;40\nD;Göteborg;90000;40",
  });
  await user.sees("2 kunder har en annan eller okänd prislista i tabellen och ingår inte");
  return { sandbox, user, sum: async () => (await user.row("Summa")).cells.slice(1, 4) };
}

test("the scenario sheet gives the pane's figures, and follows a change and a price", async () => {
  const { sandbox, user, sum } = await withCustomers();
  await user.fill({ Effektavgift: "10", "Energi nov-mar": "2 öre/kWh" });
  await user.sees("+16 540,00 kr");
  await sandbox.pane.getByRole("img", { name: /Antal kunder per ändring/ }).waitFor();

  await user.insert("Infoga scenarioblad");
  expect(await sum()).toEqual([421040, 437580, 16540]);
  expect((await user.row("A")).cells.slice(1, 4)).toEqual([90840, 94600, 3760]);
  await sandbox.set(`B${(await user.row("Effektavgift")).number}`, 0.2);
  expect(await sum()).toEqual([421040, 449180, 28140]);
  await sandbox.set(`O${(await user.row("Effektavgift", 13)).number}`, 1800);
  expect(await sum()).toEqual([422640, 451100, 28460]);
});

test("revenue moves from variable to fixed at an unchanged total", async () => {
  const { sandbox, user, sum } = await withCustomers();
  await user.fill({ Effektavgift: "20" });
  await user.choose("Intäktsmål", "Oförändrad");
  await user.sees("posten energi ändras med -8,054 %");

  await user.insert("Infoga scenarioblad");
  await sandbox.set(`B${(await user.row("Effektavgift")).number}`, "150 %");
  expect((await user.row("Energi")).cells[3]).toBeCloseTo(-174000, 1);
  expect((await sum())[2]).toBeCloseTo(0, 1);
});
