import { FjvError, attempt } from "../../engine/error";
import { warning } from "../../engine/note";
import { counted } from "../../engine/swedish";
import { readCustomers } from "../../input/customers/customers";
import { readHistories, readMonthlyUse } from "../../input/months/history";
import { readMonths } from "../../input/months/read-months";
import { readWeatherByPlace } from "../../input/months/weather";
import { yearOptionsOf } from "../../input/months/year-options";
import { USE_TABLE } from "../../input/months/year-use";
import { readTableChoices, TABLE_OPTIONS, type TableChoices } from "../../input/table/choices";
import { explainTable, type Explain } from "../../input/table/reading";
import { dataRows, inRow } from "../../input/table/table";
import type { Argument } from "../../input/values/cell";
import { readQuantity } from "../../input/values/numbers";
import { readOptions } from "../../input/values/options";
import { isBlank } from "../../input/values/text";

const explaining =
  (read: (table: Argument, choices: TableChoices) => unknown): Explain =>
  (table, val) =>
    explainTable(readTableChoices(readOptions(val, TABLE_OPTIONS)), (choices) => read(table, choices));

/** Enough to show a fault that the whole table shares, such as a wrong unit. */
const ROWS_TO_TRY = 200;

function tryCustomers(table: Argument, choices: TableChoices, isUseOptional: boolean): void {
  const customers = readCustomers(
    table,
    { ...yearOptionsOf({}), allowZeros: true, estimatesMissing: false, isUseOptional },
    choices,
  );
  const rows = dataRows(customers);
  const faults = rows.flatMap((row, at) => {
    const isTried = at < ROWS_TO_TRY && !isUseOptional;
    const fault = customers.faultOf(row) ?? (isTried ? attempt(() => customers.useOf(row)) : undefined);
    return fault instanceof FjvError ? [`Rad ${row.number}: ${fault.reason}`] : [];
  });
  const others =
    faults.length > 1
      ? ` Minst ${counted(faults.length - 1, "kund", "kunder")} till går inte att räkna.`
      : "";
  if (faults[0]) choices.log?.note(warning(faults[0] + others));
  const skipped = customers.rows.filter(({ kind }) => kind === "total").length;
  if (skipped > 0) choices.log?.note(warning(`${counted(skipped, "summarad", "summarader")} räknas inte.`));
}

export const explainCustomers = explaining((table, choices) => tryCustomers(table, choices, false));
export const explainRevisedCustomers = explaining((table, choices) => tryCustomers(table, choices, true));

export const explainMonths = explaining((table, choices) => {
  const months = readMonths(table, USE_TABLE, choices);
  for (const { row, value } of months.entries) {
    if (!isBlank(value.cell))
      inRow(months.table, row, () => readQuantity(value.cell, "Förbrukning", "energy", value.column));
  }
});

export const explainHistory = (prefersCorrected: boolean): Explain =>
  explaining((table, choices) => {
    const histories = readHistories(table, prefersCorrected, choices);
    const key = (["site", "customerNumber", "customer"] as const).find(histories.has);
    if (key) histories.groupedBy(key);
    else readMonthlyUse(table, prefersCorrected, choices);
  });

export const explainWeather = explaining(readWeatherByPlace);
