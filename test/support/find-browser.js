// Jest's global setup: picks the browser once, so that two workers never unpack it at the same time.
const { execFileSync, spawnSync } = require("node:child_process");
const { existsSync, mkdirSync, readFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { brotliDecompressSync } = require("node:zlib");

const ON_PATH = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];

const filesUnder = (variables, files) =>
  variables
    .flatMap((variable) => process.env[variable]?.split(path.delimiter) ?? [])
    .flatMap((folder) => files.map((file) => path.join(folder, file)));

// Ubuntu's chromium-browser can be a script that only says to install the real one.
const starts = (file) => process.platform !== "linux" || spawnSync(file, ["--version"]).status === 0;

function installedBrowser() {
  return [
    ...filesUnder(["PATH"], ON_PATH),
    ...filesUnder(["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"], ON_WINDOWS),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ].find((file) => existsSync(file) && starts(file));
}

/** The package also brings the libraries and fonts that a bare Linux lacks, but uses them only on AWS. */
function useBundledLibraries() {
  const archive = path.join(require.resolve("@sparticuz/chromium"), "../../../bin/al2023.tar.br");
  const folder = path.join(__dirname, "../../node_modules/.cache/chromium");
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x", "-C", folder], { input: brotliDecompressSync(readFileSync(archive)) });
  process.env.LD_LIBRARY_PATH = path.join(folder, "lib");
  process.env.FONTCONFIG_PATH ??= path.join(tmpdir(), "fonts");
}

async function chromiumFromNpm() {
  const { default: chromium } = await import("@sparticuz/chromium");
  const executable = await chromium.executablePath();
  if (!starts(executable)) useBundledLibraries();
  return executable;
}

module.exports = async () => {
  process.env.FJV_BROWSER ??=
    installedBrowser() ?? (process.platform === "linux" ? await chromiumFromNpm() : "");
};
