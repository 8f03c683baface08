import { settlementCase } from "../../../src/jobs/invoice/settlement/settlement-case";
import {
  EMPTY_SETTLEMENT,
  settleForm,
  settlementFormFor,
} from "../../../src/jobs/invoice/settlement/settlement-form";
import { asLists, customerIn, norrbyWith, replyTo, resultOf, TODAY, vouchedReply } from "./replies";

const table = (...rows) => ({ rows: [["Månad", "kWh", "m³"], ...rows], origin: "" });
const ESTIMATES = table(["2025-12", 10000, 200], ["2026-01", 10000, 200]);
const WITH_FLOW = norrbyWith(["Flöde", 4, "kr/m³"]);

const settled = (list, typed) =>
  settleForm({ ...EMPTY_SETTLEMENT, basis: "exkl", estimates: ESTIMATES, ...typed }, asLists(list));
const settledCase = (list, typed) => settlementCase(resultOf(settled(list, typed).outcome), TODAY);
const reply = (list, typed) => vouchedReply(settledCase(list, typed));

test("flow is settled where both tables have it", () => {
  const readings = table(["2025-12", 11000, 230], ["2026-01", 9500, 190]);
  // 1 000 × 0,80 + 30 × 4 − 500 × 0,90 − 10 × 4
  expect(reply(WITH_FLOW, { readAs: "table", readings })).toMatch(
    /430,00 kr för lite[^]*lägger till 430,00 kr[^]*30 m³ mer à 4,00 kr/,
  );
});

test.each([
  ["18 000", "18 000 kWh, mot beräknade 20 000 kWh"],
  ["20 000", "20 000 kWh, lika mycket som den beräknade. Beloppet ändras inte"],
  ["11 000; 9 000", "lika mycket som den beräknade men fördelad på ett annat sätt"],
  ["18 725,73", "637 kWh mindre à 80 öre/kWh ger 509,71 kr lägre kostnad"],
])("a reading of %s is told as a person would", (sum, text) => {
  expect(reply(WITH_FLOW, { sum })).toContain(text);
});

test("a register reading typed as the use demands nothing and is not repeated", () => {
  const matter = settledCase(WITH_FLOW, { sum: "487 350" });
  expect(matter.doubts[0].text).toContain("mätarställning");
  expect(replyTo(matter, { decision: "demand" })).not.toMatch(/\d/);
});

test("a known customer's latest preliminary invoices are filled in", () => {
  const months = ["nej", "ja", "nej", "ja", "ja", "nej"].map((isPreliminary, at) => [
    "Eken",
    `2025-0${at + 1}`,
    1000 + at,
    10,
    1,
    isPreliminary,
  ]);
  const customer = customerIn(
    [["Kund", "Månad", "kWh", "Effekt", "Fakturerat", "Preliminär"], ...months],
    norrbyWith(),
  );
  expect(settlementFormFor(customer).estimates.rows.slice(1)).toEqual([
    ["2025-04", 1003],
    ["2025-05", 1004],
  ]);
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

describe("her site's meter values fill in the reading", () => {
  const invoices = ["2025-04", "2025-05"].map((month) => ["Eken", "A-1", month, 1000, 10, 2250, "ja"]);
  const customer = customerIn(
    [["Kund", "Anläggning", "Månad", "kWh", "Effekt", "Fakturerat", "Preliminär"], ...invoices],
    norrbyWith(),
  );
  const formWith = (...rows) => settlementFormFor(customer, { rows, origin: "" });
  const HEADER = ["Anläggning", "Månad", "kWh"];

  test("where they have all the months", () => {
    const values = formWith(
      HEADER,
      ["A-1", "2025-03", 1500],
      ["A-1", "2025-04", 1200],
      ["A-1", "2025-05", 700],
      ["A-2", "2025-04", 9000],
    );
    // (200 − 300) kWh × 0,80 kr × 1,25
    expect(reply(norrbyWith(), values)).toContain("krediterar dig 100,00 kr");
  });

  test.each([
    ["a month is missing", [HEADER, ["A-1", "2025-03", 1500], ["A-1", "2025-04", 1200]]],
    ["they are another site's", [HEADER, ["A-2", "2025-04", 1200], ["A-2", "2025-05", 700]]],
    ["they name no site", [HEADER.slice(1), ["2025-04", 1200], ["2025-05", 700]]],
    [
      "a month has only some of its days",
      [
        ["Anläggning", "Datum", "kWh"],
        ...Array.from({ length: 40 }, (_, day) => ["A-1", 45748 + day, 30 + (day % 3)]),
      ],
    ],
  ])("but not where %s", (_, rows) => {
    expect(formWith(...rows).readings).toBeUndefined();
  });
});

test("an estimate marked under Avläsning is settled on the meter values under her number", () => {
  const rows = [
    ["Kundnr", "Månad", "kWh", "Avläsning", "Effekt", "Fakturerat exkl. moms"],
    [1001, "2025-03", 1500, "Avläst", 10, 2200],
    [1001, "2025-04", 1000, "Preliminär", 10, 1800],
  ];
  const meters = [
    ["Kundnr", "Månad", "kWh"],
    [1001, "2025-03", 1500],
    [1001, "2025-04", 900],
    [1002, "2025-04", 5000],
  ];
  const values = settlementFormFor(customerIn(rows, norrbyWith()), { rows: meters, origin: "" });
  // 100 kWh × 0,80 kr × 1,25
  expect(reply(norrbyWith(), values)).toContain("krediterar dig 100,00 kr");
});

test.each([
  ["2025-02", "ja", true],
  ["2025-02", "nej", false],
])(
  "an invoice for %s with Preliminär %s lets January be refunded: %s",
  (month, isPreliminary, isRefunded) => {
    const rows = [
      ["Kund", "Månad", "kWh", "Effekt", "Fakturerat exkl. moms", "Preliminär"],
      ["Eken", "2025-01", 5000, 10, 5000, "ja"],
      ["Eken", month, 4000, 10, 4200, isPreliminary],
    ];
    const { outcome } = settled(norrbyWith(), { estimates: table(["2025-01", 5000, 100]), sum: "4 500" });
    const matter = settlementCase(resultOf(outcome), TODAY, customerIn(rows, norrbyWith()).account);
    expect(replyTo(matter).includes("krediterar dig 400,00 kr")).toBe(isRefunded);
  },
);
