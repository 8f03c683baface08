import { readFileSync } from "node:fs";
import path from "node:path";
import type { Declaration } from "../../src/functions/declaration";
import { writeExample } from "../../src/help/example";
import { markdownReference } from "../../src/help/markdown";
import { accessibilityFaults } from "../support/axe";
import { newPage } from "../support/browser";
import { DIST, ROOT } from "../support/paths";

test("docs/funktioner.md is up to date (npm run generate)", () => {
  expect(readFileSync(path.join(ROOT, "docs/funktioner.md"), "utf8")).toBe(markdownReference());
});

test("an example is written in Swedish syntax, with its ranges side by side", () => {
  const declaration = { name: "PROV", parameters: [..."abcdef"].map((name) => ({ name })) };
  const args = ['säg "hej"', 0.25, null, true, [["x", 1.5]], [[1], [2], [3]]];
  expect(
    writeExample(declaration as unknown as Declaration, { about: "", args, at: [2, 1], gives: 1234.5 }),
  ).toEqual({
    about: "",
    formula: '=FJV.PROV("säg ""hej""";0,25;;SANT;A1:B1;D1:D3)',
    result: "Ger en tabell med 1\u00a0234,5 på rad 2, kolumn 1.",
    ranges: [
      { caption: "e i A1:B1", rows: [["x", "1,5"]] },
      { caption: "f i D1:D3", rows: [["1"], ["2"], ["3"]] },
    ],
  });
});

test.each([
  { width: 320, dark: true },
  { width: 1200, dark: false },
])("the help page passes axe and fits in $width px", async (options) => {
  const { page, url } = await newPage(DIST, options);
  await page.goto(`${url}help.html#ARSKOSTNAD`);
  expect(await page.locator(":target").innerText()).toMatch('=FJV.ARSKOSTNAD("');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(options.width);
});
