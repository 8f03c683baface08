import { FJV } from "../../../src/functions";
import { days } from "../../input/meter/rows";
import { column, refusal } from "../helpers";
import { listWith } from "./days";

const MEAN_POWER = listWith(["Metod", "medeleffekt", "", "jan-feb"], ["År i underlag", 1]);
const PEAK_DAY = listWith(["Metod", "toppdygn", "", "jan-feb"], ["År i underlag", 1]);
const CUSTOMER = [
  ["Anläggning", "Effekt"],
  ["A", 38],
];
const DAYS = days("2025-01-01", "2026-01-01");

/** 40 kW all year, and on one day 141 600 kWh more: 100 kW over the 1 416 hours of January and February. */
const daily = (spikeDay?: string) => [
  ["Anläggning", "Datum", "Energi (kWh)"],
  ...DAYS.map((day) => ["A", day, day === spikeDay ? 142_560 : 960]),
];
const asRegister = (table) => {
  let total = 50_000;
  const rows = [...table.slice(1), ["A", "2026-01-01", 0]].map(([site, day, kWh]) => [
    site,
    day,
    (total += kWh) - kWh,
  ]);
  return [["Anläggning", "Datum", "Mätarställning (kWh)"], ...rows];
};
const withStatus = (table) => FJV.MANADSVARDEN(table, "anläggning=alla");
const bareMonths = (table) => withStatus(table).map((row) => row.slice(0, 3));

const capacity = (history, val = null, list = MEAN_POWER) =>
  FJV.DISTRIBUTIONSTAL(list, history, null, 2026, "korrigerad", val);
const notes = (history, val = null, weather: unknown = "korrigerad") =>
  column(FJV.HARLEDNING(MEAN_POWER, history, null, 2026, weather, val), "Förklaring").join(" ");
const revised = (history, val = null, customers = CUSTOMER) => {
  const [, [, , after, , , comment]] = FJV.REVIDERING(
    customers,
    history,
    2026,
    "korrigerad",
    MEAN_POWER,
    val,
  );
  return { after, comment };
};

describe.each([
  ["days", (table) => table],
  ["MANADSVARDEN's months", withStatus],
  ["bare months", bareMonths],
])("a history of %s", (_, asHistory) => {
  const spiked = asHistory(daily("2025-01-20"));

  test("gives the mean power without a remark", () => {
    expect(capacity(asHistory(daily()))).toBe(40);
    expect(revised(asHistory(daily()))).toEqual({ after: 40, comment: "" });
  });

  test("with a spike in the measuring period names it, and is not revised", () => {
    expect(capacity(spiked)).toBe(140);
    expect(notes(spiked)).toMatch(/2025-01.*spik.*spikar=ja/);
    expect(refusal(() => capacity(spiked, "läsning=strikt")).message).toMatch(/spik.*spikar=ja/);
    expect(FJV.TOLKNING(spiked, "historik").at(-1)).toEqual([
      "Obs",
      "",
      "",
      "",
      expect.stringMatching(/spik/),
    ]);
    expect(revised(spiked)).toEqual({ after: 38, comment: expect.stringMatching(/^Oförändrad.*spik/) });
  });

  test("is revised once the spike is vouched for, with a word on the size of the change", () => {
    expect(capacity(spiked, "läsning=strikt; spikar=ja")).toBe(140);
    expect(notes(spiked, "spikar=ja")).not.toMatch(/spik/);
    expect(revised(spiked, "spikar=ja")).toEqual({ after: 140, comment: expect.stringMatching(/dubbelt/) });
  });

  test("with a spike in another month is revised", () => {
    expect(revised(asHistory(daily("2025-10-20")))).toEqual({ after: 40, comment: "" });
  });

  test("names a summer spike that raises the base load", () => {
    const weather = [
      ["Månad", "Graddagar", "Normal"],
      ["2025-01", 500, 550],
      ["2025-02", 450, 500],
    ];
    const history = asHistory(daily("2025-07-20"));
    expect(notes(history, null, weather)).toMatch(/2025-07.*baslast.*spik/);
    expect(notes(history, "varmvattenandel=20 %", weather)).not.toMatch(/spik/);
  });
});

