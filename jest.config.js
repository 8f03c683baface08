module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "^.+\\.tsx?$": "<rootDir>/test/support/transform.js" },
  // By default Jest leaves one core idle, which is half of a small CI machine.
  maxWorkers: 2,
  testSequencer: "<rootDir>/test/support/slow-first.js",
  globalSetup: "<rootDir>/test/support/find-browser.js",
  // A guard against a hang, not a measure of speed: a browser test on a busy machine needs the room.
  testTimeout: 600_000,
};
