// Ten times the tariffs with ten times the customers should take about ten times as long.
const assert = require("node:assert");
const { bestTimes } = require("./timing");

const CUSTOMERS_EACH = 20;
let readings = 0;

/** Each range differs from the last, so that none is remembered. */
const tariffsOf = (count) =>
  Array.from({ length: count }, (_, at) => [
    ["Post", "Värde", "Enhet"],
    ["Orter", `Ort ${at}`, ""],
    ["Moms", "exkl", ""],
    ["Källa", `Läsning ${readings++}`, ""],
    ["Effektavgift", 1000 + at, "kr/kW"],
    ["Energi", 60, "öre/kWh"],
  ]).flat();

const customersOn = (count) => [
  ["Kund", "Prislista", "Årsförbrukning", "Effekt"],
  ...Array.from({ length: count * CUSTOMERS_EACH }, (_, at) => [
    `K${at}`,
    `Ort ${at % count}`,
    100_000 + at,
    30 + (at % 23),
  ]),
];

exports.run = async ({ FJV }) => {
  const jobs = {
    PRISFORSLAG: (customers, lists) =>
      FJV.PRISFORSLAG(customers, lists, "intäkt=4 %; fast andel=50 %; största höjning=6 %"),
    UTFALL: (customers, lists) => {
      const outcome = FJV.UTFALL(customers, FJV.JUSTERA(lists, "alla", 0.04), lists);
      assert.strictEqual(outcome.find(([name]) => name === "Dyrare")[3], customers.length - 1);
    },
  };
  const results = [];
  for (const [name, job] of Object.entries(jobs)) {
    const [many, few] = await bestTimes(
      ...[700, 70].map((count) => {
        const customers = customersOn(count);
        return () => job(customers, tariffsOf(count));
      }),
    );
    results.push({
      measure: `${name}, 700 tariffs against 70, with ${CUSTOMERS_EACH} customers each`,
      value: `${(many / few).toFixed(1)} times as long (${many.toFixed(0)} ms)`,
      target: "at most 13",
    });
  }
  return results;
};
