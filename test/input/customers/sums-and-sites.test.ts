import { FJV } from "../../../src/functions";
import { column } from "../../functions/helpers";

const SITES = ["Kund", "Anläggning", "Årsförbrukning", "Effekt"];
const priced = (table) => FJV.PORTFOLJ(table, "broby");
const sumRows = (table) =>
  column(priced(table), "Kommentar").flatMap((comment, at) => (/summan av rad/.test(comment) ? at + 2 : []));

test("a sum is found above its parts as well as below, and a grand total on either side of its subtotals", () => {
  const parts = (name, first) => [
    [name, first, 80000, 16],
    [name, first + 1, 90000, 20],
  ];
  const [sum, all] = [(name) => [name, "", 170000, 36], ["", "", 340000, 72]];
  expect(sumRows([SITES, sum("X AB"), ...parts("X AB", 1), sum("Y AB"), ...parts("", 3), all])).toEqual([
    2, 5, 8,
  ]);
  expect(sumRows([SITES, all, ...parts("X AB", 1), sum("X AB"), ...parts("Y AB", 3), sum("")])).toEqual([
    2, 5, 8,
  ]);
  expect(sumRows([SITES, sum("Z AB"), ...parts("X AB", 1)])).toEqual([]);
});

test("two rows for one site are priced, and both say so", () => {
  const result = priced([SITES, ["A", 101, 80000, 16], ["B", 102, 80000, 16], ["C", "101", 60000, 16]]);
  expect(column(result, "Summa")).toEqual([90840, 90840, 75680]);
  expect(column(result, "Kommentar")).toEqual([
    expect.stringMatching(/101 står också på rad 4/),
    "",
    expect.stringMatching(/också på rad 2/),
  ]);
});

test("the leftmost name of a building labels a row that has no customer", () => {
  const labels = (...columns) =>
    priced(
      [0, 1, 2].map((row) => [
        ...columns.map((cells) => cells[row]),
        ...(row ? [80000, 16] : SITES.slice(2)),
      ]),
    )
      .slice(1)
      .map((row) => [row[0], row.at(-1)].join(""));
  const [site, property, building] = [
    ["Anläggning", 1, 2],
    ["Fastighet", "Eken", "Eken"],
    ["Byggnad", "Hus A", "Hus B"],
  ];
  expect(labels(site, property, building)).toEqual(["Eken", "Eken"]);
  expect(labels(building, property)).toEqual(["Hus A", "Hus B"]);
  expect(labels(property, ["Kund", "K1", "K2"], site)).toEqual(["K1", "K2"]);
});
