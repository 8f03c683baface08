import { invoiceCase } from "../../../src/jobs/invoice/one-invoice/invoice-case";
import {
  EMPTY_INVOICE,
  figuresOnInvoice,
  typedDispute,
} from "../../../src/jobs/invoice/one-invoice/invoice-form";
import { NO_LINES } from "../../../src/jobs/invoice/one-invoice/invoice-lines";
import { priceTable } from "../../functions/helpers";
import {
  asLists,
  caseOnRow,
  registerOf,
  MOVES_MONEY,
  norrbyWith,
  replyOf,
  replyTo,
  resultOf,
  TODAY,
  vouched,
  vouchedReply,
} from "./replies";

const askedFor = (list, typed) => figuresOnInvoice({ ...EMPTY_INVOICE, ...typed }, asLists(list));

const typedCase = (list, typed, lines = NO_LINES) =>
  invoiceCase(resultOf(typedDispute({ ...EMPTY_INVOICE, ...typed }, asLists(list), TODAY)), lines);

function answer(list, typed, { isConfirmed = false, stance = {}, name = "" } = {}) {
  const matter = typedCase(list, typed);
  return {
    headline: matter.figure.label,
    reply: replyTo(matter, isConfirmed ? vouched(matter, stance) : stance, name),
  };
}

// 250 + 2 550 + 4 896 = 7 696 kr, and 9 620 kr with VAT.
const APRIL = { month: "2026-04", energy: "7 200", figures: { effekt: "18", årsförbrukning: "80 000" } };

test("a right invoice is confirmed first, by name, with the list's own prices", () => {
  const { reply } = answer("broby", { ...APRIL, billed: "9 620" }, { name: "Villa Ängsö" });
  expect(reply).toMatch(
    /^Hej Villa Ängsö!\n\nVi har räknat om din faktura för april 2026, och beloppet 9 620,00 kr stämmer/,
  );
  expect(reply).toContain("18 kW × 1 700 kr/år ÷ 12 = 2 550,00 kr");
  expect(reply).not.toMatch(/odaterad|broby|141,6/);
  expect(reply).not.toMatch(MOVES_MONEY);
});

test("a proven overcharge is apologised for and credited", () => {
  const { headline, reply } = answer("broby", { ...APRIL, billed: "10 700" }, { isConfirmed: true });
  expect(headline).toBe("Fakturan avviker med");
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
  expect(reply).toMatch(/återkommer till dig när vi vet/);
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
  ["2024-01", {}, true],
  ["2023-11", {}, false],
  ["2023-11", { lastInvoiceDay: "2026-10-05" }, true],
  ["2023-11", { lastInvoiceDay: "2027-10-05" }, false],
  ["2023-11", { debtor: "business" }, true],
  ["2016-11", { debtor: "business" }, false],
  ["2024-01", { decision: "undecided" }, false],
  ["2024-01", { decision: "waive" }, false],
])("the summer price in %s is billed afterwards with %j: %s", (month, stance, isBilled) => {
  const { reply } = answer("broby", { ...APRIL, month, billed: "9 620" }, { stance, isConfirmed: true });
  expect(reply).toContain("1 080,00 kr för låg");
  expect(reply.includes("Vi lägger till")).toBe(isBilled);
});

test.each([
  [
    "the invoice's month for the month of use",
    "storfors-2025",
    { month: "2025-11", energy: "6 000", figures: { effekt: "40" }, billed: "7 976,66" },
    "Fel säsongspris.",
  ],
  [
    "prices from an earlier year",
    "storfors-2025",
    { month: "2026-03", energy: "9 000", figures: { effekt: "40" }, billed: "17 438,01" },
    "Priserna kan vara inaktuella.",
  ],
  [
    "a month that has not begun",
    "broby",
    { ...APRIL, month: "2027-04", billed: "10 700" },
    "Månaden har inte börjat.",
  ],
  ["more than the year's use", "broby", { ...APRIL, energy: "90 000", billed: "80 000" }, "Hög förbrukning."],
])("%s is questioned, and the letter states nothing", (_, list, typed, title) => {
  const matter = typedCase(list, typed);
  expect(replyOf(matter).doubts.map((doubt) => doubt.title)).toContain(title);
  expect(replyTo(matter, { decision: "demand" })).not.toMatch(/\d|stämmer|ursäkt/);
});

