import { readFileSync } from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import { DECLARATIONS } from "../../src/functions";
import { problems, until } from "../support/browser";
import type { Value } from "../support/driver";
import { openAddInPage, openExcel, type ExcelHost } from "../support/excel";
import { DIST } from "../support/paths";
import type { ExcelArgument } from "../support/stand-in/connection";
import { BAD_ROW, errorOf, NO_PRICE, UNKNOWN_LIST } from "./faulty-calls";

let excel: ExcelHost;

beforeAll(async () => {
  excel = await openExcel();
});

test('=FJV.ARSKOSTNAD("Broby";80000;16) is 90840', async () => {
  expect(await excel.call("ARSKOSTNAD", "Broby", 80000, 16)).toBe(90840);
});

test("every function is registered and gives its examples' answers", async () => {
  expect(DECLARATIONS.filter(({ examples }) => examples.length === 0)).toEqual([]);
  const examples = DECLARATIONS.flatMap(({ name, examples }) => examples.map((each) => ({ name, ...each })));
  // All at once, as Excel calls them: office.js waits before it sends each batch of answers.
  const answers = await Promise.all(
    examples.map(async ({ name, args, at: [row, column] = [1, 1] }) => {
      const result = await excel.call(name, ...(args as ExcelArgument[]));
      return [name, Array.isArray(result) ? result[row - 1][column - 1] : result];
    }),
  );
  expect(answers).toEqual(examples.map(({ name, gives }) => [name, gives]));
});

test("#VALUE! and #N/A keep their messages", async () => {
  expect(
    await Promise.all([UNKNOWN_LIST, NO_PRICE].map(({ name, args }) => excel.call(name, ...args))),
  ).toEqual([
    { error: "#VALUE!", message: errorOf(UNKNOWN_LIST).message },
    { error: "#N/A", message: errorOf(NO_PRICE).message },
  ]);
});

test("an error cell in a table has no message, and stands beside the rows that were computed", async () => {
  const rows = (await excel.call(BAD_ROW.name, ...BAD_ROW.args)) as Value[][];
  expect([rows[1][0], rows[1][5]]).toEqual(["007", 90840]);
  expect(rows[2][5]).toEqual({ error: "#VALUE!" });
});

test("an error in an argument is named", async () => {
  expect(await excel.call("ARSKOSTNAD", "Broby", [[{ error: "#DIV/0!" }]], 16)).toEqual({
    error: "#VALUE!",
    message: expect.stringMatching(/förbrukning.*#DIV\/0!/i),
  });
});

test("an empty cell is no effekt, whether it arrives as null, as text or as 0", async () => {
  const results = await Promise.all(
    [null, "", 0].map((blank) => excel.call("ARSKOSTNAD", "Broby", 80000, [[blank]])),
  );
  expect(results).toEqual(Array(3).fill({ error: "#VALUE!", message: expect.stringMatching(/effekt/i) }));
});

test("a table of 5 000 bad rows stays under the 5 MB that Excel on the web takes", async () => {
  const customers = Array.from({ length: 5000 }, (_, index) => [`K${index}`, "mycket", 16]);
  const rows = await excel.call("PORTFOLJ", [["Kund", "Årsförbrukning", "Effekt"], ...customers], "Broby");
  expect(rows).toHaveLength(5001);
});

test("the functions answer though the pane's scripts never arrive, and the page says so", async () => {
  const offline = await openExcel({ routes: { "**/pane.*.js": (route) => route.abort() } });
  expect(await offline.call("ARSKOSTNAD", "Broby", 80000, 16)).toBe(90840);
  await offline.pane.getByText("FJV kunde inte starta").waitFor();
  expect(problems.splice(0).join()).toMatch("Failed to load resource");
});

test("the pane starts under its content security policy, which stops other addresses and inline scripts", async () => {
  const { page, pane } = excel;
  await pane.getByRole("tab").first().waitFor();
  expect(problems).toEqual([]);
  const stopped = await page.evaluate(async () => {
    const directives: string[] = [];
    const both = new Promise((resolve) =>
      document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
        if (directives.push(effectiveDirective) === 2) resolve(directives.sort());
      }),
    );
    document.head.append(Object.assign(document.createElement("script"), { text: "document.title = ''" }));
    // The test's own server under another name, which makes it another origin.
    await fetch(location.href.replace("localhost", "127.0.0.1")).catch(() => {});
    return both;
  });
  expect(stopped).toEqual(["connect-src", "script-src-elem"]);
  expect(problems.splice(0).filter((problem) => !/Content Security Policy/.test(problem))).toEqual([]);
});

test("the pane gives the reason for an error inside a table", async () => {
  await excel.calculate("A10", BAD_ROW.name, ...BAD_ROW.args);
  await excel.select("F12");
  await excel.pane.getByRole("alert").filter({ hasText: "mycket" }).waitFor();
});

test("the policy lets office.js open its frame", async () => {
  const { page } = excel;
  const address = "https://appsforoffice.microsoft.com/lib/1/hosted/frame.html";
  await page.route(address, (route) => route.fulfill({ contentType: "text/html", body: "loaded" }));
  await page.evaluate(
    (src) => document.body.append(Object.assign(document.createElement("iframe"), { src })),
    address,
  );
  await until(() => page.frame({ url: address }));
  expect(await page.frame({ url: address })!.locator("body").innerText()).toBe("loaded");
});

test("a page that has not started after a while says so", async () => {
  const { page } = await openAddInPage({
    routes: {
      "**/office.js": (route) =>
        route.fulfill({
          contentType: "text/javascript",
          body: "Office = { onReady: () => new Promise(() => {}) }",
        }),
    },
    prepare: (blank) => blank.clock.install(),
  });
  expect(await page.locator("#pane").innerText()).toBe("FJV startar …");
  await page.clock.fastForward(21_000);
  expect(await page.locator("#pane").innerText()).toMatch("har inte startat");
});

test("a browser that is too old is named as the cause", async () => {
  const { page } = await openAddInPage({
    routes: { "**/functions.js*": (route) => route.fulfill({ contentType: "text/javascript", body: "" }) },
    prepare: (blank) => blank.addInitScript("delete Array.prototype.toSorted"),
  });
  expect(await page.locator("body").innerText()).toMatch(/^Webbläsaren är för gammal/);
  expect(() =>
    transformSync(readFileSync(path.join(DIST, "start-watch.js")), { target: "es5" }),
  ).not.toThrow();
});

test("outside Excel the page says where it belongs", async () => {
  const { page } = await openAddInPage({});
  await until(async () => /Excel/.test(await page.locator("#pane").innerText()));
  expect(await page.locator("#pane").innerText()).toMatch("Öppna den i Excel");
});

test("the functions are registered without the pane's scripts", () => {
  const html = readFileSync(path.join(DIST, "taskpane.html"), "utf8");
  expect([...html.matchAll(/<script[^>]* src="([^"?]+)/g)].map(([, source]) => source)).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    "start-watch.js",
    "functions.js",
  ]);
});
