import { EMPTY_HISTORY } from "../../../src/jobs/capacity/history-values";
import { capacityCase } from "../../../src/jobs/invoice/capacity/capacity-case";
import { capacityDispute } from "../../../src/jobs/invoice/capacity/capacity-dispute";
import {
  capacityNeeds,
  disputeFormFor,
  EMPTY_DISPUTE,
} from "../../../src/jobs/invoice/capacity/capacity-form";
import { priceTable } from "../../functions/helpers";
import {
  asLists,
  customerIn,
  MOVES_MONEY,
  norrbyWith,
  replyTo,
  resultOf,
  source,
  TODAY,
  vouchedReply,
} from "./replies";

/** 10 kW for 2025 and 11,2 kW for 2026. */
const HISTORY = [
  ["Månad", "kWh"],
  ["2024-01", 7440],
  ["2024-02", 6960],
  ["2025-01", 8332.8],
  ["2025-02", 7526.4],
];

function dispute(list, typed, customer?, years = "") {
  const values = {
    ...disputeFormFor(customer),
    basis: "exkl",
    source: typed.right ? "known" : "history",
    ...typed,
  };
  const history = { ...EMPTY_HISTORY, history: source(HISTORY), correction: "done", year: "2026", years };
  return capacityCase(resultOf(capacityDispute({ values, history, lists: asLists(list), customer })), TODAY);
}
const reply = vouchedReply;
const SPAN = { from: "2025-10", to: "2026-02" };

test.each([
  ["each month by its own list", { billed: "12", right: "10" }, 3 * 200 + 2 * 240],
  ["with VAT", { billed: "12", right: "10", basis: "inkl" }, 1350],
  ["each year by its own derivation", { billed: "12" }, 3 * 200 + 2 * 96],
  ["nothing for a year in which the billed one is the derived, rounded", { billed: "11" }, 3 * 100],
])("the refund: %s", (_, typed, kronor) => {
  expect(dispute(norrbyWith(), { ...SPAN, ...typed }).claim.amount.toNumber()).toBe(-kronor);
});

test("a confirmed mistake is credited for all its months, and a derived difference alone is not", () => {
  const found = dispute(norrbyWith(), { ...SPAN, billed: "12" });
  expect(reply(found)).toMatch(/oktober 2025 – februari 2026.*ursäkt[^]*krediterar dig 792,00 kr exkl. moms/);
  expect(replyTo(found)).not.toMatch(MOVES_MONEY);
});

test.each([
  [norrbyWith(), "11", /11 kW stämmer. Beräkningen ger 11,2 kW, som är avrundat/],
  [norrbyWith(["Dödband", "10 %"]), "12", /12 kW stämmer.*större än 10 %/],
])("a billed capacity that the list allows stands, case %#", (list, billed, text) => {
  expect(reply(dispute(list, { billed }))).toMatch(text);
});

test("the reply tells the derivation in words, and names every right capacity of the months", () => {
  const text = reply(dispute(norrbyWith(), { ...SPAN, billed: "12" }));
  expect(text).toContain(
    "12 kW men skulle ha varit 10 kW för oktober–december 2025 och 11,2 kW för januari–februari 2026",
  );
  expect(text).toContain(
    "Januari–februari 2025: din förbrukning motsvarar 15 859 kWh vid normalt väder. Delat med periodens 1 416 timmar blir det 11,2 kW.",
  );
  expect(text).not.toMatch(/\d{4}-\d\d/);
});

test("a derivation on other years than the list's says so", () => {
  expect(reply(dispute(norrbyWith(), { billed: "12" }, undefined, "2"))).toContain(
    "men på 2 års underlag i stället för prislistans 1:",
  );
});

test("the yearly use is asked for only where the fees depend on it", () => {
  const asked = (list) => capacityNeeds(EMPTY_DISPUTE, asLists(list)).asked.map(({ label }) => label);
  expect(asked(norrbyWith(["Volymrabatt från 250 MWh", 5, "öre/kWh"], ["Rabattyp", "hela"]))).toEqual([]);
  expect(asked(norrbyWith(["Utnyttjningstid under 2300", 0.3, "kr/kW/h"]))).toEqual(["Årsförbrukning"]);
  expect(asked("broby")).toEqual(["Årsförbrukning"]);
});

test("a right capacity that is raised to the minimum is said to be", () => {
  expect(reply(dispute(norrbyWith(), { billed: "6", right: "3" }))).toMatch(/varit 4 kW. Den lägsta effekt/);
});