test("a leap that cannot be use is named as the reason for the missing month", () => {
  const readings = asRegister(daily("2025-01-20"));
  expect(capacity(asRegister(daily()))).toBe(40);
  for (const history of [readings, withStatus(readings)])
    expect(revised(history)).toEqual({ after: 38, comment: expect.stringMatching(/språng.*2025-01-20/) });
});

test("on a list that works on days a spike is an error, whose advice works", () => {
  expect(refusal(() => capacity(daily("2025-01-20"), null, PEAK_DAY)).message).toMatch(/spik.*spikar=ja/);
  expect(capacity(daily("2025-01-20"), "spikar=ja", PEAK_DAY)).toBe(142_560 / 24);
});

test("hours, and days with a start and an end, are summed to months", () => {
  const hours = DAYS.slice(0, 59).flatMap((day) => Array.from({ length: 24 }, (_, hour) => [day, hour, 40]));
  expect(capacity([["Datum", "Timme", "kWh"], ...hours])).toBe(40);
  expect(capacity([["Från", "Till", "MWh"], ...DAYS.map((day) => [day, day, 0.96])])).toBe(40);
});

test("a missing day makes its month missing, and a doubled day is named as a day", () => {
  expect(refusal(() => capacity(daily().toSpliced(40, 1))).message).toMatch(/komplett värde för 2025-02/);
  expect(refusal(() => capacity([...daily(), ["A", "2025-01-05", 1]])).message).toMatch(
    /2025-01-05 två gånger/,
  );
});

test("days that are corrected to a normal year are taken from that column, and not corrected again", () => {
  const both = [
    ["Datum", "Uppmätt (kWh)", "Normalårskorrigerad (kWh)"],
    ...DAYS.map((day) => [day, 900, 960]),
  ];
  expect(capacity(both)).toBe(40);
  const corrected = both.map(([day, , kWh]) => [day, kWh]);
  expect(FJV.DISTRIBUTIONSTAL(MEAN_POWER, corrected, null, 2026)).toBe(40);
});

test("a revision to under half gets a comment, and one to exactly half does not", () => {
  const commentAt = (before) => revised(daily(), null, [CUSTOMER[0], ["A", before]]).comment;
  expect([commentAt(81), commentAt(80), commentAt(20), commentAt(19)]).toEqual([
    expect.stringMatching(/hälften/),
    "",
    "",
    expect.stringMatching(/dubbelt/),
  ]);
});

test("a doubt about days is named once, and refused under läsning=strikt until it is settled", () => {
  const history = [
    ["Anläggning", "Datum", "Energi Zeta"],
    ...["A", "B"].flatMap((site) => DAYS.map((day) => [site, day, 960])),
  ];
  const customers = [...CUSTOMER, ["B", 38]];
  const revise = (val) => FJV.REVIDERING(customers, history, 2026, "korrigerad", MEAN_POWER, val);
  expect(column(revise(null), "Kommentar")).toEqual([expect.stringMatching(/Zeta/), ""]);
  expect(notes(history, "anläggning=B").match(/Ordet "Zeta"/g)).toHaveLength(1);
  expect(refusal(() => revise("läsning=strikt")).message).toMatch(/Zeta/);
  expect(refusal(() => capacity(history, "anläggning=B; läsning=strikt")).message).toMatch(/Zeta/);
  expect(column(revise("läsning=strikt; kolumn förbrukning=Energi Zeta"), "Efter")).toEqual([40, 40]);
});

test("a history may have a column for each meter", () => {
  const history = [
    ["Månad", "Hus 1 (kWh)", "Hus 2 (kWh)"],
    ["2025-01", 744 * 40, 744 * 30],
    ["2025-02", 672 * 40, 672 * 30],
  ];
  expect(capacity(history, "anläggning=Hus 2")).toBe(30);
  expect(revised(history, null, [CUSTOMER[0], ["Hus 1", 38]]).after).toBe(40);
});
