// Lets `npm start` and `npm test` work in a fresh clone, so it may use nothing but Node itself.
const { spawnSync } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { devDependencies } = require("../package.json");

const root = path.join(__dirname, "..");

function isInstalled([name, version]) {
  const file = path.join(root, "node_modules", name, "package.json");
  return existsSync(file) && JSON.parse(readFileSync(file, "utf8")).version === version;
}

if (!Object.entries(devDependencies).every(isInstalled)) {
  // npm is a .cmd file on Windows, which needs a shell. Without scripts, `prepare` does not build ahead of the caller.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: "inherit" }).status ?? 1;
}
