import fc from "fast-check";
import { FJV } from "../../../src/functions";
import { label, PROFILE } from "../budget/month-costs";
import { column, priceTable, refusal, SEEDED } from "../helpers";
import { evenMonths, NORRBY } from "../price-lists/lists";

const saving = (list, before, after, kW, val = "", flow = null) =>
  FJV.BESPARING(list, before, after, kW, flow, null, val);
const ownList = (...rows) =>
  priceTable(["Moms", "exkl"], ["Effektavgift", 1000, "kr/kW"], ["Energi", 50, "öre/kWh"], ...rows);
const MEAN_POWER = ["Metod", "medeleffekt", "", "jan-feb"];

test("on Broby the effekt saving is nothing, half and whole", () => {
  const result = saving("broby", 80000, "-10 %", 16);
  expect(column(result, "År")).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(result.slice(1, 4).map((row) => row.slice(1, 8))).toEqual([
    [16, 16, 0, 0, 6064, 0, 6064],
    [16, 15.2, 0, 1360, 6064, 0, 7424],
    [16, 14.4, 0, 2720, 6064, 0, 8784],
  ]);
  for (const after of [72000, "72 MWh", -0.1, [PROFILE.map((share) => share * 720)]])
    expect(column(saving("broby", 80000, after, 16), "Summa")).toEqual(column(result, "Summa"));
  expect(FJV.BESPARING("broby", 80000, -0.1, 16, null, "inkl")[3][7]).toBe(10980);
});

test("a period across New Year takes until year 4", () => {
  // Of November to March's 65 points, January to March have 40.
  const kW = column(saving("sandudden-2023-ovriga", 200000, -0.13, 100, "antal år=5"), "kW efter");
  expect(kW).toEqual([100, 96, 89.5, 87, 87]);
});

test("a lower level can eat the saving, and is named", () => {
  const [, first] = saving("broby", 310000, 290000, 100);
  // 11 000 less in fixed fee, 220 kr more a kW, and 20 000 kWh at 75,8 öre
  expect(first.slice(3, 8)).toEqual([11000, -22000, 15160, 0, 4160]);
  expect(first[8]).toMatch(/från 300 000 kWh före, och nivån från 50 000 kWh efter/);
});

test("a change applies to all use, to the heating or to the hot water", () => {
  const energy = (val) => saving(ownList(), 120000, -0.2, 30, val)[1][5];
  expect(energy("del=varmvatten; baslast=2000")).toBe(2400);
  expect(energy("del=uppvärmning; baslast=2000")).toBe(9600);
  // 100 kWh a summer day, and July's use is 2 000
  const months = [[9000, 9000, 9000, 9000, 9000, 4000, 2000, 3200, 9000, 9000, 9000, 9000]];
  expect(saving(ownList(), months, -0.2, 30, "del=varmvatten")[1][5]).toBe((36500 - 1100) / 10);
});

test("the minimum and the step apply after the ratio, and no change changes nothing", () => {
  const stepped = ownList(MEAN_POWER, ["Effektsteg", 5, "kW"]);
  expect(column(saving(stepped, 200000, -0.2, 42, "antal år=3"), "kW efter")).toEqual([42, 40, 35]);
  expect(column(saving(stepped, 200000, 0, 42, "antal år=3"), "Summa")).toEqual([0, 0, 0]);
  // 22 000 kWh give 10 kW in Storfors, so a fifth more stays under its 17 kW.
  expect(column(saving("storfors-2025", 22000, 0.2, 17, "antal år=3"), "kW efter")).toEqual([17, 17, 17]);
  expect(column(saving("storfors-2025", 44000, -0.2, 20, "antal år=3"), "kW efter")).toEqual([20, 18, 17]);
});

test.each([[[]], [[["Metod", "toppdygn"]]]])(
  "an effekt that the use does not set stays, unless it is given",
  (rows) => {
    const [, first, , third] = saving(ownList(...rows), 200000, -0.1, 80);
    expect([first[7], third[2], third[7]]).toEqual([10000, 80, 10000]);
    expect(third[8]).toMatch(/kan bli större/);
    expect(saving(ownList(...rows), 200000, -0.1, 80, "effekt efter=70")[1].slice(2, 8)).toEqual([
      70, 0, 10000, 10000, 0, 20000,
    ]);
  },
);

test("flow follows the use, and flow and measures can be set", () => {
  const list = ownList(["Flöde", 4, "kr/m³"], ["Returtemperatur över 35", 2, "kr/MWh/°C"]);
  const flowSaving = (after, val) =>
    saving(list, 200000, after, 80, `returtemperatur=45; ${val}`, 4000)[1][6];
  expect(flowSaving(-0.1, "")).toBe(1600 + 400);
  expect(flowSaving(0, "flöde efter=3000; returtemperatur efter=38")).toBe(4000 + 2800);
  expect(saving("broby", 80000, 0, 16, "returtemperatur efter=38")[1][8]).toMatch(
    /returtemperatur efter påverkar inget pris/,
  );
});

