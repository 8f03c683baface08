const assert = require("node:assert");
const invoices = require("./invoices").job;

exports.job = {
  name: "RATTELSE",
  input: "25 000 invoices with a wrong effekt and a meter error",
  count: 25_000,
  target: 1,
  argumentsFor: (count, FJV) => [...invoices.argumentsFor(count, FJV), "effekt=20; mätarfel=6 %; kund=alla"],
  check: (rows) => assert(rows.every((row) => row[4] < 0)),
};
