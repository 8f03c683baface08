// expect(await accessibilityFaults(page)).toEqual([]). In the browser workbook, pass "#pane" as the scope.
import axe from "axe-core";
import type { Page } from "playwright-core";

export async function accessibilityFaults(page: Page, scope = "html") {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(async (selector) => {
    // Colours are judged as they are once a fade has ended.
    const fades = document.getAnimations().filter((fade) => fade.effect?.getTiming().iterations !== Infinity);
    await Promise.allSettled(fades.map((fade) => fade.finished));
    return (window as unknown as { axe: typeof axe }).axe.run(selector, { resultTypes: ["violations"] });
  }, scope);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
