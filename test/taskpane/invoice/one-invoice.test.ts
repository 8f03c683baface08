import { readPriceHistory } from "../../../src/functions/shared/price-list";
import { figuresNeeded, listsDuring } from "../../../src/jobs/shared/needs";
import { invoiceCase } from "../../../src/jobs/invoice/one-invoice/invoice-case";
import {
  auditTypedInvoice,
  EMPTY_INVOICE,
  typedPeriod,
} from "../../../src/jobs/invoice/one-invoice/invoice-form";
import { headline, standingOf } from "../../../src/jobs/invoice/one-invoice/standing";
import { priceTable } from "../../functions/helpers";
import { BUSINESS, CONSUMER, MOVES_MONEY, norrbyWith, replyTo } from "./replies";

function askedFor(list, typed) {
  const period = typedPeriod({ ...EMPTY_INVOICE, ...typed });
  return figuresNeeded(listsDuring(readPriceHistory(list), period), period);
}

function answer(list, typed, { isConfirmed = false, claimant = CONSUMER, name = "" } = {}) {
  const verdict = auditTypedInvoice({ ...EMPTY_INVOICE, ...typed }, askedFor(list, typed), list);
  const { check } = verdict;
  if (check instanceof Error) throw check;
  const standing = standingOf(verdict, isConfirmed);
  const matter = invoiceCase({ verdict, check, standing, lines: [], lineBasis: "exkl", claimant });
  return { headline: headline(standing, check), reply: replyTo(matter, name) };
}

// 250 + 2 550 + 4 896 = 7 696 kr, and 9 620 kr with VAT.
const APRIL = { month: "2026-04", energy: "7 200", figures: { effekt: "18", årsförbrukning: "80 000" } };

test("a right invoice is confirmed first, by name, with the list's own prices", () => {
  const { reply } = answer("broby", { ...APRIL, billed: "9 620" }, { name: "Anna Berg" });
  expect(reply).toMatch(
    /^Hej Anna Berg!\n\nVi har räknat om din faktura för april 2026, och beloppet 9 620,00 kr stämmer/,
  );
  expect(reply).toContain("18 kW × 1 700 kr/år ÷ 12 = 2 550,00 kr");
  expect(reply).not.toMatch(/odaterad|broby|141,6/);
  expect(reply).not.toMatch(MOVES_MONEY);
});

test("a proven overcharge is apologised for and credited", () => {
  const { headline, reply } = answer("broby", { ...APRIL, billed: "10 700" });
  expect(headline).toBe("Fakturan är för hög med");
  expect(reply).toMatch(
    /^Hej!\n\nDin faktura för april 2026 blev 1 080,00 kr för hög.*ursäkt[^]*krediterar dig 1 080,00 kr/,
  );
});

test.each([
  ["an unknown cause, too high", "broby", { ...APRIL, billed: "9 920" }],
  ["an unknown cause, too low", "broby", { ...APRIL, billed: "962" }],
  ["the sum before VAT", "broby", { ...APRIL, billed: "7 696" }],
  ["MWh typed as kWh", "broby", { ...APRIL, energy: "720", billed: "9 620" }],
  // (12 × 786 ÷ 12 in place of 746) × 1,25 is 50 kr more than the right amount.
  [
    "a list that prints two prices",
    priceTable(
      ["Moms", "exkl"],
      ["Effektavgift", 746, "kr/kW"],
      ["Tryckt effektavgift", 786, "kr/kW"],
      ["Energi", 100, "öre/kWh"],
    ),
    { month: "2026-04", energy: "2 000", figures: { effekt: "12" }, billed: "3 482,50" },
  ],
])("%s moves no money", (_, list, typed) => {
  const { headline, reply } = answer(list, typed);
  expect(headline).toBe("Fakturan avviker med");
  expect(reply).toMatch(/vi undersöker/);
  expect(reply).not.toMatch(MOVES_MONEY);
});

test("a calculation that nothing explains is not sent, since it may rest on a slip", () => {
  expect(answer("broby", { ...APRIL, energy: "2 700", billed: "9 620" }).reply).not.toContain("2 700");
});

test("a rounded capacity moves money only once it is confirmed, since the list states no rounding", () => {
  // 0,4 kW × 1 700 ÷ 12 × 1,25 is 70,83 kr, and 70,84 by line.
  const typed = { ...APRIL, figures: { ...APRIL.figures, effekt: "18,4" }, billed: "9 620" };
  expect(answer("broby", typed).reply).not.toMatch(MOVES_MONEY);
  expect(answer("broby", typed, { isConfirmed: true }).reply).toContain("Vi lägger till 70,84 kr");
});

test("a confirmation proves missing VAT, but not an unknown cause", () => {
  const confirmed = (billed) => answer("broby", { ...APRIL, billed }, { isConfirmed: true }).reply;
  expect(confirmed("7 696")).toContain("Vi lägger till 1 924,00 kr");
  expect(confirmed("9 920")).not.toMatch(MOVES_MONEY);
});

test.each([
  ["2024-01", CONSUMER, true],
  ["2023-11", CONSUMER, false],
  ["2023-11", BUSINESS, true],
  ["2016-11", BUSINESS, false],
])("the summer price in %s is billed afterwards to %j: %s", (month, claimant, isBilled) => {
  const { reply } = answer("broby", { ...APRIL, month, billed: "9 620" }, { claimant });
  expect(reply).toContain("1 080,00 kr för låg");
  expect(reply.includes("Vi lägger till")).toBe(isBilled);
});

describe("the form asks for what the list needs in the period", () => {
  const LIST = norrbyWith(
    ["Returtemperatur över 40", 2, "kr/MWh/°C", "nov-mar"],
    ["Volymrabatt från 250 MWh", 5, "öre/kWh"],
    ["Rabattyp", "trappa"],
  );
  test.each([
    [LIST, "2026-01", "Effekt kW, Returtemperatur °C"],
    [LIST, "2026-02", "Effekt kW, Hittills i år kWh, Returtemperatur °C"],
    [LIST, "2026-07", "Effekt kW, Hittills i år kWh"],
    ["broby", "", "Effekt kW, Årsförbrukning kWh"],
    [
      priceTable(["Moms", "exkl"], ["Effektavgift", 40, "kr/(kWh/dygn)"], ["Energi", 80, "öre/kWh"]),
      "",
      "Effekt kWh/dygn",
    ],
  ])("case %#", (list, month, fields) => {
    expect(
      askedFor(list, { month })
        .map(({ label, unit }) => `${label} ${unit}`)
        .join(", "),
    ).toBe(fields);
  });

  test("and prices it", () => {
    // 10 × 120 + 10 000 × 0,90 + 10 MWh × 5 °C × 2 = 10 300 kr
    const typed = {
      month: "2026-01",
      energy: "10 000",
      figures: { effekt: "10", returtemperatur: "45" },
      billed: "12 875",
    };
    expect(answer(LIST, typed).headline).toBe("Beloppet stämmer");
  });
});
