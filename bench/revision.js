const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { customersOf } = require("./customers");
const { plainLoop } = require("./peers");
const { bestTimes } = require("./timing");

const MANY = 10_000;
const LISTS = ["broby", "storfors-2025", "bangbro-2019", "sandudden-2023-ovriga"];
const PROFILE = [15, 13, 12, 9, 5, 3, 2, 3, 5, 8, 11, 14];
const MONTHS = Array.from(
  { length: 36 },
  (_, index) => `${2023 + Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`,
);
const WEATHER = [
  ["Månad", "Graddagar", "Normal"],
  ...MONTHS.map((month, index) => [
    month,
    35 * PROFILE[index % 12] + ((index * 17) % 60),
    38 * PROFILE[index % 12],
  ]),
];

/** REVIDERING's arguments, with 36 months down for each customer. */
function argumentsFor(count) {
  const customers = [["Kund", "Prislista", "Kategori", "Effekt"]];
  const history = [["Kund", "Månad", "kWh"]];
  for (let index = 0; index < count; index++) {
    const [name, size] = [`K${index}`, 700 + ((index * 37) % 5000)];
    customers.push([name, LISTS[index % LISTS.length], "bostäder", 20.5 + (index % 200)]);
    MONTHS.forEach((month, at) =>
      history.push([name, month, size * PROFILE[at % 12] + ((index + at * 131) % 900) / 10]),
    );
  }
  return [customers, history, 2026, WEATHER];
}

async function run({ FJV }) {
  const megabytes = Number(execFileSync(process.execPath, [__filename]));
  const [many, tenth] = [argumentsFor(MANY), argumentsFor(MANY / 10)];
  const loopRows = customersOf(100_000).slice(1);

  // A customer who is passed over costs next to nothing, so every one must be revised and priced.
  const rows = FJV.REVIDERING(...many).slice(1);
  assert(rows.every(([, before, after, , cost]) => after !== before && typeof cost === "number"));

  const [ours, loop, small] = await bestTimes(
    () => FJV.REVIDERING(...many),
    () => plainLoop(loopRows),
    () => FJV.REVIDERING(...tenth),
  );
  return [
    {
      measure: "REVIDERING on 10 000 customers × 36 months down",
      value: `${(ours / loop).toFixed(2)} L (${ours.toFixed(0)} ms)`,
      target: "at most 1 L",
    },
    {
      measure: "10 000 customers against 1 000",
      value: `${(ours / small).toFixed(1)} times as long`,
      target: "at most 13",
    },
    {
      measure: "Peak memory of the process for 10 000 customers",
      value: `${megabytes.toFixed(0)} MB`,
      target: "under 500 MB",
    },
  ];
}

// As a process of its own, so that the peak is REVIDERING's and its input's alone.
if (require.main === module) {
  require("fjv").FJV.REVIDERING(...argumentsFor(MANY));
  console.log(process.resourceUsage().maxRSS / 1024);
}

module.exports = { argumentsFor, run };
