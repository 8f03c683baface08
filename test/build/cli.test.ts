import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { get, type IncomingMessage } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { version } from "../../package.json";
import { runCommand } from "../../src/cli/commands";
import { DIST } from "../support/paths";
import { manifestFaults } from "./manifest-faults";

const CLI = path.join(DIST, "cli/fjv.js");
const ADDRESS = "https://example.com/värme&kyla/fjv";
const ENCODED = "https://example.com/v%C3%A4rme&kyla/fjv/";

let folder: string;
const read = (file: string) => readFileSync(path.join(folder, file), "utf8");
const fjv = (...args: string[]) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: "utf8" });

beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), "fjv-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  [["--help"], /fjv serve.*fjv export/s],
  [["serve", "--help"], /--port PORT/],
  [["export", "-h"], /--url ADRESS/],
  [["--version"], version],
])("fjv %j explains itself", async (args, words) => {
  expect(await runCommand(DIST, args)).toMatch(words);
});

test.each([
  [["publish"], "Kommandot ”publish” finns inte"],
  [["serve", "--host", "x"], "Flaggan --host finns inte"],
  [["serve", "--port", "70000"], "Porten kan inte vara ”70000”"],
  [["serve", "--port"], "Skriv ett värde efter --port"],
  [["serve", "3100"], "En port anges med --port"],
  [["serve", "--lists", "saknas.csv"], "Filen saknas.csv går inte att läsa"],
  [["export", "--lists", "a.csv", "--lists", "b.csv"], "står flera gånger"],
  [["export", "--replace-lists=nej"], "utan värde"],
  [["export", "ut"], "Ange adressen"],
  [["export", "--url", "http://example.com/fjv", "ut"], "bara in tillägg över https"],
  [["export", "--url", "example.com/fjv", "ut"], "ingen fullständig webbadress"],
  [["export", "--url", "https://example.com/fjv?v=1", "ut"], "ska leda till en mapp"],
  [["export", "--url", "https://example.com/taskpane.html", "ut"], "ska leda till en mapp"],
  [["export", "--url", ADDRESS], "Ange en enda mapp"],
  [["export", "--url", ADDRESS, path.join(DIST, "assets")], "hör till FJV:s egna filer"],
])("fjv %j is refused, and writes nothing", async (args, words) => {
  const inFolder = args.map((word) => (word === "ut" ? path.join(folder, word) : word));
  await expect(runCommand(DIST, inFolder)).rejects.toThrow(words);
  expect(readdirSync(folder)).toEqual([]);
});

test("a refusal goes to stderr, with a failing exit code", () => {
  expect(fjv("publish")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("finns inte"),
  });
});

describe("fjv export", () => {
  test("writes the add-in alone, with a manifest and help links for the address", () => {
    expect(fjv("export", "--url", ADDRESS, "ut").status).toBe(0);
    const manifest = read("ut/manifest.xml");
    expect(manifestFaults(manifest, ENCODED, path.join(folder, "ut"))).toEqual([]);
    expect(manifest).toMatch(ENCODED.replace("&", "&amp;"));
    expect(JSON.parse(read("ut/functions.json")).functions[0].helpUrl).toMatch(`${ENCODED}help.html#`);
    expect(manifest + read("ut/functions.json") + read("ut/taskpane.html")).not.toMatch("localhost");
    expect(["cli", "library", "sandbox"].filter((name) => existsSync(path.join(folder, "ut", name)))).toEqual(
      [],
    );
  });

  test("replaces an earlier export, but no one else's file", () => {
    fjv("export", "--url", "https://example.com/gammal", "ut");
    expect(fjv("export", "--url", "https://example.com/ny", "ut").status).toBe(0);
    expect(read("ut/manifest.xml")).not.toMatch("gammal");

    mkdirSync(path.join(folder, "annan"));
    writeFileSync(path.join(folder, "annan/help.html"), "min sida");
    expect(fjv("export", "--url", ADDRESS, "annan").stderr).toMatch("innehåller redan help.html");
    expect(read("annan/help.html")).toBe("min sida");
    expect(fjv("export", "--url", ADDRESS, "annan/help.html").stderr).toMatch("gick inte att skriva");
  });
});

test("fjv serve serves the browser workbook and nothing else, and says when its port is taken", async () => {
  const server = spawn(process.execPath, [CLI, "serve", "--port", "0"]);
  try {
    const [, port] = /http:\/\/localhost:(\d+)\//.exec(String(await once(server.stdout, "data")))!;
    async function status(file: string) {
      const [response] = (await once(get({ host: "127.0.0.1", port, path: file }), "response")) as [
        IncomingMessage,
      ];
      response.destroy();
      return response.statusCode;
    }
    expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toMatch("Det här är inte Excel");
    expect(await status("/sandbox.js")).toBe(200);
    for (const outside of ["/../functions.json", "/%2e%2e/functions.json", "/..\\functions.json", "/%"])
      expect([outside, await status(outside)]).toEqual([outside, 404]);
    expect(fjv("serve", "--port", port).stderr).toMatch(`Port ${port} är upptagen`);
  } finally {
    server.kill();
  }
});
