import product from "../../../package.json";
import type { Calculation, Workbook } from "./workbook";

/** `{"format":1,"version":"1.1.0"}`: the release that last calculated all of the workbook. */
export const VERSION_SETTING = "fjv.beraknad";
const CURRENT = JSON.stringify({ format: 1, version: product.version });

/** Excel keeps saved results until their arguments change, so a result that a release corrects would stay wrong. */
export async function mayHoldOldResults(workbook: Workbook, calculation: Calculation): Promise<boolean> {
  if ((await workbook.loadSetting(VERSION_SETTING)) === CURRENT) return false;
  if (await calculation.hasFormulas()) return true;
  await workbook.saveSetting(VERSION_SETTING, CURRENT);
  return false;
}

export async function recalculateAll(workbook: Workbook, calculation: Calculation): Promise<void> {
  await calculation.recalculate();
  await workbook.saveSetting(VERSION_SETTING, CURRENT);
}
