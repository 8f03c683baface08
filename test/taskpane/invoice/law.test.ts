import { deadlinesAfter } from "../../../src/engine/law/deadlines";
import { readLatePayment, readPriceNotice } from "../../../src/functions/law/arguments";
import { deadlineCase } from "../../../src/jobs/invoice/deadlines/deadline-case";
import { claimFor, latePaymentCase } from "../../../src/jobs/invoice/late-payment/late-payment-case";
import { readTypedRate, restoreRates, storeRates } from "../../../src/jobs/invoice/late-payment/stored-rates";
import { replyTo } from "./replies";

const ALL_FEES = { agreedReminder: true, collectionDemand: true, isBusiness: false };
const latePayment = (due, paid, collection = ALL_FEES) =>
  replyTo(latePaymentCase(claimFor(readLatePayment(36500, due, paid, null), collection)));

function deadlines(...days) {
  const notice = readPriceNotice(...days);
  return replyTo(deadlineCase(notice, deadlinesAfter(notice)));
}

test.each([false, true])(
  "nothing is claimed for payment on the next working day, business: %s",
  (isBusiness) => {
    const reply = latePayment("2026-10-31", "2026-11-02", { ...ALL_FEES, isBusiness });
    expect(reply).toMatch(/^Hej!\n\nDin betalning kom i tid[^]*sista betalningsdag var den 2 november 2026/);
    expect(reply).not.toContain("tillkommer");
  },
);

test("a late payment's reply leads with the total", () => {
  expect(latePayment("2026-10-31", "2026-11-10")).toMatch(
    /^Hej!\n\nDin betalning kom 8 dagar för sent. Därför tillkommer 320,00 kr[^]*36 500,00 kr × 10 % × 8 dagar ÷ 365 = 80,00 kr/,
  );
});

test.each([
  [
    ["2026-10-15", "2027-01-01"],
    /tidigast den 1 januari 2027[^]*medling[^]*till och med den 15 december 2026/,
  ],
  [["2026-10-15", "2027-01-01", "2026-11-20"], /ansöka om medling.*senast den 11 december 2026/],
  [
    ["2026-10-15", "2027-01-01", "2026-11-20", "2027-02-10"],
    /tidigast den 3 mars 2027. Medlingen har skjutit upp/,
  ],
])("the deadlines after %j", (days, text) => {
  expect(deadlines(...days)).toMatch(text);
});

test("a late notice gives no day for the change", () => {
  const reply = deadlines("2026-11-15", "2027-01-01");
  expect(reply).toMatch(/börjar inte gälla[^]*ny underrättelse[^]*medling/);
  expect(reply).not.toContain("15 januari");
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
