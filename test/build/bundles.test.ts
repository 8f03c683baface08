import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import configure from "../../webpack.config";
import { DIST } from "../support/paths";

const read = (...parts: string[]) => readFileSync(path.join(DIST, ...parts), "utf8");
const scriptsIn = (folder: string) =>
  readdirSync(path.join(DIST, folder)).filter((file) => file.endsWith(".js"));

test("Univer is in the browser workbook, and in nothing that Excel loads", () => {
  const withUniver = (folder: string) =>
    scriptsIn(folder).filter((file) => /univer-/.test(read(folder, file)));
  expect(withUniver("sandbox")).not.toEqual([]);
  expect(withUniver(".")).toEqual([]);
});

test.each([
  [".", "@fluentui/react-button"],
  ["sandbox", "@univerjs/core"],
  ["library", "papaparse"],
  ["cli", "totalist"],
])("the notices in %s have the licence of %s, and Office.js is not bundled", (folder, name) => {
  const notices = read(folder, "THIRD-PARTY-NOTICES.txt").split(/^={80}$/m);
  expect(notices.find((notice) => notice.trimStart().startsWith(`${name} `))).toMatch(/copyright/i);
  expect(notices.join()).not.toMatch("@microsoft/office-js");
});

test("the build refuses an unknown target, and a folder whose files it would delete", async () => {
  await expect(configure({ only: "addin,pane" })).rejects.toThrow('There is no target "pane"');
  await expect(configure({ out: "src" })).rejects.toThrow("holds other files than a build");
  await expect(configure({ out: DIST })).resolves.toHaveLength(4);
});

test("the templates are loaded with the pane, and not with the functions", () => {
  const withTemplates = scriptsIn(".").filter((file) => read(file).includes("goteborgenergi.se"));
  expect(withTemplates).toEqual([expect.stringMatching(/^pane\./)]);
});
