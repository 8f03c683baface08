// The alternatives that a workbook keeps. Never change the stored text; a new shape needs a new format.
import { finish } from "../../src/input/steps";
import { shelveLists } from "../../src/jobs/price-lists/list-shelf";
import { scenarioInput } from "../../src/jobs/scenario/scenario-input";
import { SCENARIO_JOB } from "../../src/jobs/scenario/scenario-job";
import { PLAN_SETTING, restorePlan, storePlan } from "../../src/jobs/scenario/stored-plan";
import { customerBase, NO_ASSUMPTIONS } from "../../src/jobs/shared/customer-base";

const FORMAT_1 = `{"format":1,"start":"2027-01-01","list":"","basis":"exkl","cap":"8","alternatives":[${[
  '{"name":"A","kind":"goals","network":"","typed":{"Intäkt":"25","Fast andel":"oförändrad","Största höjning":"30"}}',
  '{"name":"B","kind":"changes","network":"Broby alla","typed":{"Effektavgift":"10","Energi apr-okt":"+4 öre/kWh"}}',
  '{"name":"C","kind":"prices","network":"Broby alla","typed":{"Effektavgift, nivån från 50 000 kWh":"1800"}}',
  '{"name":"D","kind":"list","network":"","typed":{"Ny prislista":"broby"}}',
].join()}]}`;

test("alternatives in format 1 open whole, and price as they did", () => {
  const plan = restorePlan(FORMAT_1);
  expect([PLAN_SETTING, storePlan(plan)]).toEqual(["fjv.prisalternativ", FORMAT_1]);
  const rows = [
    ["Kund", "Prislista", "Årsförbrukning", "Effekt"],
    ["A", "Broby", 80000, 16],
  ];
  const base = customerBase({ rows, origin: "" }, undefined, [], plan.start);
  const { scenarios } = finish(
    SCENARIO_JOB.run(
      scenarioInput(base, { ...NO_ASSUMPTIONS, ...plan }, plan.alternatives, shelveLists([]), 0),
    ),
  );
  expect(scenarios.map(({ outcome }) => outcome.after.total.toNumber() - 90840)).toEqual([
    22710,
    2720 + 1120,
    1600,
    0,
  ]);
});

test.each([
  [FORMAT_1.replace('"format":1', '"format":2'), /nyare version/],
  [FORMAT_1.replace('"goals"', '"other"'), /går inte att läsa/],
  ["{", /går inte att läsa/],
])("what cannot be opened is said", (stored, reason) => {
  expect(() => restorePlan(stored)).toThrow(reason);
});
