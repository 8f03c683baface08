// What the check of a whole table gives customer service: the search, the list, filled-in cases and the log.
import { FJV } from "../../../src/functions";
import { addressLetter } from "../../../src/jobs/invoice/case/letter";
import { checkSheet } from "../../../src/jobs/invoice/check/check-sheet";
import { planCompletion } from "../../../src/jobs/invoice/check/completion";
import { exampleInvoices } from "../../../src/jobs/invoice/check/example";
import { selectedInvoice } from "../../../src/jobs/invoice/check/selected-invoice";
import { accountDetails, accountTitle } from "../../../src/jobs/invoice/customer/accounts";
import { causeOf, describeStake, numberOf } from "../../../src/jobs/invoice/customer/invoice-words";
import { search } from "../../../src/jobs/invoice/customer/search";
import { compareUse } from "../../../src/jobs/invoice/customer/use-chart";
import { doubtsFromLog } from "../../../src/jobs/invoice/log/earlier-cases";
import { meterErrorCase } from "../../../src/jobs/invoice/meter-error/meter-error-case";
import { EMPTY_METER_ERROR, meterDispute } from "../../../src/jobs/invoice/meter-error/meter-error-form";
import { buildSheet } from "../../../src/jobs/sheets/sheet-spec";
import { editedRows } from "../../../src/jobs/workbook/table-edit";
import { Exact } from "../../../src/engine/exact";
import { serial } from "../../functions/helpers";
import { memoryWorkbook } from "../price-lists/memory-workbook";
import {
  caseOnRow,
  customerIn,
  MOVES_MONEY,
  norrbyWith,
  registerOf,
  replyOf,
  replyTo,
  resultOf,
  source,
  TODAY,
  vouchedReply,
} from "./replies";

const NORRBY = norrbyWith();
const HEADER = ["Fakturanr", "Kund", "Månad", "kWh", "Effekt", "Fakturerat exkl. moms", "Status"];
/** In 2025, 10 kW and 5 000 kWh cost 5 000 kr. */
const invoice = (number, month, kWh = 5000, billed = 1000 + 0.8 * kWh, status = "") => [
  number,
  "Eken",
  month,
  kWh,
  10,
  billed,
  status,
];
const caseFor = (row, ...rows) => caseOnRow(registerOf([HEADER, ...rows], NORRBY), row);

describe("the search", () => {
  const { index } = registerOf(
    [
      ["Fakturanr", "Kund", "Namn", "Anläggning", "Adress", "Månad", "kWh", "Effekt", "Fakturerat"],
      [900123, 5001, "Brf Lindberget", "735999100000000011", "Åsgatan 3", "2025-01", 5000, 10, 6250],
      [900124, 5002, "Åkeriet Berget", "735999100000000028", "Storgatan 12", "2025-01", 5000, 10, 6250],
      [5001, 5003, "Berget", "735999100000000035", "Storgatan 1", "2025-01", 5000, 10, 6250],
    ],
    NORRBY,
  );
  test("a hit shows the address, which a caller knows better than her site's number", () => {
    expect(accountDetails(search(index, "lindberget")[0].account)).toBe(
      "Kundnummer 5001, 735999100000000011, Åsgatan 3",
    );
  });

  test.each([
    ["berget", "Berget, Åkeriet Berget, Brf Lindberget"],
    ["  BERGET ake", "Åkeriet Berget"],
    ["storgatan 12", "Åkeriet Berget"],
    ["735 999 1000 0000 0028", "Åkeriet Berget"],
    ["900123", "Brf Lindberget 900123"],
    ["0012", "Brf Lindberget 900123, Åkeriet Berget 900124"],
    ["5001", "Brf Lindberget, Berget 5001"],
    ["(", ""],
  ])("%j finds %j", (query, found) => {
    const hits = search(index, query).map((hit) => [
      accountTitle(hit.account),
      hit.invoice && numberOf(hit.invoice),
    ]);
    expect(hits.map((words) => words.filter(Boolean).join(" ")).join(", ")).toBe(found);
  });
});

test("the example's planted mistakes are listed, the largest amount first", () => {
  const { flagged } = registerOf(exampleInvoices().rows);
  expect(flagged.map(causeOf)).toEqual([
    "Lucka",
    "Hög förbrukning",
    "Fel säsongspris",
    "Dubblett",
    "Dubblett",
    "Moms saknas",
  ]);
  // 43 326 kWh × 22 öre × 1,25
  expect(describeStake(flagged[2])).toBe("11 914,65 kr för mycket");
});

