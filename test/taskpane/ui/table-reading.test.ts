import { joinOptions, withRole, withSetting } from "../../../src/jobs/workbook/corrections";
import { addressIn } from "../../../src/jobs/shared/faults";
import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

// Storfors in March: 9 000 kWh × 1,153 kr + 40 kW × 235 kr ÷ 12 is 11 160,33 kr, and 13 950,41 kr with VAT.
const EXPORT = `Uttag ur debiteringen
KNR;PER;Q_LEV;P_DEB;BEL_N;Adress
1001;202503;9,0;40;11160,33;Storgatan 1
1002;202503;9,0;40;11960,33;Bruksvägen 12
`;

test("an export with unknown headers gets its columns in the pane, and the sheet reads it the same way", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Kontrollera alla fakturor");
  await user.openFiles("Fakturor", { "uttag.csv": Buffer.from(EXPORT) });
  await user.sees("Välj vilken kolumn som är");
  await user.sees("Storgatan 1 · Bruksvägen 12");

  const roles = { KNR: "Kund", PER: "Månad", Q_LEV: "Förbrukning", P_DEB: "Effekt", BEL_N: "Fakturerat" };
  for (const [header, role] of Object.entries(roles)) await user.choose(`${header} läses som`, role);
  await user.choose("Enhet för Q_LEV", "MWh");
  await user.choose("Enhet för BEL_N", "exkl. moms");
  await user.sees("Läst som 2 fakturor");
  await user.choose("Prislista", "Storfors 2025");
  await user.sees("1 av 2 fakturor");

  await user.insert("Infoga kontrollblad");
  expect((await sandbox.formulas()).flat().join()).toContain("kolumn förbrukning=Q_LEV");
  const results = (await sandbox.values()).filter(
    (cells) => cells.includes("OK") || cells.includes("Avvikelse"),
  );
  const checked = results.filter(([customer]) => customer === 1001 || customer === 1002);
  expect(checked.map((cells) => cells.slice(2, 6))).toEqual([
    [11160.33, 11160.33, 0, "OK"],
    [11960.33, 11160.33, 800, "Avvikelse"],
  ]);
});

test("a field has one column and a column one role", () => {
  const [a, b] = [{ reference: "Q_AR" }, { reference: "C" }];
  const first = withSetting(withRole(undefined, a, "förbrukning"), "enhet", "MWh");
  expect(withRole(first, b, "förbrukning")).toBe("enhet=MWh; kolumn förbrukning=C");
  expect(withRole(withRole(first, a, "hoppa över"), b, "hoppa över")).toBe(
    "enhet=MWh; hoppa över=Q_AR; hoppa över=C",
  );
  expect(withSetting(withRole(first, a, ""), "enhet", "")).toBeUndefined();
  expect(joinOptions("nollor=ja", "", first, "enhet=MWh")).toBe(
    "nollor=ja; kolumn förbrukning=Q_AR; enhet=MWh",
  );
});

test("a table's row and column become the sheet's address", () => {
  const place = { sheet: "Kunder", row: 4, column: 1, rows: 20, columns: 3 };
  expect(addressIn({ place }, 3, 2)).toBe("Kunder!C7");
  expect(addressIn({ place }, 3)).toBe("Kunder!B7:D7");
  expect(addressIn({}, 3, 2)).toBeUndefined();
});
