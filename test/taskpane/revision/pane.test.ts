import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

test("a revision shows its outcome, opens a derivation and writes a live sheet", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Scenario");
  await user.tick("Revidera distributionstal");
  await user.choose("Normalårskorrigering", "Historiken är redan korrigerad");
  // A steady 22 kW and 50 kW in January and February, and a customer who lacks a winter.
  await user.fill({
    Kunder:
      "Kund;Prislista;Effekt;Årsförbrukning\nEken;broby;20;90000\nLinden;broby;60;320000\nNy;broby;15;70000",
    Historik:
      "Kund;2024-01;2024-02;2025-01;2025-02\nEken;16368;15312;16368;14784\nLinden;37200;34800;37200;33600\nNy;;;9000;8000",
    Debiteringsår: "2026",
  });
  // 2 × 1 700 − 10 × 1 480
  await user.sees("-11 400,00 kr");
  await user.sees(/Oförändrad.*2024-01/);
  await user.sees("1 kund gick inte att revidera. Prislistan saknar datum.");
  await user.press("Linden");
  await user.sees("70 800 kWh / 1 416 timmar");

  await user.insert("Infoga revisionsblad");
  const figure = async (label) => (await user.row(label)).cells[1];
  const summary = () =>
    Promise.all(
      [
        "Ändrad intäkt per år (kr exkl. moms)",
        "Kunder",
        "Höjs",
        "Sänks",
        "Står kvar eller gick inte att revidera",
        "Saknar kostnadsändring",
      ].map(figure),
    );
  expect((await user.row("Eken")).cells.slice(1, 5)).toEqual([20, 22, 2, 3400]);
  expect(await summary()).toEqual([-11400, 3, 1, 1, 1, 0]);

  const { number } = await user.row("Eken", 7);
  await sandbox.set(`J${number}`, [[21], ["mycket"]]);
  expect(await summary()).toEqual([1700, 3, 1, 0, 1, 1]);
});
