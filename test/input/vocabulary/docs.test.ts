import { readFileSync } from "node:fs";
import path from "node:path";
import { FJV } from "../../../src";
import { markdownVocabulary } from "../../../src/help/vocabulary";
import { column } from "../../functions/helpers";
import { ROOT } from "../../support/paths";
import { BROBY } from "./outcomes";

const doc = (name) => readFileSync(path.join(ROOT, "docs", name), "utf8");

test("docs/vocabulary.md is up to date (npm run generate)", () => {
  expect(doc("vocabulary.md")).toBe(markdownVocabulary());
});

test("the table that opens docs/input.md gives what the page says", () => {
  const [given, shown] = doc("input.md")
    .split("\n\n")
    .filter((block) => block.startsWith("|"))
    .map((block) => block.split("\n").toSpliced(1, 1))
    .map((lines) =>
      lines.map((line) =>
        line
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      ),
    );
  const result = FJV.PORTFOLJ(given, "broby");
  expect(column(result, "Summa")).toEqual([BROBY, expect.any(Error)]);
  expect(column(shown, "Summa")).toEqual(["90 840", "#VÄRDEFEL!"]);
  expect(column(result, "Kommentar")).toEqual(column(shown, "Kommentar"));
});
