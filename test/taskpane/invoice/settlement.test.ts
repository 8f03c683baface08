import { settlementCase } from "../../../src/jobs/invoice/settlement/settlement-case";
import { EMPTY_SETTLEMENT, settleTyped } from "../../../src/jobs/invoice/settlement/settlement-form";
import { CONSUMER, norrbyWith, replyTo } from "./replies";

const table = (...rows) => ({ rows: [["Månad", "kWh", "m³"], ...rows], origin: "" });
const ESTIMATES = table(["2025-12", 10000, 200], ["2026-01", 10000, 200]);
const WITH_FLOW = norrbyWith(["Flöde", 4, "kr/m³"]);

const settled = (list, typed) =>
  settleTyped({ ...EMPTY_SETTLEMENT, basis: "exkl", estimates: ESTIMATES, ...typed }, list);
const reply = (list, typed) =>
  replyTo(settlementCase({ months: settled(list, typed).months, basis: "exkl", isSpread: false }, CONSUMER));

test("flow is settled where both tables have it", () => {
  const readings = table(["2025-12", 11000, 230], ["2026-01", 9500, 190]);
  // 1 000 × 0,80 + 30 × 4 − 500 × 0,90 − 10 × 4
  expect(reply(WITH_FLOW, { readAs: "table", readings })).toMatch(
    /430,00 kr för lite[^]*lägger till 430,00 kr[^]*30 m³ × 4,00 kr/,
  );
});

test("the reply gives the reading against the estimate", () => {
  expect(reply(WITH_FLOW, { sum: "18 000" })).toContain("18 000 kWh i stället för 20 000 kWh");
});

test("the reply says so when the flow is left out", () => {
  expect(reply(WITH_FLOW, { sum: "18 000" })).toMatch(
    /krediterar dig 1 700,00 kr[^]*Flödesavgiften är inte avräknad/,
  );
});

test("a consumer is not billed for a month more than three years back", () => {
  expect(reply("broby", { estimates: table(["2023-01", 10000, ""]), sum: "11 000" })).toMatch(
    /800,00 kr för lite[^]*mer än tre år/,
  );
});

test("only the figures that bear on the months are asked for", () => {
  const list = norrbyWith(["Returtemperatur över 40", 2, "kr/MWh/°C", "nov-mar"]);
  const asked = (typed) => settled(list, { sum: "9 000", ...typed }).asked.map(({ name }) => name);
  expect(asked({})).toEqual(["returtemperatur"]);
  expect(asked({ figures: { returtemperatur: "45" } })).toEqual(["returtemperatur"]);
  expect(asked({ estimates: table(["2026-06", 8000, ""]) })).toEqual([]);
});