const BY_LEVEL = priceTable(
  ["Moms", "exkl"],
  ["Nivå efter", "effekt"],
  ["Effektavgift", 1200, "kr/kW"],
  ["Energi", 80, "öre/kWh", "", 1],
  ["Energi", 70, "öre/kWh", "", 11],
);

test.each([
  ["the energy price differs too", BY_LEVEL, { billed: "12", right: "10" }],
  ["the billed one is below the minimum", norrbyWith(), { billed: "3", right: "4" }],
])("without her invoices no amount is promised when %s", (_, list, typed) => {
  const text = reply(dispute(list, { ...SPAN, ...typed }));
  expect(text).toContain("återkommer med beloppet");
  expect(text).not.toMatch(/krediterar|lägger till/);
});

describe("on her invoices", () => {
  const rows = [
    ["Kund", "Månad", "kWh", "Effekt", "Fakturerat exkl. moms"],
    ["Eken", "2025-10", 1000, 10, 1800],
    ["Eken", "2025-11", 1000, 12, 1900],
    ["Eken", "2025-12", 3000, 12, 3300],
  ];
  const customer = customerIn(rows, BY_LEVEL);

  test("the form starts where her present effekt did", () => {
    expect(disputeFormFor(customer)).toMatchObject({ billed: "12", from: "2025-11", to: "2025-12" });
  });

  test("the other level's energy price is part of the amount", () => {
    // 2 × 200 kr less in fees, and 4 000 kWh × 0,10 kr more. Only December is 100 kr dearer.
    expect(dispute(BY_LEVEL, { right: "10", from: "2025-12" }, customer).claim.amount.toNumber()).toBe(100);
    expect(reply(dispute(BY_LEVEL, { right: "10" }, customer))).toContain("inte påverkat fakturornas summa");
  });

  test("an effekt is not called right while an invoice's amount says another", () => {
    // 1 000 kWh × 0,80 kr and 10 kW × 100 kr is 1 800 kr. 2 000 kr is 12 kW.
    const billed = customerIn([...rows.slice(0, 2), ["Eken", "2025-11", 1000, 10, 2000]], norrbyWith());
    const found = dispute(norrbyWith(), { right: "10" }, billed);
    expect(found.doubts.map(({ text }) => text)).toEqual([
      expect.stringContaining("för november 2025 avviker"),
    ]);
    expect(replyTo(found)).not.toContain("stämmer");
  });

  test("months that were billed rightly are no mistake, whatever the latest effekt is", () => {
    expect(reply(dispute(BY_LEVEL, { right: "10", from: "2025-10", to: "2025-10" }, customer))).toContain(
      "10 kW stämmer",
    );
  });
});

test("400 kW typed for 40 demands nothing and is not repeated", () => {
  const found = dispute("storfors-2025", { billed: "38", right: "400", from: "2025-01", to: "2025-06" });
  expect(found.doubts.map(({ title }) => title)).toEqual(["Skillnaden är ovanligt stor."]);
  expect(replyTo(found, { decision: "demand" })).not.toMatch(/400|kr\b|ursäkt/);
});

test("no tick lets a month that has not begun be credited", () => {
  expect(
    reply(dispute(norrbyWith(), { billed: "12", right: "10", from: "2026-11", to: "2027-01" })),
  ).not.toMatch(MOVES_MONEY);
});

test("a consumer is not billed for more than three years", () => {
  const typed = { billed: "10", right: "12", figures: { årsförbrukning: "80 000" }, to: "2026-06" };
  expect(reply(dispute("broby", { ...typed, from: "2024-01" }))).toContain("Vi lägger till");
  expect(reply(dispute("broby", { ...typed, from: "2023-01" }))).not.toContain("Vi lägger till");
});

test("a year that the history does not reach is named", () => {
  expect(() => dispute(norrbyWith(), { from: "2026-11", to: "2027-01", billed: "12" })).toThrow(
    /Distributionstalet för 2027/,
  );
});

test.each([
  [2, "10", "2025-01", "2025-02"],
  [4, "100", "2025-03", "2025-03"],
  [5, "10", "2025-04", "2025-05"],
])("the invoice on row %i opens with its own %s kW, from %s to %s", (row, billed, from, to) => {
  const rows = [10, 10, 100, 10, 10].map((kW, at) => ["Eken", `2025-0${at + 1}`, 1000, kW, 800 + 100 * kW]);
  const customer = customerIn(
    [["Kund", "Månad", "kWh", "Effekt", "Fakturerat exkl. moms"], ...rows],
    norrbyWith(),
  );
  expect(disputeFormFor(customer, row)).toMatchObject({ billed, from, to });
});
