import { audit, MARCH, statuses } from "./storfors";

const HEADER = ["Kund", "Från", "Till", "Förbrukning", "Effekt", "Fakturerat exkl. moms"];
const invoice = (from, to, use, amount) => ["A", from, to, use, 40, amount];

test.each([
  ["2025-01-01", "2025-02-01", "2025-03-01"],
  ["2024-12-31", "2025-01-31", "2025-02-28"],
])("a shared end day counts once: %s, %s, %s", (first, second, third) => {
  const rows = [invoice(first, second, 9000, MARCH.exkl), invoice(second, third, 9000, MARCH.exkl)];
  expect(audit([HEADER, ...rows])).toMatchObject([
    { period: "2025-01", status: "OK" },
    { period: "2025-02", status: "OK" },
  ]);
});

test("the last of a run from reading to reading may leave its end day to the next invoice", () => {
  const fee = (months) => Math.round(((40 * 235) / 12) * months * 100) / 100;
  const first = invoice("2025-01-15", "2025-02-15", 9000, 10377 + fee(17 / 31 + 14 / 28));
  const last = (days) => invoice("2025-02-15", "2025-03-15", 9000, 10377 + fee(14 / 28 + days / 31));
  expect(audit([HEADER, first, last(14)]).at(-1)).toMatchObject({
    period: "2025-02-15 – 2025-03-14",
    status: "OK",
  });
  expect(audit([HEADER, first, last(15)]).at(-1)).toMatchObject({
    period: "2025-02-15 – 2025-03-15",
    status: "OK",
  });
  expect(statuses([HEADER, first, last(13)])).toEqual(["OK", "Avvikelse"]);
});

test.each(["2025-Q1", "kv 1 2025", "jan-mar 2025", "202501-202503"])("%s is a period", (period) => {
  const table = [
    ["Period", "Förbrukning", "Effekt", "Fakturerat exkl. moms"],
    [period, 27000, 40, 31131 + 2350],
  ];
  expect(audit(table)).toMatchObject([{ period: "2025-01-01 – 2025-03-31", status: "OK" }]);
});

describe("a period across the seasons", () => {
  const autumn = (amount) => audit([HEADER, invoice("2025-10-01", "2025-12-31", 26000, 2350 + amount)])[0];

  test.each([5000, 9000, 25000])("gives the split that fits, with %i kWh in October", (october) => {
    const { status, reason } = autumn(october * 0.933 + (26000 - october) * 1.153);
    expect(status).toBe("Granska");
    expect(reason.replace(/(\d) (?=\d)/g, "$1")).toMatch(
      new RegExp(
        `^Säsongsfördelning: .* ${october} kWh à 93,30 öre/kWh och ${26000 - october} kWh à 115,30 öre/kWh`,
      ),
    );
  });

  test("is a deviation at one season's price, and beyond what any split gives", () => {
    expect(autumn(26000 * 1.153)).toMatchObject({
      status: "Avvikelse",
      reason: expect.stringMatching(/^Fel säsongspris/),
    });
    expect(autumn(26000 * 1.2)).toMatchObject({
      status: "Avvikelse",
      reason: expect.stringMatching(/^Okänd/),
    });
    expect(autumn(26000 * 0.9)).toMatchObject({
      status: "Avvikelse",
      reason: expect.stringMatching(/^Okänd/),
    });
  });
});
