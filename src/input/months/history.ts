import type { Month } from "../../engine/calendar";
import type { MonthlySeries } from "../../engine/capacity/monthly-history";
import { attempt, FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { findMonthSpikes, spikeInStatus, type Spikes } from "../../engine/meter/month-spikes";
import { counted } from "../../engine/swedish";
import { DEGREE_DAYS, USE, USE_OR_CORRECTED } from "../fields/quantities";
import { ACCOUNT_FIELDS, groupRows, idKey } from "../table/accounts";
import { asHistory, type TableChoices } from "../table/choices";
import { hasValues } from "../table/assign-roles";
import { matchField } from "../table/match-field";
import { fitsDimension } from "../vocabulary/judge";
import { columnOption, tableRefusal } from "../table/refusals";
import { cellAt, dataRows, type Columns, type Row } from "../table/table";
import { requireValue } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { readQuantity } from "../values/numbers";
import { refuseLikelyMWh } from "../values/slips";
import { isBlank, quote, textOf } from "../values/text";
import { remembering } from "../../engine/remembering";
import {
  forEachInRow,
  readEntries,
  type MonthEntry,
  type MonthTable,
  type MonthTableSpec,
} from "./month-entries";
import { openMonths, requireYears } from "./read-months";
import { checkRising } from "./rising";
import { contentsCheck } from "../table/contents";
import { isCorrectedUse, mayBeCorrectedUse } from "../vocabulary/quantity-words";

/** The complete months of a history. */
export interface MonthlyUse {
  readonly use: MonthlySeries;
  /** Also of months that are incomplete. */
  readonly spikes: Spikes;
  readonly hasUnit: boolean;
  /** Why its values may not be use at all. */
  readonly warning?: string;
  /** Its header says that it is corrected to a normal year, so it must not be corrected again. */
  readonly isCorrected: boolean;
}

/** The columns that can say whose history a row is. */
export type HistoryKey = keyof typeof ACCOUNT_FIELDS;

/** A history of many customers. */
export interface Histories {
  readonly has: (key: HistoryKey) => boolean;
  /** Each history by the `idKey` of its cells under `keys`, joined by line breaks. It is read when it is asked for. */
  readonly groupedBy: (...keys: HistoryKey[]) => (key: string) => MonthlyUse | FjvError | undefined;
}

const NAME = "Historik";

const historySpec = (prefersCorrected: boolean): MonthTableSpec => ({
  name: NAME,
  wanted: "Månad och kWh",
  value: USE_OR_CORRECTED,
  choose: (candidates) =>
    prefersCorrected && candidates.some(isCorrectedUse) ? candidates.filter(isCorrectedUse) : undefined,
  skipsPartMonths: true,
  needsYears: true,
});

/** Where the history is said to be corrected, a column that may be the corrected one is not passed over. */
function openHistory(
  argument: Argument,
  prefersCorrected: boolean,
  choices?: TableChoices,
  groups?: MonthTableSpec["groups"],
): MonthTable {
  const months = openMonths(
    argument,
    { ...historySpec(prefersCorrected), groups },
    asHistory(choices, prefersCorrected),
  );
  const { table, valueColumn } = months;
  const isSettled =
    !prefersCorrected ||
    table.chosen.has(USE.name) ||
    valueColumn.qualifiers.includes("corrected") ||
    table.openColumns.some((column) => matchField(column, DEGREE_DAYS));
  const rival = isSettled
    ? undefined
    : table.openColumns.find(
        (column) =>
          column.index !== valueColumn.index &&
          mayBeCorrectedUse(column) &&
          fitsDimension(column, USE) &&
          hasValues(table, column),
      );
  if (!rival) return months;
  const options = [rival, valueColumn]
    .map((column) => `"${columnOption(table, USE, column)}"`)
    .join(" eller ");
  throw tableRefusal(
    table,
    `${quote(rival.text)} kan vara den korrigerade förbrukningen. Välj med val ${options}.`,
    rival,
    { problem: "ambiguous", field: USE.name },
  );
}

/** MANADSVARDEN's Status says which months hold a spike among their days. */
function statedSpikes({ table }: MonthTable, entries: readonly MonthEntry[]): [Month, string][] {
  const { status } = table.columns as Columns<string>;
  if (!status) return [];
  return entries.flatMap(({ month, row }) => {
    const spike = spikeInStatus(textOf(cellAt(row, status)));
    return spike ? [[month, spike]] : [];
  });
}

function readUse(months: MonthTable, rows: readonly Row[], isOneOfMany = false): MonthlyUse {
  const entries = readEntries(months, rows);
  requireYears(entries, NAME);
  const use = new Map<Month, Exact>();
  let hasUnit = false;
  forEachInRow(
    months.table,
    entries,
    ({ row }) => row,
    ({ month, isIncomplete, value }) => {
      if (isIncomplete || isBlank(value.cell)) return;
      const quantity = readQuantity(value.cell, "Förbrukning", "energy", value.column);
      hasUnit ||= quantity.hasUnit;
      use.set(month, quantity.value);
    },
  );
  const isSorted = entries.every(({ month }, at) => month > (entries[at - 1]?.month ?? -1));
  const inOrder = [...(isSorted ? use : new Map([...use].sort(([a], [b]) => a - b))).values()];
  const warning = checkRising(inOrder, hasUnit, NAME);
  contentsCheck(months.table, months.valueColumn).months(use, isOneOfMany ? rows[0]?.number : undefined);
  const spikes = new Map([...findMonthSpikes(use), ...statedSpikes(months, entries)]);
  return { use, spikes, hasUnit, warning, isCorrected: months.valueColumn.qualifiers.includes("corrected") };
}

/** A table of month and kWh. A history said to be corrected uses a column headed so, if it has one. */
export function readMonthlyUse(
  argument: Argument,
  prefersCorrected = false,
  choices?: TableChoices,
): MonthlyUse {
  const months = openHistory(argument, prefersCorrected, choices);
  const read = readUse(months, dataRows(months.table));
  months.table.log.count = counted(read.use.size, "hel månad", "hela månader");
  return read;
}

/** As `readMonthlyUse` for a table with Kund or Anläggning. One customer's fault does not stop the others. */
export function readHistories(
  argument: Argument,
  prefersCorrected = false,
  choices?: TableChoices,
): Histories {
  const months = openHistory(argument, prefersCorrected, choices, ACCOUNT_FIELDS);
  const { columns, rows, log } = months.table;
  const keyIn = remembering(idKey);
  return {
    has: (key) => !!columns[key],
    groupedBy: (...keys) => {
      const [only] = keys.length === 1 ? keys : [];
      const keyOf = (row: Row): string => {
        if (only) return keyIn(cellAt(row, columns[only]));
        const parts = keys.map((key) => keyIn(cellAt(row, columns[key])));
        return parts.some(Boolean) ? parts.join("\n") : "";
      };
      const groups = groupRows(rows, keyOf, true);
      log.count = counted(groups.size, "kund", "kunder");
      return (key) => {
        const own = groups.get(key);
        return own && attempt(() => readUse(months, own, true));
      };
    },
  };
}

/** The short form: the corrected use of each measuring period, or their mean. */
export function readPeriodTotal(cell: Cell, allowZeros: boolean, choices?: TableChoices): Exact {
  const given = requireValue(cell, NAME, "Ange kWh för varje mätperiod.");
  const total = readQuantity(given, NAME, "energy", { unit: choices?.energyUnit });
  if (!total.value.isZero()) refuseLikelyMWh(total, NAME);
  else if (!allowZeros)
    throw new FjvError(
      'Historik är 0 för en hel mätperiod. Fyll i kWh, eller ange val "nollor=ja" om 0 stämmer.',
    );
  return total.value;
}
