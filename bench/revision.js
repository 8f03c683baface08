const assert = require("node:assert");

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

exports.job = {
  name: "REVIDERING",
  input: "10 000 customers × 36 months down",
  count: 10_000,
  target: 1,
  argumentsFor,
  // A customer who is passed over costs next to nothing, so every one must be revised and priced.
  check: (rows) =>
    assert(rows.every(([, before, after, , cost]) => after !== before && typeof cost === "number")),
};
