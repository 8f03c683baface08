// Picks the tests' browser. Run by itself, it fails where there is none.
const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const path = require("node:path");

// The headless shell draws no window of its own, so it opens a page sooner.
const ON_PATH = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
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

module.exports = () => process.env.FJV_BROWSER ?? installedBrowser();

if (require.main === module) process.exitCode = module.exports() ? 0 : 1;
