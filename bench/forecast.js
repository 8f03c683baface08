const assert = require("node:assert");
const { customersOf } = require("./customers");
const { plainLoop } = require("./peers");

/** Every building has twelve invoices, each for the month's budgeted use. */
function argumentsFor(count) {
  const customers = customersOf(count);
  const invoices = customers
    .slice(1)
    .flatMap(([name, kW, ...months]) =>
      months.map((kWh, month) => [
        name,
        `2027-${String(month + 1).padStart(2, "0")}`,
        kWh,
        kW,
        Math.round(kWh + 180 * kW),
      ]),
    );
  return [customers, [["Kund", "Månad", "kWh", "Effekt", "Fakturerat"], ...invoices], 2027, "broby"];
}

exports.job = {
  name: "PROGNOS",
  input: "10 000 buildings × 12 invoices",
  count: 10_000,
  target: 1,
  argumentsFor,
  check: (rows, [customers]) =>
    assert.deepStrictEqual(
      rows.map((row) => row[3]),
      plainLoop(customers.slice(1)),
    ),
};
