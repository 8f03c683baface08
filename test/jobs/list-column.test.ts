import { listNamed } from "../../src/catalogue/lookup";
import { dayOf } from "../../src/engine/calendar";
import { findListColumn } from "../../src/jobs/workbook/list-column";
import { describeAges } from "../../src/jobs/price-lists/list-age";
import { shelfWith, simpleList } from "../taskpane/own-shelf";

test.each([
  ["Ort", "Ekby", undefined, "Ort"],
  ["Område", "storfors", undefined, "Område"],
  ["Ort", "Lund", undefined, undefined],
  ["Prislista", "Ekby", undefined, undefined],
  ["Ort", "Ekby", "hoppa över=Ort", undefined],
  ["Ort", "Ekby", "kolumn prislista=Ort", undefined],
])("a column %s with %s and the val %s is offered as %s", async (header, place, options, offered) => {
  const shelf = await shelfWith(simpleList("Ekby", "2026-01-01", 1000, 70));
  const rows = [
    ["Kund", header, "Årsförbrukning"],
    ["Broby", place, 80000],
  ];
  expect(findListColumn({ rows, origin: "", options }, shelf)?.header).toBe(offered);
});

test.each([
  [["rundvik-2026"], 2026, undefined],
  [["rundvik-2026"], 2027, "Prislistan är från 2026."],
  [["broby"], 2026, "Prislistan saknar datum."],
  [["rundvik-2026", "storfors-2025"], 2026, "1 av 2 prislistor kan vara inaktuell."],
])("%j in %i: %s", (ids, year, brief) => {
  expect(describeAges(ids.map(listNamed), dayOf(year, 11, 31))?.brief).toBe(brief);
});