test("her use is set against the same months a year earlier, with a copy counted once", () => {
  const rows = [
    invoice(1, "2025-01", 4000),
    invoice(2, "2025-02", 3000),
    ...[3, 4].map((number) => invoice(number, "2026-01", 5000)),
    invoice(5, "2026-03", 2000),
  ];
  const { chart, summary } = compareUse(customerIn([HEADER, ...rows], NORRBY).account);
  expect([chart.labels, ...chart.series.map(({ values }) => values)]).toEqual([
    ["jan", "mar"],
    [5000, 2000],
    [4000, 0],
  ]);
  expect(summary).toBe("Fakturerat för januari 2026: 5 000 kWh, mot 4 000 kWh året innan (+25 %).");
});

describe("a reply knows what the whole table showed", () => {
  test.each([2, 3])("a duplicate is credited once, from row %i as from the other", (row) => {
    const matter = caseFor(row, invoice(11, "2025-03"), invoice(17, "2025-03"));
    expect(replyTo(matter)).toMatch(/tar reda på om du har fakturerats dubbelt/);
    expect(replyTo(matter)).not.toMatch(/stämmer|krediterar/);
    expect(vouchedReply(matter)).toMatch(
      /två fakturor[^]*krediterar dig 5 000,00 kr exkl. moms, och momsen på det[^]*Faktura 11 på 5 000,00 kr exkl. moms står kvar och ska betalas[^]*Faktura 17 .* krediteras/,
    );
  });

  test("of a wrong invoice and a right one for the same month, the wrong one is credited", () => {
    expect(vouchedReply(caseFor(3, invoice(11, "2025-03", 5000, 5600), invoice(17, "2025-03")))).toMatch(
      /krediterar dig 5 600,00 kr[^]*Faktura 17 .* står kvar/,
    );
  });

  const CREDITED = [
    invoice(11, "2025-03", 9000),
    invoice(12, "2025-03", -9000, -8200),
    invoice(13, "2025-03"),
  ];
  test.each([
    [
      "a credited invoice",
      2,
      CREDITED,
      /Faktura 11 .* krediterad .* kreditfaktura 12[^]*i stället faktura 13 på 5 000,00 kr/,
    ],
    ["its credit note", 3, CREDITED, /Faktura 11 .* krediterad .* kreditfaktura 12/],
    [
      "a lone credit note",
      3,
      [invoice(11, "2025-03"), invoice(12, "2025-04", -100, -80)],
      /inget som du ska betala. Vi tar reda på/,
    ],
    [
      "a voided invoice",
      2,
      [invoice(11, "2025-03", 5000, 5000, "Makulerad")],
      /makulerad och ska inte betalas/,
    ],
    [
      "a corrected invoice",
      2,
      [invoice(11, "2025-03", 5000, 5600), invoice(12, "2025-03", 0, -600)],
      /blev för hög. Det har vi redan rättat genom kreditfaktura 12 på 600,00 kr/,
    ],
    [
      "a gap",
      3,
      [invoice(11, "2025-03"), invoice(12, "2025-06")],
      /stämmer[^]*ingen faktura för april–maj 2025/,
    ],
    [
      "nine times the use",
      3,
      [invoice(11, "2025-01", 1000), [12, "Eken", "2026-01", 9000, 10, 9300, ""]],
      /9 000 kWh, mot 1 000 kWh för januari 2025.*kontrollerar vi mätvärdet/,
    ],
    [
      "a changed effekt",
      3,
      [invoice(11, "2025-03"), [12, "Eken", "2025-04", 5000, 14, 5400, ""]],
      /14 kW, mot 10 kW för mars 2025/,
    ],
    [
      "an invoice that cannot be priced",
      2,
      [[11, "Eken", "2025-03", 5000, "", 5000, ""]],
      /behöver kontrollera några uppgifter/,
    ],
  ])("%s", (_, row, rows, text) => {
    const reply = replyTo(caseFor(row, ...rows));
    expect(reply).toMatch(text);
    expect(reply).not.toMatch(/\brad \d|krediterar dig|lägger till/);
  });

  test("another customer's unlikely row holds no letter back", () => {
    const rows = [
      HEADER,
      [1, "Linden", "2025-03", 90000, 10, 73000, ""],
      invoice(2, "2025-03"),
      invoice(3, "2025-04"),
    ];
    const register = registerOf(rows, NORRBY);
    expect([2, 4].map((row) => replyOf(caseOnRow(register, row)).doubts.map(({ text }) => text))).toEqual([
      ["Förbrukningen är mer än 10 kW ger dygnet runt."],
      [],
    ]);
  });
});

