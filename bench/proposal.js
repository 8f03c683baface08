const assert = require("node:assert");
const { FJV } = require("fjv");
const { customersOf } = require("./customers");

exports.job = {
  name: "PRISFORSLAG",
  input: "100 000 customers × 12 months, with a cap",
  count: 100_000,
  target: 1,
  argumentsFor: (count) => [customersOf(count), "broby", "intäkt=4 %; fast andel=60 %; största höjning=5 %"],
  check: (rows, [customers]) => {
    const header = ["Post", "Värde", "Enhet", "Månader", "Nivå från"];
    const outcome = FJV.UTFALL(customers, [header, ...rows], "broby");
    const [[, before, after], [, , , greatest]] = ["Summa", "Största ändring"].map((name) =>
      outcome.find(([label]) => label === name),
    );
    assert.ok(Math.abs(after / before - 1.04) < 1e-8 && Math.abs(greatest - 0.05) < 1e-6);
  },
};
