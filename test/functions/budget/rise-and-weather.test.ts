import { FJV } from "../../../src/functions";
import { cell, column, MONTHS, notesOf, refusal } from "../helpers";
import { customersOn, NORRBY, NORRBY_2025, simpleList } from "../price-lists/lists";

const cost = (list, val) => FJV.ARSKOSTNAD(list, 120000, 10, null, null, val);

test("a rise is compounded from the later of the list's year and prisår, and never moves prices back", () => {
  expect(cost(NORRBY_2025, "år=2028; prisökning=10 %")).toBe(83054.4);
  expect(cost(NORRBY_2025, "år=2028; prisökning=10 %; prisår=2020")).toBe(83054.4);
  expect(cost(NORRBY_2025, "år=2028; prisökning=10 %; prisår=2027")).toBe(68640);
  expect(cost(NORRBY_2025, "år=2028; prisökning=10 %; prisår=2030")).toBe(62400);
  expect(cost(NORRBY_2025, "år=2026; prisökning=-5 %")).toBe(59280);
  expect(cost(NORRBY, "år=2027; prisökning=0,1")).toBe(137280);
});

test("each list in force is raised from its own year, and the result says by how much", () => {
  const lists = [...NORRBY_2025, ...simpleList("Norrby 2027", "Norrby", "2027-04-01", 2)];
  const budget = FJV.BUDGET(customersOn(""), 2027, lists, null, "prisökning=10 %; fjärrvärme=ja");
  expect(column(budget, "Fast").slice(2, 4)).toEqual([121, 200]);
  const said = "Priserna är höjda med 21 %: 10 % om året från 2025 till 2027.";
  const val = "år=2027; prisökning=10 %";
  expect(budget[1][7]).toBe(`Enligt Norrby 2025. ${said}`);
  expect(FJV.PORTFOLJ(customersOn(""), lists, null, `${val}; fjärrvärme=ja`)[1][6]).toBe(said);
  expect(notesOf(FJV.SPECIFIKATION(NORRBY_2025, 120000, 10, null, null, val))).toContain(said);
  expect(FJV.JAMFOR(120000, "storfors-2025", null, val)[1][4]).toContain(said);
  expect(FJV.TYPKUNDER("storfors-2025", null, val)[1][5]).toContain(said);
});

test("a rise needs a year to count from and one to count to, and price changes refuse it", () => {
  expect(refusal(() => cost("broby", "år=2027; prisökning=4 %")).message).toMatch(/"prisår=2026"/);
  expect(refusal(() => cost(NORRBY, "prisökning=4 %")).message).toMatch(/"år=2027"/);
  expect(refusal(() => cost(NORRBY, "år=2027; prisår=2026")).message).toMatch(/bara med prisökning/);
  expect(refusal(() => cost(NORRBY, "år=2027; prisökning=4")).message).toMatch(/Menade du 4 %/);
  const [customers, val] = [customersOn("broby"), "år=2027; prisökning=4 %; prisår=2026"];
  for (const call of [
    () => FJV.SCENARIO(customers, 0.05, null, null, val),
    () => FJV.UTFALL(customers, 0.05, null, null, val),
    () => FJV.MALPRIS(customers, "broby", 100000, null, null, val),
  ])
    expect(refusal(call).message).toMatch(/"prisökning" används inte/);
});

describe("väder", () => {
  // The summer's 9 200 kWh are 100 a day, so the base load is 3 100 in January, 2 800 in February and at most the use.
  const use = [23100, 22800, 9000, 9000, 9000, 4000, 2000, 3200, 9000, 9000, 9000, 9000];
  const customers = [
    ["Kund", "Effekt", "Flöde", ...MONTHS],
    ["A", 50, 2362, ...use],
  ];
  const budget = (val) => FJV.BUDGET(customers, 2027, "bangbro-2019", null, val);

  test("moves the use above the base load, with its flow, and leaves the fees", () => {
    const warm = budget("väder=-10 %");
    expect([0, 1, 5, 6].map((month) => column(warm, "kWh")[month])).toEqual([21100, 20800, 3900, 2000]);
    // 20 m³ per MWh at 3,27 kr
    expect(cell(warm, "2027-01", "Flöde")).toBe(1379.94);
    expect(column(warm, "Effekt")).toEqual(column(budget(""), "Effekt"));
  });

  test("takes a given base load, and refuses what does not go with it", () => {
    expect(column(budget("väder=10 %; baslast=3,1 MWh"), "kWh").slice(0, 2)).toEqual([25100, 24770]);
    expect(refusal(() => budget("väder=-10 %; förbrukning=-5 %")).message).toMatch(/går inte att kombinera/);
    expect(refusal(() => budget("baslast=3000")).message).toMatch(/bara med väder/);
    expect(refusal(() => budget("väder=-10 %; baslast=3,1")).message).toMatch(/Skriv ut enheten/);
  });
});