describe("a wrong meter", () => {
  const ROWS = [
    invoice(1, "2025-11", 5300),
    invoice(2, "2025-12", 6360),
    [3, "Eken", "2026-01", 7420, 10, 7878, ""],
  ];
  const found = (typed, rows = ROWS) => {
    const values = {
      ...EMPTY_METER_ERROR,
      basis: "exkl",
      share: "6",
      from: "2025-12",
      to: "2026-01",
      accepted: "5",
      ...typed,
    };
    return meterErrorCase(
      resultOf(meterDispute(values, customerIn([HEADER, ...rows], NORRBY).ledger)),
      TODAY,
    );
  };

  test("is corrected by invoice, each on its own prices, and the distributionstal is mentioned", () => {
    // 360 kWh × 0,80 kr and 420 kWh × 0,90 kr
    expect(replyTo(found({}))).toMatch(
      /6 % för mycket[^]*krediterar dig 666,00 kr[^]*December 2025: 6 000 kWh i stället för 6 360 kWh.* 288,00 kr[^]*378,00 kr[^]*distributionstal/,
    );
  });

  test.each([
    ["an error that the contract accepts", { share: "4" }, ROWS, /fakturorna ändras inte/],
    ["no word on what it accepts", { accepted: "" }, ROWS, /återkommer/],
    ["60 typed for 6,0", { share: "60" }, ROWS, /återkommer/],
    ["months without invoices", { from: "2025-01" }, ROWS, /återkommer/],
    ["an invoice that is cut by the period", { from: "2025-12-15" }, ROWS, /återkommer/],
    ["a duplicate among the invoices", {}, [...ROWS, invoice(4, "2025-12", 6360)], /återkommer/],
  ])("%s moves no money", (_, typed, rows, text) => {
    const reply = replyTo(found(typed, rows));
    expect(reply).toMatch(text);
    expect(reply).not.toMatch(MOVES_MONEY);
  });

  test("a duplicate is not refunded twice", () => {
    expect(found({}, [...ROWS, invoice(4, "2025-12", 6360)]).claim.amount.toNumber()).toBe(-666);
  });
});

describe("the log warns before a second refund", () => {
  const EKEN = { name: "Eken", customerNumber: "", site: "Hus 1", invoiceNumber: "17" };
  const days = (first, last) => ({ first: serial(first), last: serial(last) });
  const REFUND = {
    ...EKEN,
    title: "",
    cause: "Dubblett",
    amount: Exact.of(-5000),
    vat: "",
    status: "Krediteras",
    period: days("2025-03-01", "2025-03-31"),
  };
  test.each([
    ["the same days", {}, true],
    ["a longer period", { period: days("2025-01-01", "2025-12-31"), invoiceNumber: "" }, true],
    ["a status of the user's own", { status: "Utbetalt" }, true],
    ["a case that was typed in, with her name alone", { site: "", invoiceNumber: "", name: "EKEN" }, true],
    ["a row without a period", { period: undefined }, true],
    ["other days", { period: days("2025-04-01", "2025-04-30") }, false],
    ["a case that is still open", { status: "Utreds" }, false],
    [
      "interest that ran over those days",
      { title: "Dröjsmålsränta och avgifter", status: "Debiteras" },
      false,
    ],
    ["her other site", { site: "Hus 2" }, false],
    ["another customer's Hus 1", { name: "Linden", invoiceNumber: "9" }, false],
  ])("%s", (_, change, warns) => {
    const matter = { period: REFUND.period, claim: { amount: REFUND.amount } };
    expect(doubtsFromLog(matter, [{ ...REFUND, ...change }], EKEN)).toHaveLength(Number(warns));
  });

  test("an invoice is not called right once its month has been refunded", () => {
    const matter = caseFor(2, invoice(11, "2025-03"));
    const stance = { moreDoubts: doubtsFromLog(matter, [REFUND], EKEN) };
    expect(replyTo(matter)).toContain("stämmer");
    expect(replyTo(matter, stance)).not.toContain("stämmer");
    expect(vouchedReply(matter, stance)).toContain("stämmer");
  });
});

