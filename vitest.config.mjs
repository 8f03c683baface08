// `vitest run --mode quick` leaves out the tests that need a build or a browser.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const needsBuild = (file) => /support\/(browser|excel|sandbox)"|\bDIST\b/.test(readFileSync(file, "utf8"));

const TESTS = readdirSync("test", { recursive: true })
  .filter((file) => file.endsWith(".test.ts"))
  .map((file) => `test/${file.replaceAll(path.sep, "/")}`);

/** So that no worker is left alone with a long browser test at the end. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    const usual = await super.sort(files);
    const slow = usual.filter(({ moduleId }) => needsBuild(moduleId));
    return [...slow, ...usual.filter((file) => !slow.includes(file))];
  }
}

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "quick" ? TESTS.filter((file) => !needsBuild(file)) : TESTS,
    globals: true,
    // A worker loads the engine and starts the browser once, and not for each file. That halves the time.
    isolate: false,
    // By default one core is left idle, which is half of a small CI machine.
    maxWorkers: 2,
    sequence: { sequencer: SlowFirst },
    setupFiles: "test/support/close-pages.ts",
    // A guard against a hang, not a measure of speed: a browser test on a busy machine needs the room.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}));
