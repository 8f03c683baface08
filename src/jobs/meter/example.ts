import { sampleDays } from "../capacity/sample-history";
import type { ExampleTables } from "../workbook/tables";

/** The last week is missing from March 2025, so that the example has something to find. */
export function meterExample(): ExampleTables {
  const { meterData, temperatures } = sampleDays();
  const rows = meterData.rows.filter(([date]) => !/^2025-03-(2[5-9]|3)/.test(String(date)));
  return { meters: { ...meterData, rows }, weather: temperatures };
}
