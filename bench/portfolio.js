const assert = require("node:assert");
const { customersOf } = require("./customers");
const { plainLoop } = require("./peers");

exports.job = {
  name: "PORTFOLJ",
  input: "100 000 customers × 12 months",
  count: 100_000,
  target: 0.3,
  argumentsFor: (count) => [customersOf(count), "broby"],
  check: (rows, [customers]) =>
    assert.deepStrictEqual(
      rows.map((row) => row[5]),
      plainLoop(customers.slice(1)),
    ),
};
