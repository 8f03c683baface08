import { addressOf } from "../../support/driver";
import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

const STORFORS = 40 * 235 + 90 * 1076;

async function withCustomers() {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Pröva en prisändring");
  await user.fill({
    Kunder:
      "Kund;Ort;Årsförbrukning;Effekt\nA;broby;80000;16\nB;Svalöv;300000;60\nC;Storfors;90000;40\nD;Göteborg;90000;40",
  });
  await user.press("Ja, använd den");
  await user.sees(/1 kund ingår inte.*Prislistorna kan vara inaktuella/);
  await user.choose("Nät som ändras", "Broby, Markaryd, Svalöv, Hästveda");
  return { sandbox, user, sum: async () => (await user.row("Summa")).cells.slice(1, 4) };
}

test("one network of a mixed base gets new prices, in the pane, in the sheet and as next year's list", async () => {
  const { sandbox, user, sum } = await withCustomers();
  await user.fill({ Effektavgift: "10", "Energi nov-mar": "82 öre/kWh" });
  await user.press("Nytt pris 82 öre/kWh");
  await user.sees("80 → 82 öre/kWh");
  await user.sees("+16 540,00 kr");

  await user.insert("Infoga scenarioblad");
  expect(await sum()).toEqual([421040 + STORFORS, 437580 + STORFORS, 16540]);
  expect((await user.row("A", 1)).cells.slice(1, 4)).toEqual([90840, 94600, 3760]);
  await sandbox.set(`B${(await user.row("Effektavgift")).number}`, 0.2);
  await sandbox.set(`B${(await user.row("Energi nov-mar (öre/kWh)")).number}`, 84);
  expect((await user.row("Broby, Markaryd, Svalöv och Hästveda")).cells.slice(1, 5)).toEqual([
    2, 421040, 454120, 33080,
  ]);
  expect((await user.row("Storfors 2025")).cells.slice(1, 5)).toEqual([1, STORFORS, STORFORS, 0]);

  // The networks' sums follow a customer who is moved in the sheet's table.
  const cells = await sandbox.values();
  const row = cells.findIndex((each) => each.includes("Svalöv"));
  await sandbox.set(
    addressOf({ row: row + 1, column: cells[row].indexOf("Svalöv"), rows: 1, columns: 1 }),
    "Svalöv",
  );
  expect((await user.row("Broby, Markaryd, Svalöv och Hästveda")).cells.slice(1, 3)).toEqual([
    3,
    421040 + 3000 + 40 * 1700 + 90 * 758,
  ]);

  await user.fill({ "De nya priserna gäller från": "2099-01-01" });
  await user.press("Spara som nästa års lista");
  await user.sees("har sparats");
  await user.tick("Jämför listor");
  await user.sees("får Broby, Markaryd, Svalöv, Hästveda 2099");
  await user.sees("+16 540,00 kr");
});

test("revenue moves from variable to fixed at an unchanged total", async () => {
  const { sandbox, user, sum } = await withCustomers();
  await user.fill({ Effektavgift: "20" });
  await user.choose("Intäktsmål", "Oförändrad");
  await user.sees(/posten energi ändras med-8,054.%/);

  await user.insert("Infoga scenarioblad");
  await sandbox.set(`B${(await user.row("Effektavgift")).number}`, "150 %");
  expect((await user.row("Energi")).cells[3]).toBeCloseTo(-174000, 1);
  expect((await sum())[2]).toBeCloseTo(0, 1);
});
