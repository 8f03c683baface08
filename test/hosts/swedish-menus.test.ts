import ruleTexts from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import coreTexts from "@univerjs/preset-sheets-core/locales/en-US";
import swedish from "../../src/hosts/browser/swedish-menus.json";

/** Parts of Univer that the browser workbook never shows, and the help for Excel's own functions. */
const NOT_TRANSLATED = /^docs-ui|functionList|emojiPicker|permission\.|mobile|Calendar|Gradient\w/i;

const textsIn = (pack: object, path = ""): [string, string][] =>
  Object.entries(pack).flatMap(([key, text]) =>
    typeof text === "string" ? [[path + key, text]] : textsIn(text, `${path}${key}.`),
  );

const slotsIn = (pack: object) =>
  Object.fromEntries(
    textsIn(pack)
      .filter(([key]) => !NOT_TRANSLATED.test(key))
      .map(([key, text]) => [key, text.match(/\{\d\}/g)]),
  );

test("every text in Univer's menus has a Swedish one with the same slots", () => {
  expect(slotsIn(swedish)).toEqual({ ...slotsIn(coreTexts), ...slotsIn(ruleTexts) });
});
