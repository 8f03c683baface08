// The browser for tests of the built pages. Most tests want openExcel or openSandbox, which build on this.
//
// The pages come from dist/, or from the folder that FJV_DIST names. A test fails if its page throws, logs an
// error, breaks its content security policy or asks for anything outside the build; `problems.splice(0)` takes
// expected ones.
import { existsSync } from "node:fs";
import { chromium, type Browser } from "playwright-core";
import { serveFolder } from "../../src/cli/serve";
import findBrowser from "./find-browser.js";
import { openPages, problems } from "./pages";

export { problems };

export interface PageOptions {
  width?: number;
  height?: number;
  dark?: boolean;
}

/** A guard against a hang. It is long, so that no test fails because the machine is busy. */
const PATIENCE_MS = 180_000;
const POLL_MS = 50;

const SPEED_FLAGS = [
  // Without a graphics card, drawing directly is faster than emulating one.
  "--disable-gpu",
  // A driven browser records stack traces, and would parse the whole bundle again for each frame of the first one.
  "--js-flags=--no-enable-lazy-source-positions",
];

function launchBrowser() {
  const executablePath = findBrowser();
  if (executablePath) return chromium.launch({ executablePath, args: SPEED_FLAGS });
  throw new Error("No Chrome, Edge or Chromium was found. Install one, or set FJV_BROWSER to its path.");
}

// The browser and the servers last as long as the worker does.
let browser: Promise<Browser> | undefined;
const servers = new Map<string, ReturnType<typeof serveFolder>>();

/** A blank page that may reach only `url`, where `folder` is served. */
export async function newPage(folder: string, { width = 860, height = 640, dark }: PageOptions = {}) {
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run npm run build first.`);
  if (!servers.has(folder)) servers.set(folder, serveFolder(folder, 0));
  const { url } = await servers.get(folder)!;
  const page = await (
    await (browser ??= launchBrowser())
  ).newPage({ viewport: { width, height }, colorScheme: dark ? "dark" : "light", locale: "sv-SE" });
  page.setDefaultTimeout(PATIENCE_MS);
  openPages.push(page);
  page.on("pageerror", (error) => problems.push(`Uncaught: ${error.stack ?? error.message}`));
  page.on("console", (message) => message.type() === "error" && problems.push(`Logged: ${message.text()}`));
  await page.route(
    (requested) => !requested.href.startsWith(url),
    (route) => {
      problems.push(`Outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page, url };
}

/** Gives up at once if a page has a problem, and otherwise when its patience runs out. */
export async function until(condition: () => unknown) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries === PATIENCE_MS / POLL_MS || problems.length > 0)
      throw new Error(`It never became true that ${condition}. ${problems.join("\n")}`);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
