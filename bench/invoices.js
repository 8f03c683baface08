const assert = require("node:assert");
const { bestTimes } = require("./timing");

const COUNT = 10_000;
const LISTS = ["broby", "storfors-2025", "bangbro-2019", "rundvik-2026", "sandudden-2023-ovriga"];

async function run({ FJV }) {
  const rows = Array.from({ length: COUNT }, (_, index) => {
    const customer = Math.floor(index / 12);
    const month = `2026-${String((index % 12) + 1).padStart(2, "0")}`;
    const figures = [
      LISTS[customer % LISTS.length],
      month,
      5000 + (index % 977),
      20.5 + (customer % 90),
      150,
      90_000,
    ];
    const right = FJV.MANADSKOSTNAD(...figures, "inkl");
    // Half of the wrong ones have no known cause, which is the slowest to find out.
    const wrong = index % 20 === 0 ? right * 1.25 : right + 137;
    return [`K${customer}`, ...figures, Math.round(index % 10 === 0 ? wrong : right)];
  });
  const table = [
    ["Kund", "Prislista", "Månad", "Förbrukning", "Effekt", "Flöde", "Årsförbrukning", "Fakturerat"],
    ...rows,
  ];
  assert.equal(FJV.FAKTURAKONTROLL(table).filter((row) => row[5] === "Avvikelse").length, COUNT / 10);
  const [time] = await bestTimes(() => FJV.FAKTURAKONTROLL(table));
  return [
    {
      measure: "FAKTURAKONTROLL on 10 000 invoices, one in ten wrong",
      value: `${time.toFixed(0)} ms`,
      target: "under 3 000 ms",
    },
  ];
}

module.exports = { run };
