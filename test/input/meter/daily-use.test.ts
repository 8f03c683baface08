import { attempt, FjvError } from "../../../src/engine/error";
import { isoDate } from "../../../src/engine/swedish";
import { readHistoryMeters } from "../../../src/input/meter/meter-history";
import { daysOfMeter, readDailyUse } from "../../../src/input/meter/read-daily-use";
import type { Range } from "../../../src/input/values/cell";
import { days, HOUR, swedishTime, times } from "./rows";

const read = (table: Range) =>
  readDailyUse(table).map(({ day, kWh, fault }) => [isoDate(day), fault ?? kWh?.toNumber()]);

test("hours make whole days only, of 23 hours when summer time starts", () => {
  const rows = times("2025-03-28T12:00Z", "2025-03-31T22:00Z", HOUR).map((time) => [swedishTime(time), 2]);
  expect(read([["Tid", "kWh"], ...rows.filter(([time]) => time !== "2025-03-31 05:00")])).toEqual([
    ["2025-03-28", undefined],
    ["2025-03-29", 48],
    ["2025-03-30", 46],
    ["2025-03-31", undefined],
  ]);
});

test.each(["", " 06:00"])("registers read at %j give days, but not across a missing reading", (clock) => {
  const rows = [
    [1, 100],
    [2, 130],
    [3, 190],
    [5, 250],
    [6, 270],
  ].map(([day, kWh]) => [`2025-01-0${day}${clock}`, kWh]);
  expect(read([["Datum", "Ställning (kWh)"], ...rows]).map(([, kWh]) => kWh)).toEqual([
    30,
    60,
    undefined,
    undefined,
    20,
  ]);
});

test.each([
  ["Förbrukning (kWh)", (at: number) => (at === 9 ? 9000 : 50 + (at % 3)), "spike"],
  ["Ställning (kWh)", (at: number) => 100 + 50 * at + (at > 9 ? 9000 : 0), "leap"],
])("a fault under %s marks its day", (header, value, fault) => {
  const all = read([
    ["Datum", header],
    ...days("2025-01-01", "2025-02-01").map((day, at) => [day, value(at)]),
  ]);
  expect(all.filter(([, kWh]) => typeof kWh !== "number")).toEqual([["2025-01-10", fault]]);
});

test("each meter stands alone, and months are no days", () => {
  const rows = [
    ["K1", "A", "2025-01-01", 5],
    ["K2", "B", "2025-01", 90],
    ["K1", "A", "2025-01-02", 4],
  ];
  const [a, b] = readHistoryMeters([["Kund", "Anläggning", "Datum", "kWh"], ...rows]);
  expect(a).toMatchObject({ site: "A", customer: "K1" });
  expect(daysOfMeter(a.data)).toHaveLength(2);
  expect((attempt(() => daysOfMeter(b.data)) as FjvError).fields).toMatchObject({
    problem: "missing",
    field: "dygn",
  });
});
