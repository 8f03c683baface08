import { auditAtOnce } from "../../../src/functions/audit/calculation";
import { priceTable } from "../helpers";
import { audit } from "./storfors";

/** 1 kr/kWh and 120 kr/kW a year, so that a month costs kWh + 10 × kW. */
const listWith = (...rows) =>
  priceTable(["Moms", "exkl"], ["Energi", 1, "kr/kWh"], ["Effektavgift", 120, "kr/kW"], ...rows);
const HEADER = ["Kund", "Period", "Förbrukning", "Effekt", "Årsförbrukning", "Fakturerat exkl. moms"];
const invoice = (month, kWh, kW = 40, yearlyUse = "", customer = "A") => [
  customer,
  month,
  kWh,
  kW,
  yearlyUse,
  kWh + 10 * kW,
];
const QUESTIONS = ["high-use", "low-use", "changed-capacity"];

const questions = (rows, list = listWith()) =>
  auditAtOnce([HEADER, ...rows], list, "rimlighet=ja").invoices.map(({ findings }) =>
    findings
      .filter(({ kind }) => QUESTIONS.includes(kind))
      .map(({ name, otherRow }) => (otherRow ? `${name} mot ${otherRow}` : name))
      .join(", "),
  );

test.each([
  [5000, 10_001, "Hög förbrukning mot 2"],
  [5000, 10_000, ""],
  [400, 1400, "Hög förbrukning mot 2"],
  [400, 1399, ""],
  [5000, 2499, "Låg förbrukning mot 2"],
  [5000, 2500, ""],
  [1400, 400, "Låg förbrukning mot 2"],
  [1400, 401, ""],
])("%d kWh, and %d a year later: %s", (before, after, expected) => {
  expect(questions([invoice("2025-02", before), invoice("2026-02", after)])).toEqual(["", expected]);
});

test("only the same customer's invoice for the same months is compared, in any order of rows", () => {
  const rows = [
    invoice("2026-01", 30_000),
    invoice("2025-01", 9000),
    invoice("2026-01", 30_000, 40, "", "B"),
    invoice("2026-Q2", 30_000),
    invoice("2025-05", 3000),
    invoice("2025-08-25 – 2025-08-31", 500),
    invoice("2026-08", 3000),
  ];
  expect(questions(rows)).toEqual(["Hög förbrukning mot 3", "", "", "", "", "", ""]);
});

test("a credited invoice is neither questioned nor compared with", () => {
  const credit = ["A", "2025-01", -90_000, 40, "", -90_400];
  const rows = [invoice("2025-01", 90_000), credit, invoice("2025-01", 9000), invoice("2026-01", 9500)];
  expect(questions(rows)).toEqual(["", "", "", ""]);
});

test("a period under a year may not pass the year's use", () => {
  const rows = [
    invoice("2025-01", 80_001, 40, 80_000),
    invoice("2025-02", 80_000, 40, 80_000),
    invoice("2025", 90_000, 40, 80_000, "B"),
  ];
  expect(questions(rows)).toEqual(["Hög förbrukning", "", ""]);
});

test("effekt may change at New Year, or monthly on a rolling list, but never by more than half", () => {
  const rows = [
    ["2024-12", 40],
    ["2025-01", 60],
    ["2025-02", 61],
    ["2025-03", 61],
    ["2026-01", 30],
  ].map(([month, kW]) => invoice(month, 9000, kW));
  const large = "Ändrad effekt mot 5";
  expect(questions(rows)).toEqual(["", "", "Ändrad effekt mot 3", "", large]);
  expect(questions(rows, listWith(["Metod", "toppdygn"], ["Revidering", "rullande"]))).toEqual([
    "",
    "",
    "",
    "",
    large,
  ]);
});

test("a right invoice becomes Granska, another keeps its status, and nothing is questioned unasked", () => {
  const table = [
    HEADER,
    invoice("2025-01", 9000),
    invoice("2025-02", 9000, 41),
    invoice("2025-03", 9000, 42).with(5, 12_345),
    invoice("2025-04", 9000, 43).with(5, ""),
  ];
  const result = audit(table, "rimlighet=ja", listWith());
  expect(result.map(({ status }) => status)).toEqual(["OK", "Granska", "Avvikelse", "Fel"]);
  for (const { reason } of result.slice(1)) expect(reason).toMatch(/Ändrad effekt: 4\d kW mot 4\d kW på rad/);
  expect(audit(table, null, listWith())[1].status).toBe("OK");
});
