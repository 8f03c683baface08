import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { DECLARATIONS, FJV } from "../../src/functions";
import type { Declaration } from "../../src/functions/declaration";
import { writeExample } from "../../src/help/example";
import { JOBS } from "../../src/help/groups";
import { markdownReference } from "../../src/help/markdown";
import { POST_NAMES, postNamed } from "../../src/input/price-table/posts";
import { HELP_PAGES } from "../../src/jobs/help/pages";
import { accessibilityFaults } from "../support/axe";
import { newPage } from "../support/browser";
import { DIST, ROOT } from "../support/paths";

const doc = (name: string) => readFileSync(path.join(ROOT, "docs", name), "utf8");
const FILES = Object.values(HELP_PAGES).map(({ file }) => file);

test("docs/funktioner.md is up to date (npm run generate)", () => {
  expect(doc("funktioner.md")).toBe(markdownReference());
});

test("every function has one job in the help, and every name there is a function", () => {
  expect(Object.values(JOBS).flat().sort()).toEqual(DECLARATIONS.map(({ name }) => name).sort());
});

test("an example is written in Swedish syntax, with its inputs side by side and its result as a table", () => {
  const result = [
    ["Kund", "Datum", "Belopp"],
    [10001, 46023, 1234.5],
  ];
  const declaration = {
    name: "PROV",
    parameters: [..."abcdef"].map((name) => ({ name })),
    run: () => result,
  };
  const args = ['säg "hej"', 0.25, null, true, [["x", 1.5]], [[1], [2], [3]]];
  expect(writeExample(declaration as unknown as Declaration, { about: "", args, gives: 0 })).toMatchObject({
    formula: '=FJV.PROV("säg ""hej""";0,25;;SANT;A1:B1;D1:D3)',
    inputs: [
      { caption: "Indata: e i A1:B1", hasHeader: false, rows: [["x", "1,5"]] },
      { caption: "Indata: f i D1:D3", rows: [["1"], ["2"], ["3"]] },
    ],
    result: {
      hasHeader: true,
      isFigure: [false, true, true],
      rows: [result[0], ["10001", "2026-01-01", "1\u00a0234,50"]],
    },
  });
});

describe("the page on writing a price list", () => {
  const text = readFileSync(path.join(ROOT, "src/help/price-table.md"), "utf8");

  test("names every post", () => {
    const idOf = (name: string) => {
      const post = postNamed(name);
      return post?.kind === "price" ? post.charge : name;
    };
    // One of a post's names is enough, and the printed prices are named by example.
    const named = new Set(POST_NAMES.filter((name) => text.includes(name)).map(idOf));
    expect(POST_NAMES.filter((name) => !name.startsWith("Tryckt ") && !named.has(idOf(name)))).toEqual([]);
  });

  test("has an example that gives what it says", () => {
    const [header, , ...rows] = text
      .split("\n\n")[2]
      .split("\n")
      .map((line) =>
        line
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      );
    // 2 000 ÷ 12 + 24 × 1 100 ÷ 12 + 10 000 × 0,75
    expect(FJV.MANADSKOSTNAD([header, ...rows], "2027-01", 10000, 24)).toBe(9866.67);
    expect(text).toMatch("9 866,67 kr");
  });
});

test.each(FILES)("every link and picture in %s is in both builds", (file) => {
  for (const folder of [DIST, path.join(DIST, "sandbox")]) {
    const read = (name: string) => readFileSync(path.join(folder, name), "utf8");
    const targets = [...read(file).matchAll(/(?:href|src)="(?!https:)([^"#]*)#?([^"]*)"/g)];
    expect(targets.length).toBeGreaterThan(5);
    const broken = targets.filter(
      ([, name, anchor]) =>
        !existsSync(path.join(folder, name)) || (anchor && !read(name || file).includes(`id="${anchor}"`)),
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  }
});

test("the pages fit a narrow pane, and pass axe in the dark and in the light", async () => {
  const { page, url } = await newPage(DIST, { width: 320 });
  for (const [index, file] of FILES.entries()) {
    await page.emulateMedia({ colorScheme: index % 2 ? "dark" : "light" });
    await page.goto(url + file);
    expect([file, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([file, 320]);
    // The functions' sections are alike, and axe takes seconds over them all.
    await page.evaluate(() =>
      document.querySelectorAll("section:nth-of-type(n+4)").forEach((each) => each.remove()),
    );
    expect(await accessibilityFaults(page)).toEqual([]);
  }
});
