import { monthOf, wholeMonth } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { MEASURES } from "../fields/measures";
import { CAPACITY, FLOW, USE } from "../fields/quantities";
import { measureReader } from "../measures/read-measures";
import { hasYear, type MonthEntry, type MonthTable } from "../months/month-entries";
import { measureCells, readGivenCapacity } from "../months/month-figures";
import { openMonths } from "../months/read-months";
import { readFlow } from "../months/year-use";
import { ACCOUNT_FIELDS } from "../table/accounts";
import { cellAt, dataRows, type Row } from "../table/table";
import type { Argument } from "../values/cell";
import { readQuantity } from "../values/numbers";
import { isBlank, isBlankOrZero } from "../values/text";
import {
  OUTCOME,
  type OutcomeEntry,
  type OutcomeSettings,
  type OutcomeTable,
  type ReadOutcome,
} from "./outcome-entry";
import { fillingDown, plannedRowReader } from "./row-labels";

const SPEC = {
  name: OUTCOME,
  wanted: "Kund eller Anläggning, Månad och kWh",
  value: USE,
  optional: [FLOW, CAPACITY, ...Object.values(MEASURES)],
  groups: ACCOUNT_FIELDS,
};

export const openOutcomeMonths = (argument: Argument, { choices }: OutcomeSettings): MonthTable =>
  openMonths(argument, SPEC, choices);

/** A table of months that is no table of invoices: months or years across, a date for each month, or names without a year. */
export function outcomeFromMonths(months: MonthTable, { ownFields, year }: OutcomeSettings): OutcomeTable {
  const { table, collect, figure } = months;
  const { columns } = table;
  const [flowIn, capacityIn] = [figure(FLOW), figure(CAPACITY)];
  const [measuresIn, cellsOf] = [measureReader({}), measureCells(ownFields)];
  const read = (entry: MonthEntry, hasValue: boolean): ReadOutcome => {
    const [volume, power] = [flowIn?.(entry), capacityIn?.(entry)];
    const capacity = power && !isBlankOrZero(power.cell) ? readGivenCapacity(power) : {};
    if (!hasValue) return capacity;
    const { value, hasUnit } = readQuantity(entry.value.cell, "Förbrukning", "energy", entry.value.column);
    const cells = cellsOf((field) => {
      const found = figure(field)?.(entry);
      return found && { ...found, isMonthly: true };
    });
    const flow = volume && readFlow(volume.cell, volume.column);
    return { ...capacity, energy: value, energyHasUnit: hasUnit, flow, measures: measuresIn(cells) };
  };

  const [filled, plannedFault] = [fillingDown(), plannedRowReader(table)];
  let lacksYears = false;
  const entriesIn = (row: Row): OutcomeEntry[] => {
    const ids = {
      customer: cellAt(row, columns.customer),
      customerNumber: cellAt(row, columns.customerNumber),
      site: cellAt(row, columns.site),
    };
    const own = { row: row.number, ids: filled(ids), hasAmount: false };
    const found: MonthEntry[] = [];
    const fault = table.otherRow?.(row) ?? plannedFault(row) ?? attempt(() => collect(row, found));
    if (fault instanceof FjvError) return [{ ...own, period: fault, use: "some", read: () => ({}) }];
    return found.map((entry) => {
      const { month, isIncomplete, value } = entry;
      lacksYears ||= !hasYear(month);
      const use = isIncomplete || isBlank(value.cell) ? "none" : value.cell === 0 ? "zero" : "some";
      const period = wholeMonth(hasYear(month) ? month : monthOf(year, month));
      return { ...own, period, use, read: () => read(entry, use !== "none") };
    });
  };
  const entries = dataRows(table).flatMap(entriesIn);
  return {
    entries,
    siteHeader: columns.site?.text,
    has: (key) => !!columns[key],
    remark: lacksYears ? `Månaderna i utfall saknar årtal och läses som ${year}.` : undefined,
  };
}