test("an amount that fits last year's prices is not called right until they are known to hold", () => {
  const matter = typedCase("storfors-2025", {
    month: "2026-03",
    energy: "9 000",
    figures: { effekt: "40" },
    billed: "13 950,41",
  });
  expect([replyTo(matter), vouchedReply(matter)].map((letter) => letter.includes("stämmer"))).toEqual([
    false,
    true,
  ]);
});

test("the age of the prices is said once", () => {
  const matter = typedCase("storfors-2025", {
    month: "2026-03",
    energy: "9 000",
    figures: { effekt: "40" },
    billed: "15 000",
  });
  const { doubts, warnings } = replyOf(matter);
  expect(
    [...doubts, ...warnings, ...matter.notes, matter.figure].filter((each) =>
      /inaktuell/.test(JSON.stringify(each)),
    ),
  ).toHaveLength(1);
});

describe("typed lines reach the letter only where they explain the invoice's own difference", () => {
  const withLines = (billed, ...amounts) => {
    const { lines } = typedCase("broby", { ...APRIL, billed }).comparison;
    return typedCase(
      "broby",
      { ...APRIL, billed },
      { amounts: Object.fromEntries(lines.map(({ key }, at) => [key, amounts[at]])) },
    );
  };
  test.each([
    ["10 700", ["", "", "5 760"], undefined],
    ["9 620", ["312,50", "3 187,50", "6 120"], expect.stringContaining("ser ut att vara inkl. moms")],
    ["9 620", ["", "2 950", ""], expect.stringContaining("går inte ihop")],
  ])("%s kr with %j", (billed, amounts, remark) => {
    const matter = withLines(billed, ...amounts);
    expect([matter.comparison.remark, vouchedReply(matter).includes("på fakturan, men")]).toEqual([
      remark,
      !remark,
    ]);
  });
});

test("a use that is spread over two prices is written in whole kWh, and said to be rounded", () => {
  const typed = {
    hasDays: true,
    from: "2025-03-20",
    to: "2025-04-19",
    energy: "7 000",
    figures: { effekt: "40" },
    billed: "1",
  };
  const billed = typedCase("storfors-2025", typed).table.at(-1)[2];
  const reply = replyTo(typedCase("storfors-2025", { ...typed, billed: String(billed).replace(".", ",") }));
  expect(reply).toMatch(/stämmer[^]*Mängderna är avrundade/);
  expect(reply).not.toMatch(/,\d+ kWh/);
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
    // 15 × 120 + 10 000 × 0,90 + 10 MWh × 5 °C × 2 = 10 900 kr
    const typed = {
      month: "2026-01",
      energy: "10 000",
      figures: { effekt: "15", returtemperatur: "45" },
      billed: "13 625",
    };
    expect(answer(LIST, typed).headline).toBe("Beloppet stämmer");
  });
});

test("a doubled fee is paid back once the user confirms that it is doubled", () => {
  const fee = ["Effektavgift", 40, "kW", 783.33];
  const rows = [
    ["Fakturanr", "Kund", "Månad", "Artikel", "Kvantitet", "Enhet", "Belopp exkl. moms"],
    ...[["Energi", 9, "MWh", 10377], fee, fee].map((line) => [1, "A", "2025-03", ...line]),
  ];
  const matter = caseOnRow(registerOf(rows, "storfors-2025"), 2);
  expect(vouched(matter).confirmed).toEqual([expect.stringMatching(/två gånger/)]);
  expect(replyTo(matter)).not.toMatch(MOVES_MONEY);
  expect(vouchedReply(matter)).toMatch(MOVES_MONEY);
});
