// How soon a formula answers once the add-in's page starts to load. Office.js and the network are left out.
const path = require("node:path");
const { chromium } = require("playwright-core");
const findBrowser = require("../test/support/find-browser");

const RUNS = 5;
const SITE = "https://fjv.invalid";

/** Calls the function as soon as the add-in has registered it. */
const OFFICE = `
  window.Office = { onReady: () => new Promise(() => {}) };
  window.answered = new Promise((resolve) => {
    const call = (run) => resolve([run([["broby"]], [[80000]], [[16]], null, null, null, {}), performance.now()]);
    window.CustomFunctions = { associate: (name, run) => name === "ARSKOSTNAD" && queueMicrotask(() => call(run)) };
  });`;

async function timeToAnswer(browser) {
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const { origin, pathname } = new URL(route.request().url());
    return route.fulfill(
      origin === SITE ? { path: path.join(__dirname, "../dist", pathname) } : { body: OFFICE },
    );
  });
  await page.goto(`${SITE}/taskpane.html`);
  const [cost, time] = await page.evaluate("answered");
  await page.close();
  if (cost !== 90840) throw new Error(`Broby's example gave ${cost}.`);
  return time;
}

async function run() {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const times = [];
  for (let turn = 0; turn < RUNS; turn++) times.push(await timeToAnswer(browser));
  await browser.close();
  const measure = "From the page's start to the first formula's answer, in Chromium with nothing cached";
  return [{ measure, value: `${Math.min(...times).toFixed(0)} ms`, target: "under 1 000 ms" }];
}

module.exports = { run };
