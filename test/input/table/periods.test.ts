import { attempt, FjvError } from "../../../src/engine/error";
import { daysLabel } from "../../../src/engine/swedish";
import { CUSTOMER } from "../../../src/input/fields/identities";
import { findTable } from "../../../src/input/table/find-table";
import { hasPeriod, PERIOD_FIELDS, periodReader } from "../../../src/input/table/periods";
import { readPeriod } from "../../../src/input/values/dates";
import { readMonthsOfYear } from "../../../src/input/values/month-names";
import { readNumber } from "../../../src/input/values/numbers";
import { refusal } from "../../functions/helpers";

const SPEC = {
  name: "Tabell",
  wanted: "Månad",
  fields: { ...PERIOD_FIELDS, customer: CUSTOMER },
  lacks: (has) => (hasPeriod(has) ? undefined : "month"),
};
const short = (period) => daysLabel(period).replaceAll("2025-", "").replace(" – ", "..");

function periods(...range) {
  const table = findTable(range, SPEC);
  const read = periodReader(table, (row) => String(row.cells[table.columns.customer?.index]));
  return table.rows
    .map((row) => attempt(() => read(row)))
    .map((got) => (got instanceof FjvError ? got.fields.option : short(got)));
}

test.each([
  "2025-Q1",
  "kv 1 2025",
  "Kvartal 1, 2025",
  "1:a kvartalet 2025",
  "jan-mar 2025",
  "januari 2025 – mars 2025",
  "202501-202503",
  "2025-01-2025-03",
  "20250101-20250331",
])("%s is the first quarter", (text) => {
  expect(short(readPeriod(text))).toBe("01-01..03-31");
  expect(periods(["Period"], [text])).toEqual(["01-01..03-31"]);
});

test("a span over new year has the year of its end, and a quarter may take its year from År", () => {
  expect(short(readPeriod("nov-jan 2025"))).toBe("2024-11-01..01-31");
  expect(periods(["År", "Kvartal"], [2025, 2], [2025, "Q3"])).toEqual(["04-01..06-30", "07-01..09-30"]);
  expect(periods(["Period", "Månad"], [2025, "mars"], [2025, "2025-04"])).toEqual([
    "03-01..03-31",
    "04-01..04-30",
  ]);
});

test("a 1st to a later 1st ends the day before: in an argument only at 00:00", () => {
  expect(periods(["Från", "Till"], ["2025-03-01", "2025-04-01"])).toEqual(["03-01..03-31"]);
  expect(short(readPeriod([["2025-03-01", "2025-04-01"]]))).toBe("03-01..04-01");
  expect(short(readPeriod([["2025-03-01", "2025-04-01 00:00"]]))).toBe("03-01..03-31");
  expect(short(readPeriod([["2025-03-01", "2025-03-31 00:00"]]))).toBe("03-01..03-31");
});

test("a customer's shared day goes to the side that makes whole months, or else to the later", () => {
  expect(
    periods(
      ["Kund", "Från", "Till"],
      ["A", "2025-02-28", "2025-03-31"],
      ["A", "2025-01-31", "2025-02-28"],
      ["B", "2025-01-15", "2025-02-15"],
      ["B", "2025-02-15", "2025-03-14"],
      ["C", "2025-03-14", "2025-03-31"],
    ),
  ).toEqual(["03-01..03-31", "02-01..02-28", "01-15..02-14", "02-15..03-14", "03-14..03-31"]);
});

test("days win over a month that holds them or follows them, and any other is refused", () => {
  const row = (month) => [month, "2025-03-16", "2025-03-31"];
  expect(periods(["Månad", "Från", "Till"], row("2025-03"), row("april"), row("2025-06"))).toEqual([
    "03-16..03-31",
    "03-16..03-31",
    "hoppa över=Månad",
  ]);
});

test("one day order holds for the whole table", () => {
  expect(periods(["Från", "Till"], ["01/03/2025", "31/03/2025"])).toEqual(["03-01..03-31"]);
  expect(periods(["Från", "Till"], ["01/03/2025", "01/31/2025"])).toEqual(["01-03..01-31"]);
});

test("a minus may come last, but :- is kronor", () => {
  expect(readNumber("1 234,50-", "Tal").toNumber()).toBe(-1234.5);
  expect(refusal(() => readNumber("1234,-", "Tal")).message).toMatch(/inte ett tal/);
});

test("a season may be written as days, if they are whole months", () => {
  for (const text of ["1 november – 31 mars", "1/11–31/3", "november t.o.m. mars"])
    expect(readMonthsOfYear(text, "Månader")).toEqual([10, 11, 0, 1, 2]);
  expect(readMonthsOfYear("1 december – 28/29 februari", "Månader")).toEqual([11, 0, 1]);
  expect(refusal(() => readMonthsOfYear("15 april – 31 oktober", "Månader")).message).toMatch(
    /inne i en månad/,
  );
});
