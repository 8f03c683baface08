// Univer takes seconds to start, so these share one page.
import { openSandbox, type Sandbox } from "../support/sandbox";
import { testFunctions } from "./sandbox/functions";
import { testKeyboard } from "./sandbox/keyboard";
import { testWorkbook } from "./sandbox/workbook";

let sandbox: Sandbox;

beforeAll(async () => {
  sandbox = await openSandbox({ examples: true });
});

describe("the functions in the browser workbook", () => testFunctions(() => sandbox));
describe("the browser workbook under the pane", () => testWorkbook(() => sandbox));
describe("the browser workbook's keyboard", () => testKeyboard(() => sandbox));