describe("what an invoice lacks comes from the customer table", () => {
  const customers = source([
    ["Anläggning", "Kund", "Prislista", "Årsförbrukning (MWh)", "Effekt"],
    ["A-1", "Eken", "Broby", 80, 18],
    ["A-2", "Eken", "Storfors", 90, 40],
    ["A-3", "Asken", "Broby", 70, 15],
    ["A-3", "Linden", "Storfors", 70, 30],
  ]);
  const filled = (rows, register?) =>
    editedRows(rows, planCompletion(source(rows), customers, register).edit);

  test("by site, in the right unit, and never from one of two rows that fit", () => {
    const rows = [
      ["Anläggning", "Månad", "kWh", "Fakturerat"],
      ["a-1", "2026-04", 7200, 9620],
      ["A-2", "2025-03", 9000, 13950.41],
      ["A-3", "2025-03", 9000, 1],
    ];
    const withLists = filled(rows);
    expect(withLists.map((cells) => cells.slice(4))).toEqual([
      ["Prislista", "Årsförbrukning (kWh)"],
      ["Broby", 80000],
      ["Storfors", 90000],
      ["", ""],
    ]);
    const whole = filled(withLists, registerOf(withLists));
    expect(FJV.FAKTURAKONTROLL(whole).map((cells) => cells[5])).toEqual(["Status", "OK", "OK", "Fel"]);
    expect(planCompletion(source(whole), customers, registerOf(whole))).toBeUndefined();
  });

  test("into the empty cells of a column that has another unit", () => {
    const rows = [
      ["Anläggning", "Prislista", "Månad", "kWh", "Effekt", "Årsförbrukning (MWh)", "Fakturerat"],
      ["A-1", "Broby", "2026-04", 7200, 18, "", 9620],
      ["A-1", "Broby", "2026-05", 7200, 18, 85, 9620],
    ];
    expect(filled(rows, registerOf(rows)).map((cells) => cells[5])).toEqual([
      "Årsförbrukning (MWh)",
      "80 000 kWh",
      85,
    ]);
  });
});

test("a selected row is found by what it shows, also in a sheet of values that has been sorted", async () => {
  const rows = [HEADER, invoice(1, "2025-01", 4000), invoice(2, "2025-02", 3000), invoice(3, "2025-03")];
  const register = registerOf(rows, NORRBY);
  const { workbook, put } = memoryWorkbook();
  const [header, ...results] = FJV.FAKTURAKONTROLL(rows, NORRBY);
  put("Kontroll", 9, 0, [header, ...results.reverse(), ["Asken", "2025-03", 1]]);
  const select = (row) =>
    selectedInvoice(
      { ...workbook, activeCell: async () => ({ sheet: "Kontroll", row, column: 3 }) },
      register,
    );
  expect((await Promise.all([10, 11, 12].map(select))).map(numberOf)).toEqual(["3", "2", "1"]);
  await expect(select(2)).rejects.toThrow(/Markera en cell på fakturans rad/);
  await expect(select(13)).rejects.toThrow(/går inte att hitta/);
});

test("the control sheet prints the invoice's number and the name, and no more of the user's columns", () => {
  const rows = [
    ["Fakturadatum", "Fakturanr", "Kundnr", "Kundnamn", "Månad", "kWh", "Effekt", "Fakturerat exkl. moms"],
    ["2025-04-05", 11, 5001, "Brf Eken", "2025-03", 5000, 10, 5000],
  ];
  const { blocks, printColumns } = buildSheet(checkSheet(registerOf(rows, NORRBY)), { asValues: true });
  const printed = blocks.flatMap(({ column, cells }) =>
    cells.flatMap((row) => row.filter((_, at) => column + at < printColumns)),
  );
  expect(printed).toEqual(expect.arrayContaining([11, "Brf Eken", "OK"]));
  expect(printed).not.toContain("Fakturadatum");
});

test("a deviation without a known cause is listed in plain words", () => {
  const { flagged } = registerOf([HEADER, invoice(1, "2026-03", 5000, 7777)], "Storfors");
  expect(flagged.map(causeOf)).toEqual(["Okänd orsak"]);
});

test.each([
  ["17", "Angående faktura 17"],
  ["", "Angående anläggning A-2"],
])("a letter with the invoice number %j opens with %s", (invoiceNumber, subject) => {
  expect(addressLetter([], { name: "Brf Eken", invoiceNumber, site: "A-2", sender: "" })[0]).toEqual([
    subject,
  ]);
});