test("a list with Överuttag needs what is measured afterwards", () => {
  const list = ownList(MEAN_POWER, ["Överuttag", 2000, "kr/kW"]);
  expect(refusal(() => saving(list, 200000, -0.2, 100, "uppmätt effekt=100")).message).toMatch(
    /"uppmätt effekt efter=/,
  );
  // Billed 100, 90 and 80 kW against a measured 95
  const result = saving(list, 200000, -0.2, 100, "uppmätt effekt=100; uppmätt effekt efter=95; antal år=3");
  expect(column(result, "Effekt")).toEqual([0, 0, -10000]);
});

test("calendar years take the prices in force, and dated months alone do not", () => {
  const result = saving(NORRBY, 120000, -0.1, 10, "år=2025; antal år=3; prisökning=10 %");
  expect(result.slice(1).map((row) => [row[0], row[7]])).toEqual([
    [2025, 6000],
    [2026, 12000],
    [2027, 13200],
  ]);
  expect(saving(NORRBY, evenMonths(2025), evenMonths(2026, 0, 9000), 10)[1][7]).toBe(12000);
});

test("val gives the unit of both sides, and can keep the effekt", () => {
  expect(saving("broby", 80, 72, 16, "enhet=MWh")[3][7]).toBe(8784);
  expect(saving("broby", 80000, -0.1, 16, "effekt efter=oförändrad")[3][7]).toBe(6064);
  expect(refusal(() => saving("storfors-2025", 2000000, 1800, "uppskatta")).message).toMatch(
    /ser ut att vara MWh/,
  );
  const withCapacity = evenMonths(2026).map((row, at) => [...row, at ? 20 : "Effekt"]);
  expect(saving("broby", 130000, withCapacity, 30)[1][8]).toMatch(/Effekt i efter används inte/);
});

test("a later year without a price is a row error, and the first a refusal", () => {
  const result = saving("bangbro-2019", 24000, -0.2, 11, "antal år=3", 480);
  expect(column(result, "Summa").map((sum) => sum instanceof Error)).toEqual([false, false, true]);
  expect(refusal(() => saving("broby", 55000, -0.2, 16)).message).toMatch(
    /^Efter åtgärden: Årsförbrukning 44 000 kWh ligger under/,
  );
});

test.each([
  [0.85, "", /"-15 %" eller "\+85 %"/],
  [1, "", /"0 %"/],
  [-0.6, "", /"-60 %"/],
  [-15, "", /"-15 %"/],
  [72, "", /"72 MWh"/],
  [160, "", /MWh/],
  [-8000, "", /under noll/],
  ["-150 %", "", /går inte att använda/],
  [[[null]], "", /Efter/],
  [72000, "del=uppvärmning", /Val del gäller en ändring/],
  [-0.1, "baslast=2000", /bara med "del=/],
  [-0.1, "antal år=51", /från 1 till 50/],
  [-0.1, "prisökning=3 %", /"år=/],
])("efter %j with %j is refused", (after, val, message) => {
  expect(refusal(() => saving("broby", 80000, after, 16, val)).message).toMatch(message);
});

test("where the effekt is derived from före, kW efter is DISTRIBUTIONSTAL on the same history", () => {
  const year = fc
    .array(fc.integer({ min: 80, max: 120 }), { minLength: 12, maxLength: 12 })
    .map((scales) => scales.map((scale, month) => scale * PROFILE[month] * 20));
  const lists = fc.record({
    method: fc.constantFrom("medeleffekt", "kategorital"),
    months: fc.constantFrom("jan-feb", "nov-mar", "maj-apr", "jan-dec", "okt-dec"),
    years: fc.integer({ min: 1, max: 3 }),
    extra: fc.subarray([
      ["Effektsteg", 2, "kW"],
      ["Lägsta effekt", 38, "kW"],
    ]),
  });
  fc.assert(
    fc.property(
      lists,
      year,
      year,
      fc.integer({ min: 6, max: 12 }),
      ({ method, months, years, extra }, before, other, tenths) => {
        const hours = method === "kategorital" ? [["Kategorital", 2200]] : [];
        const list = ownList(["Metod", method, "", months], ["År i underlag", years], ...hours, ...extra);
        const after = other.map((kWh) => (kWh * tenths) / 10);
        const found = column(saving(list, [before], [after], "uppskatta", "antal år=5"), "kW efter");
        found.forEach((kW, since) => {
          // Each year is moved so that its periods end by 2027 and hold no leap day.
          const rows = [2024, 2025, 2026, 2027].flatMap((at) =>
            (at >= 2028 - since ? after : before).map((kWh, month) => [label(month, at), kWh]),
          );
          expect(kW).toBeCloseTo(
            FJV.DISTRIBUTIONSTAL(list, [["Månad", "kWh"], ...rows], null, 2028, "korrigerad"),
            9,
          );
        });
      },
    ),
    { ...SEEDED, numRuns: 50 },
  );
});
