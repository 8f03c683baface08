const assert = require("node:assert");
const { customersOf } = require("./customers");
const { hoursOf, plainLoop, rateEngineTotal } = require("./peers");
const { bestTimes } = require("./timing");

const MANY = 100_000;
const FEW = 100;

async function run({ FJV }) {
  const table = customersOf(MANY);
  const few = table.slice(1, FEW + 1);
  const hours = few.map(hoursOf);
  const rateEngine = () => few.map((row, index) => rateEngineTotal(row, hours[index]));

  const totals = plainLoop(few);
  rateEngine().forEach((total, index) => assert(Math.abs(total / totals[index] - 1) < 1e-4));

  const [ours, engine] = await bestTimes(() => FJV.PORTFOLJ(table, "broby"), rateEngine);
  return [
    {
      measure: "PORTFOLJ against @bellawatt/electric-rate-engine, per customer",
      value: `${(engine / FEW / (ours / MANY)).toFixed(0)} times faster`,
      target: "at least 50",
    },
  ];
}

module.exports = { run };
