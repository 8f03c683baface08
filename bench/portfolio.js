const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { customersOf } = require("./customers");
const { hoursOf, plainLoop, rateEngineTotal } = require("./peers");
const { bestTimes } = require("./timing");

const MANY = 100_000;
const FEW = 100;

async function run({ FJV }) {
  const megabytes = Number(execFileSync(process.execPath, [require.resolve("./peak-memory"), String(MANY)]));
  const table = customersOf(MANY);
  const [rows, tenth, few] = [table.slice(1), table.slice(0, MANY / 10 + 1), table.slice(1, FEW + 1)];
  const hours = few.map(hoursOf);
  const rateEngine = () => few.map((row, index) => rateEngineTotal(row, hours[index]));

  // A comparison means nothing unless all three compute the same thing.
  const totals = FJV.PORTFOLJ(table, "broby")
    .slice(1)
    .map((row) => row[5]);
  assert.deepStrictEqual(totals, plainLoop(rows));
  rateEngine().forEach((total, index) => assert(Math.abs(total / totals[index] - 1) < 1e-4));

  const [ours, loop, small, engine] = await bestTimes(
    () => FJV.PORTFOLJ(table, "broby"),
    () => plainLoop(rows),
    () => FJV.PORTFOLJ(tenth, "broby"),
    rateEngine,
  );
  const micros = (milliseconds, count) => `${((1000 * milliseconds) / count).toFixed(1)} µs`;
  return [
    {
      measure: "PORTFOLJ on 100 000 customers × 12 months, against a plain decimal.js loop",
      value: `${(ours / loop).toFixed(2)} of its time (${micros(ours, MANY)} and ${micros(loop, MANY)} a customer)`,
      target: "at most 1",
    },
    {
      measure: "The same against @bellawatt/electric-rate-engine, per customer",
      value: `${(engine / FEW / (ours / MANY)).toFixed(0)} times faster`,
      target: "at least 50",
    },
    {
      measure: "100 000 customers against 10 000",
      value: `${(ours / small).toFixed(1)} times as long`,
      target: "at most 13",
    },
    {
      measure: "Peak memory of the process for 100 000 customers",
      value: `${megabytes.toFixed(0)} MB`,
      target: "under 500 MB",
    },
  ];
}

module.exports = { run };
