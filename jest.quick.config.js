// The tests that need neither a build nor a browser.
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const config = require("./jest.config");

const folder = path.join(__dirname, "test");
const NEEDS_BUILD = /support\/(browser|excel|sandbox)"|\bDIST\b/;

module.exports = {
  ...config,
  globalSetup: undefined,
  testMatch: readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".test.ts"))
    .filter((file) => !NEEDS_BUILD.test(readFileSync(path.join(folder, file), "utf8")))
    .map((file) => `<rootDir>/test/${file.replaceAll(path.sep, "/")}`),
};
