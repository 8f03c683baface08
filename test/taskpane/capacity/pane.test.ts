import { datesBetween } from "../../functions/capacity/days";
import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

const PEAKS = { "2024-01-04": 1872, "2024-01-05": 1968, "2024-01-16": 1920 };
const METER_FILE = [
  "Datum;Förbrukning (kWh)",
  ...datesBetween("2023-01-01", "2024-02-10").map((date) => `${date};${PEAKS[date] ?? 960}`),
].join("\r\n");

test("from the Göteborg template and a daily meter file to a checked invoice", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Prislistor");
  await user.fill({ "Sök ort": "göteborg" });
  await user.press("Göteborg Energi, Göteborg 2024");
  await user.fill({ "Gäller från": "2024-01-01" });
  await user.press("Spara prislistan");
  await user.sees("har sparats");

  await user.open("Vad kostar ett år?");
  await user.tick("Ur historik");
  await sandbox.pane
    .getByRole("group", { name: "Dygnsvärden" })
    .locator("input[type=file]")
    .setInputFiles({ name: "dygn.csv", mimeType: "", buffer: Buffer.from(METER_FILE) });
  // The twelve whole months up to January 2024, whose three highest days have 78, 80 and 82 kW.
  await sandbox.pane.getByRole("img", { name: /365 dygn räknas.*Debiteras: 80 kW/ }).waitFor();
  await user.insert("Infoga härledningen");
  const [, capacity] = (await user.row("Distributionstal (kW)")).cells;
  expect(capacity).toBe(80);

  // (10 360 + 80 × 1 089) × 31 / 366 + 32,64 MWh × (531 + 3 × 7), by line and with VAT, is 32 842,24: 32 842 to pay.
  await user.open("Svara en kund");
  await user.fill({
    Förbrukningsmånad: "2024-01",
    Förbrukning: "32 640",
    Effekt: String(capacity),
    Returtemperatur: "40",
    "Nätets returtemperatur": "37",
    "Fakturerat inkl. moms": "32 842",
  });
  await user.sees("32 842,24");
  await user.sees("Beloppet stämmer");
});
