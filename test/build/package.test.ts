// The package as a user gets it: packed, and installed in a project of its own without a network.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import ts from "typescript";
import packageJson from "../../package.json";
import { DIST } from "../support/paths";

const USE = `
  const table = await readTable(new TextEncoder().encode("Ort;kWh\\nBroby;80000"), "kunder.csv");
  let refusal;
  try { FJV.ARSKOSTNAD("Atlantis", 80000, 16); } catch (error) { refusal = error; }
  console.log(FJV.ARSKOSTNAD(table[1][0], table[1][1], 16), refusal instanceof FjvError);`;

let folder: string;
let project: string;
const shell = (command: string, cwd = project) =>
  execSync(command, { cwd, encoding: "utf8", stdio: "pipe" }).trim();

function write(file: string, text: string) {
  writeFileSync(path.join(project, file), text);
  return path.join(project, file);
}

beforeAll(() => {
  folder = mkdtempSync(path.join(tmpdir(), "fjv-"));
  // Packs a copy without scripts, since `prepare` would rebuild what other tests are reading.
  cpSync(DIST, path.join(folder, "dist"), { recursive: true });
  writeFileSync(path.join(folder, "package.json"), JSON.stringify({ ...packageJson, scripts: {} }));
  const archive = path.join(folder, JSON.parse(shell("npm pack --json", folder))[0].filename);
  project = mkdtempSync(path.join(tmpdir(), "fjv-user-"));
  write("package.json", "{}");
  shell(`npm install --offline --no-audit --no-fund "${archive}"`);
});

afterAll(() => [folder, project].forEach((each) => rmSync(each, { recursive: true })));

test("it brings no other package", () => {
  expect(readdirSync(path.join(project, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "fjv",
  ]);
});

test.each([
  ["use.mjs", `import { FJV, FjvError, readTable } from "fjv"; ${USE}`],
  ["use.cjs", `const { FJV, FjvError, readTable } = require("fjv"); (async () => { ${USE} })();`],
])("the library works from %s", (file, code) => {
  write(file, code);
  expect(shell(`node ${file}`)).toMatch(/90840.*true/);
});

test.each(["typed.mts", "typed.cts"])("its types hold in %s, and catch a misspelt function", (file) => {
  const code = `import { FJV, readTable, type Range } from "fjv";
    export const cost: number = FJV.ARSKOSTNAD("Broby", 80000, 16);
    export const rows: Promise<Range> = readTable(new Uint8Array(), "a.csv");
    FJV.ARSKOSTNADEN();`;
  const options = {
    strict: true,
    module: ts.ModuleKind.Node16,
    types: [],
    noEmit: true,
    skipDefaultLibCheck: true,
  };
  const complaints = ts.getPreEmitDiagnostics(ts.createProgram([write(file, code)], options));
  expect(complaints.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([
    expect.stringContaining("Property 'ARSKOSTNADEN' does not exist"),
  ]);
});

test("the command is installed, and finds its files", () => {
  shell("npm exec --offline -- fjv export --url https://example.com/fjv ut");
  expect(existsSync(path.join(project, "ut/taskpane.html"))).toBe(true);
});
