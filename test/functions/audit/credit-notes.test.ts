import { summarise } from "../../../src/engine/audit/summary";
import { isInvoice, prepareAudit } from "../../../src/functions/audit/calculation";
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
  const checked = prepareAudit([HEADER, ...rows], "Storfors", null);
  const { overbilled, underbilled } = summarise(checked.rows.map(checked.judgeRow).filter(isInvoice));
  expect([overbilled.toNumber(), underbilled.toNumber()]).toEqual([11475.41 + 2475, 100]);
});
