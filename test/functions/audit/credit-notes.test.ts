import { summarise } from "../../../src/engine/audit/summary";
import { auditAtOnce } from "../../../src/functions/audit/calculation";
import { APRIL, audit, MARCH, statuses } from "./storfors";

const HEADER = ["Kund", "Månad", "Förbrukning", "Effekt", "Fakturerat"];
const april = (amount, customer = "A", use = 9000) => [customer, "2025-04", use, 40, amount];

test("a wrong invoice, its credit note and the new invoice are all OK", () => {
  expect(audit([HEADER, april(MARCH.inkl), april(-MARCH.inkl, "A", -9000), april(APRIL.inkl)])).toMatchObject(
    [
      { status: "OK", computed: "", difference: 0, reason: expect.stringMatching(/^Krediterad: .* rad 3/) },
      {
        status: "OK",
        computed: "",
        difference: 0,
        reason: expect.stringMatching(/^Kreditfaktura: .* rad 2/),
      },
      { status: "OK", computed: APRIL.inkl, reason: "" },
    ],
  );
});

test("a credit note cancels one invoice, wherever it stands", () => {
  expect(statuses([HEADER, april(-500), april(500)])).toEqual(["OK", "OK"]);
  expect(statuses([HEADER, april(500), april(500), april(-500)])).toEqual(["Avvikelse", "OK", "OK"]);
  expect(statuses([HEADER, april(500), april(-500), april(-500)])).toEqual(["OK", "OK", "Granska"]);
});

test.each([
  ["another customer's", april(-APRIL.inkl, "B")],
  ["a part of the amount", april(-100, "A", -100)],
  ["another month's", ["A", "2025-03", 9000, 40, -APRIL.inkl]],
  ["without a period", ["A", "", "", "", -APRIL.inkl]],
])("a credit note that is %s cancels nothing and makes no duplicate", (_, note) => {
  expect(audit([HEADER, april(APRIL.inkl), note])).toMatchObject([
    { status: "OK", reason: "" },
    { status: "Granska", computed: "", reason: expect.stringMatching(/^Kreditfaktura: /) },
  ]);
});

test("a negative amount that is the computed one is an ordinary invoice", () => {
  const table = [
    [...HEADER, "Övrigt"],
    [...april(-524.59), -12000],
  ];
  expect(audit(table)).toMatchObject([{ status: "OK", computed: -524.59, reason: "" }]);
});

test("the summary keeps over- and undercharges apart, and counts a repeated invoice in full", () => {
  const rows = [
    april(APRIL.inkl),
    april(APRIL.inkl),
    april(MARCH.inkl, "B"),
    april(11375.41, "C"),
    april(-70, "D"),
  ];
  const checked = auditAtOnce([HEADER, ...rows], "Storfors", null);
  const { overbilled, underbilled } = summarise(checked.invoices);
  expect([overbilled.toNumber(), underbilled.toNumber()]).toEqual([11475.41 + 2475, 100]);
});

describe("a correction already made", () => {
  const WRONG = ["A", "2025-04", 9000, 40, MARCH.inkl]; // 2 475 kr too much
  const correction = (amount, use = "") => ["A", "2025-04", use, use, amount];

  test.each([
    ["one row", [WRONG, correction(-2475)]],
    ["blanks that arrive as 0, above the invoice", [correction(-2475, 0), WRONG]],
    ["two rows together", [WRONG, correction(-2000), correction(-475)]],
    ["a further debit", [WRONG.with(4, APRIL.inkl - 300), correction(300)]],
  ])("settles the deviation: %s", (_, rows) => {
    for (const result of audit([HEADER, ...rows]))
      expect(result).toMatchObject({ status: "OK", difference: 0, reason: expect.stringMatching(/^Rättad/) });
  });

  test.each([
    ["another amount", correction(-2000)],
    ["another customer", correction(-2475).with(0, "B")],
    ["another month", correction(-2475).with(1, "2025-05")],
    ["use of its own", correction(-2475).with(2, -100)],
  ])("does not with %s", (_, row) => {
    expect(statuses([HEADER, WRONG, row])).toEqual(["Avvikelse", "Granska"]);
  });

  test("settles only one of two copies", () => {
    expect(statuses([HEADER, WRONG, WRONG, correction(-2475)])).toEqual(["Granska", "Avvikelse", "OK"]);
  });
});

describe("a voided invoice", () => {
  const row = (status, amount = MARCH.inkl) => ["A", "2025-03", 9000, 40, amount, status];

  test.each([
    ["Status", "Makulerad", "Betald"],
    ["Fakturastatus", "annullerad", ""],
    ["Makulerad", "Ja", "Nej"],
    ["Status", "Makulerad (fel adress)", "Öppen"],
    ["Makuleringsdatum", "2025-04-10", ""],
  ])("is cancelled by %s %s", (header, voided, standing) => {
    const [first, second] = audit([[...HEADER, header], row(voided, 99), row(standing)]);
    expect(first).toMatchObject({ status: "OK", difference: 0, reason: expect.stringMatching(/^Makulerad/) });
    expect(second).toMatchObject({ status: "OK", reason: "" });
  });

  test("takes its credit note, which leaves the new invoice to be checked", () => {
    const result = audit([[...HEADER, "Status"], row("Makulerad"), row(""), row("", -MARCH.inkl)]);
    expect(result.map(({ computed }) => computed)).toEqual(["", MARCH.inkl, ""]);
  });
});
