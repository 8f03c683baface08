const assert = require("node:assert");
const { customersOf } = require("./customers");
const { plainLoop } = require("./peers");

exports.job = {
  name: "BUDGET",
  input: "the same customers",
  count: 100_000,
  target: 1,
  argumentsFor: (count) => [customersOf(count), 2027, "broby"],
  check(rows, [customers]) {
    const wanted = plainLoop(customers.slice(1)).reduce((sum, total) => sum + total);
    // The loop rounds each customer, and the budget each month.
    assert(Math.abs(rows[12][6] - wanted) < 0.005 * customers.length);
  },
};
