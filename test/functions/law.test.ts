import { Exact } from "../../src/engine/exact";
import { lateFees } from "../../src/engine/law/late-fees";
import { workingDayFrom } from "../../src/engine/law/working-days";
import { FJV } from "../../src/functions";
import { column, ore, refusal, serial } from "./helpers";

describe("DROJSMALSRANTA", () => {
  const RATES = [
    ["Datum", "Ränta (%)"],
    ["2027-01-01", 3],
  ];
  test.each([
    ["30 days at 8 %", ["2021-03-01", "2021-03-31"], 30 * 8],
    ["paid in time", ["2025-03-31", "2025-03-31"], 0],
    ["a change of rate", ["2025-05-30", "2025-08-15"], 31 * 11 + 46 * 10],
    ["due on a Saturday, so from Tuesday", ["2025-05-31", "2025-08-15"], 28 * 11 + 46 * 10],
    ["due on Good Friday and paid on the Tuesday", ["2026-04-03", "2026-04-07"], 0],
    ["paid on the next working day, whose rate is unknown", ["2026-12-31", "2027-01-04"], 0],
    ["a negative reference rate", ["2018-01-02", "2018-01-12"], 10 * 7.5],
    ["a leap year, still over 365", ["2023-12-29", "2024-12-31"], 2 * 11.5 + 366 * 12],
    ["the last known day", ["2026-12-30", "2026-12-31"], 10],
    ["one given rate", ["2030-01-02", "2030-01-12", "1,5 %"], 10 * 9.5],
    ["a cell with 0 while the rate was 0", ["2021-03-01", "2021-03-31", [[0]]], 30 * 8],
    ["a 0 that is no cell", ["2025-03-03", "2025-03-13", 0], 10 * 8],
    ["a 0 written as text", ["2027-03-01", "2027-03-11", [["0 %"]]], 10 * 8],
    ["a 0 in a row that is not used", ["2027-03-01", "2027-03-11", [...RATES, ["2027-07-01", 0]]], 10 * 11],
    ["a table that adds to the built-in one", ["2026-12-21", "2027-01-10", RATES], 10 * 10 + 10 * 11],
  ])("%s", (_, args, percentDays) => {
    expect(ore(FJV.DROJSMALSRANTA(20000, ...args))).toBe(ore((200 * percentDays) / 365));
  });

  test.each([
    [["2026-11-30", "2027-01-01"], /Referensräntan för 2027-01-01/],
    [["2014-12-01", "2015-02-01"], /2014-12-02/],
    [
      ["2025-03-03", "2025-03-13", [[0]]],
      /0 för 2025-03-04 kan vara en tom cell. Riksbankens var 3 %.*"0 %"/,
    ],
    [["2022-06-01", "2022-07-13", [[0]]], /0 för 2022-07-01 kan vara en tom cell/],
    [["2027-06-01", "2027-07-05", [...RATES, ["2027-07-01", 0]]], /0 för 2027-07-01 kan vara en tom cell/],
    [["2027-06-01", "2027-07-01", RATES], /2027-07-01/],
    [["2025-01-01", "2025-02-01", 2], /2 %/],
    [
      ["2027-03-01", "2027-03-11", [["Datum", "Dröjsmålsränta"], RATES[1]]],
      /just kolumnerna Datum och Ränta/,
    ],
    [[2023, "2025-02-01"], /Förfallodag 2023/],
  ])("refuses %j", (args, message) => {
    expect(refusal(() => FJV.DROJSMALSRANTA(20000, ...args)).message).toMatch(message);
  });
});

describe("FRISTER", () => {
  test.each([
    [["2025-10-24"], ["2025-11-14", "2025-12-29", "2025-12-24", ""]],
    [["2025-12-31"], ["2026-01-21", "2026-03-02", "2026-02-28", ""]],
    [
      ["2025-10-01", null, "2025-10-20"],
      ["2025-10-22", "2025-12-01", "2025-12-01", "2025-11-10"],
    ],
    [
      ["2025-10-01", null, "2025-12-16"],
      ["2025-10-22", "2026-01-07", "2026-01-06", "2026-01-07"],
    ],
    [
      ["2026-10-15", "2027-01-01"],
      ["2026-11-05", "2026-12-15", "2027-01-01", ""],
    ],
    [
      ["2026-10-15", "2027-01-01", "2026-11-20", "2027-03-05"],
      ["2026-11-05", "2027-03-30", "2027-03-26", "2026-12-11"],
    ],
    [
      ["2026-10-15", "2027-01-01", "2026-11-02", "2026-11-10"],
      ["2026-11-05", "2026-12-15", "2027-01-01", "2026-11-23"],
    ],
  ])("after %j", (args, days) => {
    expect(column(FJV.FRISTER(...args), "Datum")).toEqual(days.map((day) => day && serial(day)));
  });

  test("the comment writes the date out and judges the notice", () => {
    expect(FJV.FRISTER("2025-11-01", "2026-01-01")[3][3]).toMatch(
      /^2026-01-01 \(torsdag 1 januari 2026\).*kom i tid/,
    );
    expect(FJV.FRISTER("2025-11-02", "2026-01-01")[3][3]).toMatch(/kom för sent.*ny underrättelse/);
  });

  test("the comments tell of mediation when no day is given for it", () => {
    const [, , termination, change] = FJV.FRISTER("2025-10-24");
    expect(termination[3]).toMatch(/medling.*24 §/);
    expect(change[3]).toMatch(/medling.*21 §/);
  });

  test("a mediation cannot end before the negotiation", () => {
    expect(refusal(() => FJV.FRISTER("2025-10-01", null, "2025-11-20", "2025-11-10")).message).toMatch(
      /Medling avslutad 2025-11-10 ligger före förhandlingens slut/,
    );
  });

  test("a negotiation cannot end before the notice", () => {
    expect(refusal(() => FJV.FRISTER("2025-10-24", null, "2025-10-01")).message).toMatch(
      /före underrättelsen/,
    );
  });
});

test.each([
  ["Good Friday", "2026-04-03", "2026-04-07"],
  ["an early Good Friday", "2008-03-21", "2008-03-25"],
  ["a late Good Friday", "2038-04-23", "2038-04-27"],
  ["1 May", "2026-05-01", "2026-05-04"],
  ["Ascension Day", "2026-05-14", "2026-05-15"],
  ["the national day", "2025-06-06", "2025-06-09"],
  ["midsummer eve", "2026-06-19", "2026-06-22"],
  ["New Year's eve", "2026-12-31", "2027-01-04"],
  ["Maundy Thursday, a working day,", "2026-04-02", "2026-04-02"],
])("a last day on %s %s is %s", (_, day, moved) => {
  expect(workingDayFrom(serial(day))).toBe(serial(moved));
});

test.each([
  [false, false, false, 0],
  [true, false, false, 60],
  [true, true, false, 240],
  [true, true, true, 450],
])(
  "reminder %s, demand %s, business %s: at most %d kr in fees",
  (agreedReminder, collectionDemand, isBusiness, kronor) => {
    const fees = lateFees({ agreedReminder, collectionDemand, isBusiness });
    expect(Exact.sum(fees.map(({ amount }) => amount)).toNumber()).toBe(kronor);
  },
);
