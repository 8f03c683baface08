const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { customersOf } = require("./customers");
const { plainLoop } = require("./peers");
const { bestTimes } = require("./timing");

const MANY = 25_000;
const LISTS = ["broby", "storfors-2025", "bangbro-2019", "rundvik-2026", "sandudden-2023-ovriga"];
const HEADER = [
  "Kund",
  "Prislista",
  "Månad",
  "Förbrukning",
  "Effekt",
  "Flöde",
  "Årsförbrukning",
  "Fakturerat",
];

/** Every invoice is wrong for no known cause, which is the slowest to find out. */
function invoicesOf(FJV, count) {
  const rows = Array.from({ length: count }, (_, index) => {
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
    return [`K${customer}`, ...figures, Math.round(FJV.MANADSKOSTNAD(...figures, "inkl") + 137)];
  });
  return [HEADER, ...rows];
}

async function run({ FJV }) {
  const megabytes = Number(execFileSync(process.execPath, [__filename]));
  const many = invoicesOf(FJV, MANY);
  const tenth = many.slice(0, MANY / 10 + 1);
  const loopRows = customersOf(100_000).slice(1);

  // A few amounts fit a known mistake by chance.
  const rows = FJV.FAKTURAKONTROLL(many).slice(1);
  assert(rows.every((row) => row[5] === "Avvikelse"));
  assert(rows.filter((row) => row[6].startsWith("Okänd")).length > 0.99 * MANY);

  const [ours, loop, small] = await bestTimes(
    () => FJV.FAKTURAKONTROLL(many),
    () => plainLoop(loopRows),
    () => FJV.FAKTURAKONTROLL(tenth),
  );
  return [
    {
      measure: "FAKTURAKONTROLL on 25 000 invoices that all deviate for no known cause",
      value: `${(ours / loop).toFixed(2)} L (${ours.toFixed(0)} ms)`,
      target: "at most 1.5 L",
    },
    {
      measure: "25 000 invoices against 2 500",
      value: `${(ours / small).toFixed(1)} times as long`,
      target: "at most 13",
    },
    {
      measure: "Peak memory of the process for 25 000 invoices",
      value: `${megabytes.toFixed(0)} MB`,
      target: "under 500 MB",
    },
  ];
}

// As a process of its own, so that the peak is FAKTURAKONTROLL's and its input's alone.
if (require.main === module) {
  const { FJV } = require("fjv");
  FJV.FAKTURAKONTROLL(invoicesOf(FJV, MANY));
  console.log(process.resourceUsage().maxRSS / 1024);
}

module.exports = { invoicesOf, run };
