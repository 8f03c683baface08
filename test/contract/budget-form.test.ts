import { emptyBudgetForm } from "../../src/jobs/budget/budget-input";
import { BUDGET_SETTING, restoreBudgetForm, storeBudgetForm } from "../../src/jobs/budget/stored-form";

const FORMAT_1 =
  '{"format":1,"rise":"4","networkRises":{"Storfors":"2,5"},"priceYear":"","basis":"exkl","estimates":false,' +
  '"allowZeros":false,"year":"2027","years":"3","groupBy":"","showsLastYear":true}';

test("the budget's choices are stored in format 1, and come back", () => {
  const form = { ...emptyBudgetForm(2027), years: "3", rise: "4", networkRises: { Storfors: "2,5" } };
  expect([BUDGET_SETTING, storeBudgetForm(form)]).toEqual(["fjv.budgetval", FORMAT_1]);
  expect([restoreBudgetForm(FORMAT_1), restoreBudgetForm(undefined)]).toEqual([form, undefined]);
});

test.each([
  ['"format":1', '"format":2'],
  ['"years":"3"', '"years":"300"'],
  ['{"Storfors":"2,5"}', "null"],
  ['"2,5"', "2.5"],
  ["}", ""],
])("with %s as %s they are refused", (good, bad) => {
  expect(() => restoreBudgetForm(FORMAT_1.replace(good, bad))).toThrow(/går inte att läsa/);
});
