import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

/** Whether the grid has a chart's first colour, #2f7fd1, in more than a few pixels. */
function showsBars() {
  const grids = [...document.querySelectorAll("canvas")].filter((each) => !each.closest("#pane"));
  return grids.some((grid) => {
    if (grid.width * grid.height === 0) return false;
    const { data } = grid.getContext("2d")!.getImageData(0, 0, grid.width, grid.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xffd17f2f).length > 500;
  });
}

test("a measure's sheet gives what the pane does, and names a slip in words", async () => {
  const sandbox = await openSandbox({ width: 1300 });
  const user = userOf(sandbox);
  await user.open("Räkna på en åtgärd");
  await user.give("Fastigheter", [
    ["Fastighet", "Prislista", "Årsförbrukning", "Effekt"],
    ["Asken", "Storfors", 200000, 90],
    ["Eken", "Broby", 80000, 16],
  ]);
  await user.choose("Fastighet", "Eken");
  await user.choose("Åtgärden minskar", "All förbrukning");
  await user.fill({ Minskning: "10", Investering: "17 880" });
  await user.sees("6 064,00 kr");
  await user.sees("betald efter 2,5 år");

  expect(await sandbox.page.evaluate(showsBars)).toBe(false);
  await user.insert("Infoga åtgärdskalkyl");
  await sandbox.until(() => sandbox.page.evaluate(showsBars));
  const figures = (...labels: string[]) =>
    Promise.all(labels.map(async (label) => (await user.row(label)).cells[1]));
  const type = async (label: string, value: number | string) =>
    sandbox.set(`B${(await user.row(label)).number}`, value);
  const flows = [-17880, 6064, 7424, ...Array(18).fill(8784)];
  const worthAt = (rate: number) => flows.reduce((sum, kr, year) => sum + kr / (1 + rate) ** year, 0);
  const [first, payback, worth, internal] = await figures(
    "Besparing första året",
    "Återbetalningstid (år)",
    "Nuvärde efter investeringen",
    "Internränta",
  );
  expect([first, payback, worth, worthAt(internal)]).toEqual([
    6064,
    2.5,
    expect.closeTo(worthAt(0.05)),
    expect.closeTo(0, 0),
  ]);
  expect(
    await figures("Sparade kWh till snittpriset", "Den fasta avgiften", "Ändrad prisnivå", "Fördröjningen"),
  ).toEqual([9084, -300, 0, -2720]);
  expect((await user.row("Sparade kWh till snittpriset")).cells[2]).toMatch(/^8\s000 kWh à 113,[56] öre\.$/);

  await type("Minskning", 20);
  expect(await figures("Besparing första året", "Besparing när effekten har sjunkit")).toEqual([
    12128, 17568,
  ]);
  for (const [slip, words] of [
    [12, /MWh/],
    ["", /saknas/],
  ] as const) {
    await type("Januari", slip);
    expect((await user.row("Januari")).cells[4]).toMatch(words);
    expect(await figures("Besparing första året", "Nuvärde efter investeringen")).toEqual([
      "Ej beräknat",
      "Ej beräknat",
    ]);
  }
  expect((await sandbox.values("A1:I80")).flat().filter((cell) => String(cell).startsWith("#"))).toEqual([]);
  expect(await sandbox.value("A2")).toMatch(/^Gula/);
  await sandbox.set("Fastigheter!D3", 18);
  expect(await sandbox.value("A2")).toMatch(/inaktuellt.*fastighetens rad/);

  await sandbox.page.getByText("Sparad i webbläsaren").waitFor();
  await sandbox.visit();
  await user.open("Räkna på en åtgärd");
  expect(await user.field("Investering").inputValue()).toBe("17 880");
  await user.sees("Varför inte snittpriset?");
});
