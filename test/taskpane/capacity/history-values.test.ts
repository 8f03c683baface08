import { readPriceList } from "../../../src/functions/shared/price-list";
import { EMPTY_HISTORY, historyInputsOf } from "../../../src/jobs/capacity/history-values";
import { dailyTable, datesBetween, listWith } from "../../functions/capacity/days";

const days = (last, options?) => ({
  rows: dailyTable(datesBetween("2025-01-01", last), () => 900),
  origin: "dygn.csv",
  options,
});
const inputs = (values, ...rule) =>
  historyInputsOf({ ...EMPTY_HISTORY, ...values }, readPriceList(listWith(...rule)));
const WINTER = ["Metod", "toppdygn", "", "nov-mar"];

test.each([
  ["2025-03-30", [WINTER], 2025],
  ["2025-03-31", [WINTER], 2026],
  [
    "2025-03-30",
    [
      ["Metod", "toppdygn"],
      ["Revidering", "rullande"],
    ],
    "2025-02",
  ],
])("days up to %s reach, on %j, as far as %s", (last, rule, year) => {
  expect(inputs({ meterData: days(last) }, ...rule)).toMatchObject({ year });
});

test("a table's corrections go into val, but a letter only for the first table", () => {
  const meterData = days("2025-03-31", "kolumn förbrukning=B");
  const withWeather = (options) =>
    inputs({ meterData, temperatures: { rows: [], origin: "väder.csv", options } }, WINTER);
  expect(withWeather("kolumn temperatur=Ute")).toMatchObject({
    options: "kolumn förbrukning=B; kolumn temperatur=Ute",
  });
  expect(withWeather("kolumn temperatur=B")).toMatch(/väder.csv.*rubrik/);
});
