import { readFileSync } from "node:fs";
import path from "node:path";
import { version } from "../../package.json";
import { DEVELOPMENT_URL, withVersion } from "../../src/help/deployment";
import { DIST, ROOT } from "../support/paths";
import { manifestFaults } from "./manifest-faults";

const manifest = readFileSync(path.join(ROOT, "manifest.xml"), "utf8");

test("the manifest sets up a shared runtime, and all that it points to is in the build", () => {
  expect(manifestFaults(manifest, DEVELOPMENT_URL, DIST)).toEqual([]);
  expect(manifest).toMatch('<bt:String id="Namespace" DefaultValue="FJV"/>');
});

test.each([
  ['<Label resid="Group.Label"', '<Label resid="Group.Lable"', "dangling resid"],
  ['<Label resid="Group.Label"', '<Label resid="Button.Tip"', "dangling resid"],
  ["https://localhost:3000/functions.json", "http://localhost:3000/functions.json", "foreign URL"],
  ["icon-80.png", "icon-81.png", "missing file"],
  ['lifetime="long"', 'lifetime="Long"', "not shared"],
  ['<FunctionFile resid="Pane.Url"', '<FunctionFile resid="Help.Url"', "outside the runtime"],
  ["<Runtimes>", "<AllFormFactors/><Runtimes>", "not first"],
])("the check notices %s changed to %s", (right, wrong, fault) => {
  expect(manifestFaults(manifest.replace(right, wrong), DEVELOPMENT_URL, DIST).join()).toMatch(fault);
});

test("its version is the package's (npm run generate)", () => {
  expect(withVersion(manifest, version)).toBe(manifest);
  expect(withVersion(manifest, "2.3.4-beta.1")).toMatch("<Version>2.3.4.0</Version>");
});

test.each([16, 32, 64, 80])("the icon for %i pixels has that size", (size) => {
  const png = readFileSync(path.join(DIST, `assets/icon-${size}.png`));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
});
