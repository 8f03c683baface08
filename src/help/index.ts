// What the build writes from the function declarations and the Swedish texts.
import { HELP_PAGES } from "../jobs/help/pages";
import { functionsPage } from "./functions-page";
import { textPage } from "./text-page";

export { DEVELOPMENT_URL, withVersion } from "./deployment";
export { markdownReference } from "./markdown";
export { markdownVocabulary } from "./vocabulary";
export { functionsJson } from "./metadata";

/** The text of each page, by its file's name. `readText` takes a path from the project's root. */
export function helpFiles(readText: (path: string) => string): Record<string, string> {
  const { functions, guide, priceTable } = HELP_PAGES;
  return {
    [functions.file]: functionsPage(),
    [guide.file]: textPage(guide, readText("docs/guide.md")),
    [priceTable.file]: textPage(priceTable, readText("src/help/price-table.md")),
  };
}
