import { openSandbox } from "../support/sandbox";
import { userOf } from "./user";

async function inHelp() {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Hjälp");
  return { sandbox, user };
}

test("each job has an example that calculates", async () => {
  const { sandbox, user } = await inHelp();
  await user.insert("Infoga exempel: Budget");
  expect((await user.row("Summa")).cells[1]).toBeCloseTo(90840.04, 6);
  await sandbox.activate("Distributionstal");
  expect((await user.row("Distributionstal (kW)")).cells[1]).toBeCloseTo(18.5, 0);

  await user.insert("Infoga exempel: Fakturakontroll");
  expect((await sandbox.values("A5:B16")).map((row) => row.join(" ")).join(", ")).toBe(
    "OK 2, Avvikelse 5, Granska 2, Fel 1,  , Orsak Antal, Dubblett 2, Fel säsongspris 1, Moms saknas 1, Fel prisnivå 1, Lägsta effekt ej tillämpad 1, Flöde saknas 1",
  );

  await user.insert("Infoga exempel: Prisscenario");
  expect([(await user.row("Dyrare")).cells[3], (await user.row("Ej beräknade")).cells[3]]).toEqual([40, 0]);
});
