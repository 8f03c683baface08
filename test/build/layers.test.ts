import path from "node:path";
import layers from "../../scripts/layer-rule";
import { ROOT } from "../support/paths";

function faultOf(file, imported, importKind = "value") {
  const faults = [];
  const context = { filename: path.join(ROOT, "src", file), report: ({ message }) => faults.push(message) };
  const [visit] = Object.values(layers.create(context));
  visit({ source: { value: imported }, importKind });
  return faults.join();
}

test.each([
  ["jobs/budget/run.ts", "react", /React/],
  ["jobs/budget/run.ts", "../../taskpane/ui/task", /down the layers/],
  ["taskpane/ui/task.ts", "../shell/app", /pane's folders/],
  ["taskpane/budget/view.tsx", "../scenario/view", /pane's folders/],
  ["taskpane/budget/view.tsx", "../../engine/error", /jobs and ui/],
  ["taskpane/budget/view.tsx", "../../jobs/budget/run", /^$/],
  ["taskpane/shell/app.tsx", "../budget/view", /^$/],
])("%s importing %s", (file, imported, fault) => {
  expect(faultOf(file, imported)).toMatch(fault);
});

test("a view may name the engine's types", () => {
  expect(faultOf("taskpane/budget/view.tsx", "../../engine/exact", "type")).toBe("");
});
