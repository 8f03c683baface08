// The tests that need neither a build nor a browser.
const { readdirSync } = require("node:fs");
const path = require("node:path");
const config = require("./jest.config");
const needsBuild = require("./test/support/needs-build");

const folder = path.join(__dirname, "test");

module.exports = {
  ...config,
  globalSetup: undefined,
  testMatch: readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".test.ts"))
    .filter((file) => !needsBuild(path.join(folder, file)))
    .map((file) => `<rootDir>/test/${file.replaceAll(path.sep, "/")}`),
};
