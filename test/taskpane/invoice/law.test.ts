import { latePaymentCase } from "../../../src/jobs/invoice/late-payment/late-payment-case";
import {
  EMPTY_LATE_PAYMENT,
  latePaymentClaim,
  paymentFormFor,
} from "../../../src/jobs/invoice/late-payment/late-payment-form";
import { readTypedRate, restoreRates, storeRates } from "../../../src/jobs/invoice/late-payment/stored-rates";
import { customerIn, replyTo, resultOf, TODAY } from "./replies";

function latePayment(typed, stance = {}) {
  const values = {
    ...EMPTY_LATE_PAYMENT,
    amount: "36 500",
    agreedReminder: true,
    collectionDemand: true,
    ...typed,
  };
  return replyTo(
    latePaymentCase(resultOf(latePaymentClaim(values, {}, stance.debtor ?? "consumer")), TODAY),
    stance,
  );
}

test.each(["consumer", "business"])(
  "nothing is claimed from a %s for payment on the next working day",
  (debtor) => {
    const reply = latePayment({ due: "2026-10-31", paid: "2026-11-02" }, { debtor, decision: "demand" });
    expect(reply).toMatch(/^Hej!\n\nDin betalning kom i tid[^]*sista betalningsdag var den 2 november 2026/);
    expect(reply).not.toContain("lägger till");
  },
);

test("a late payment's reply leads with the total, names its start, and demands it only on the user's word", () => {
  const late = { due: "2026-10-31", paid: "2026-11-10" };
  expect(latePayment(late, { decision: "demand" })).toMatch(
    /^Hej!\n\nDin betalning kom 8 dagar för sent. Det motsvarar 320,00 kr[^]*lägger till 320,00 kr[^]*bestämd i förväg.*3 §[^]*36 500,00 kr × 10 % × 8 dagar ÷ 365 = 80,00 kr/,
  );
  expect(latePayment(late)).not.toContain("lägger till");
});

test("without a due date that was fixed in advance, interest starts 30 days after the demand", () => {
  expect(latePayment({ isDueDateAgreed: false, demanded: "2026-10-05", paid: "2026-11-10" })).toMatch(
    /6 dagar för sent[^]*från den 4 november 2026, 30 dagar efter.*4 §[^]*= 60,00 kr/,
  );
});

test("a payment that has not been made is not said to have come", () => {
  const reply = latePayment({ due: "2026-12-01", paid: "2026-12-30" }, { decision: "demand" });
  expect(reply).toContain("Om vi får din betalning den 30 december 2026");
  expect(reply).not.toMatch(/kom in|lägger till/);
});

test("reference rates are kept in format 1", () => {
  const stored = '{"format":1,"rates":{"2027-01-01":"1,5"}}';
  expect(storeRates({ "2027-01-01": "1,5", "2027-07-01": " " })).toBe(stored);
  expect(restoreRates(stored)).toEqual({ "2027-01-01": "1,5" });
  for (const other of [undefined, "{", "null", stored.replace(":1,", ":2,")])
    expect(restoreRates(other)).toEqual({});
});

test("a typed reference rate is in per cent, and without the eight points", () => {
  expect(["2", "-0,5", "0", "1,5 %"].map((typed) => readTypedRate(typed).toNumber())).toEqual([
    0.02, -0.005, 0, 0.015,
  ]);
  expect(() => readTypedRate("10")).toThrow(/hela dröjsmålsräntan/);
  expect(() => readTypedRate("0,02")).toThrow(/andel/);
});

test.each([
  ["Förfallodatum", "2025-04-30", "2025-04-30"],
  ["Förfallodag", 45777, "2025-04-30"],
  ["Förfallodag", "", ""],
  ["Fakturadatum", "2025-04-05", ""],
])("an opened invoice with %s %j fills in the due date %j", (header, cell, due) => {
  const rows = [
    ["Kund", "Månad", "kWh", "Effekt", "Fakturerat inkl. moms", header],
    ["Eken", "2025-03", 9000, 40, 13950.41, cell],
  ];
  expect(paymentFormFor(customerIn(rows, "Storfors"), 2, false).due).toBe(due);
});
