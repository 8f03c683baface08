import { FjvError, attempt } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { warning } from "../../engine/note";
import { counted } from "../../engine/swedish";
import { readCustomers } from "../../input/customers/customers";
import { USE } from "../../input/fields/quantities";
import { readHistories, readMonthlyUse } from "../../input/months/history";
import { forEachInRow, readEntries } from "../../input/months/month-entries";
import { openMonths } from "../../input/months/read-months";
import { checkRising } from "../../input/months/rising";
import { readWeatherByPlace } from "../../input/months/weather";
import { yearOptionsOf } from "../../input/months/year-options";
import { USE_TABLE } from "../../input/months/year-use";
import { accountReader, ACCOUNT_FIELDS, groupRows } from "../../input/table/accounts";
import { readTableChoices, TABLE_OPTIONS, type TableChoices } from "../../input/table/choices";
import { explainTable, type Explain } from "../../input/table/reading";
import { dataRows } from "../../input/table/table";
import type { Argument } from "../../input/values/cell";
import { readQuantity } from "../../input/values/numbers";
import { readOptions } from "../../input/values/options";
import { isBlank } from "../../input/values/text";
import type { Month } from "../../engine/calendar";
import { contentsCheck } from "../../input/table/contents";
import { explainingHistory } from "../meter/explain-history";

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
    // Only for its doubts, since the list may have no use for the row's effekt or flow.
    if (!isUseOptional) attempt(() => customers.requestOf(row));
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

const explainUse = explaining((table, choices) => {
  const months = openMonths(table, { ...USE_TABLE, groups: ACCOUNT_FIELDS }, choices);
  const { rows, columns, log } = months.table;
  const groups = [...groupRows(rows, accountReader(columns), true).values()];
  const entries = groups.flatMap((own) => readEntries(months, own));
  log.count =
    groups.length > 1
      ? counted(groups.length, "kund", "kunder")
      : counted(entries.length, "månad", "månader");
  const bare: Exact[] = [];
  const kWh: [Month, Exact][] = [];
  forEachInRow(
    months.table,
    entries.toSorted((a, b) => a.month - b.month),
    ({ row }) => row,
    ({ month, value: { cell, column } }) => {
      if (isBlank(cell)) return;
      const { value, hasUnit } = readQuantity(cell, "Förbrukning", "energy", column);
      if (!hasUnit) bare.push(value);
      kWh.push([month, value]);
    },
  );
  if (groups.length > 1) return;
  checkRising(bare, false);
  contentsCheck(months.table, months.valueColumn).months(kWh);
});

/** A table of use, or else one of degree days. */
export const explainMonths: Explain = (table, val) => {
  const use = explainUse(table, val);
  const weather = use.refusal?.fields.field === USE.name ? explainWeather(table, val) : undefined;
  return weather && !weather.refusal ? weather : use;
};

const explainingMonthRows = (prefersCorrected: boolean): Explain =>
  explaining((table, choices) => {
    const histories = readHistories(table, prefersCorrected, choices);
    const key = (["site", "customerNumber", "customer"] as const).find(histories.has);
    if (key) histories.groupedBy(key);
    else readMonthlyUse(table, prefersCorrected, choices);
  });

export const explainHistory = explainingHistory(explainingMonthRows(false));
export const explainCorrectedHistory = explainingHistory(explainingMonthRows(true));
export const explainWeather = explaining(readWeatherByPlace);
