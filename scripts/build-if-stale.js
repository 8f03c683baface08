// Lets `npm start` skip the build when nothing has changed since the last one.
const { spawnSync } = require("node:child_process");
const { readdirSync, statSync } = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const FOLDERS = ["src", "assets", "docs", "scripts"];
const FILES = ["package.json", "package-lock.json", "webpack.config.js", "manifest.xml"];
// Written on every build, whether or not their contents changed.
const OUTPUTS = ["dist/sandbox/index.html", "dist/cli/fjv.js"];

const changed = (file) => statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) =>
  ["", ...readdirSync(path.join(root, folder), { recursive: true })].map((file) => path.join(folder, file));

const built = Math.min(...OUTPUTS.map(changed));
if ([...FILES, ...FOLDERS.flatMap(filesIn)].some((file) => changed(file) >= built)) {
  console.log("Bygger arbetsboken …");
  const args = [require.resolve("webpack/bin/webpack.js"), "--env", "only=sandbox,cli"];
  process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status ?? 1;
}
