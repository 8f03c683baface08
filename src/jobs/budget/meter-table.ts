import { monthOfYearOf } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { capitalised, monthLabel, MONTH_NAMES } from "../../engine/swedish";
import { metersTable } from "../../functions/meter/result";
import { FLOW } from "../../input/fields/quantities";
import { readMeterChoices } from "../../input/meter/choices";
import { openMeterTable } from "../../input/meter/layout";
import { readEveryMeter } from "../../input/meter/read-meters";
import { readEntries, type MonthEntry } from "../../input/months/month-entries";
import { openMonths } from "../../input/months/read-months";
import { USE_TABLE } from "../../input/months/year-use";
import type { Steps } from "../../input/steps";
import { dataRows } from "../../input/table/table";
import type { Cell, Range } from "../../input/values/cell";
import { isBlank, textOf } from "../../input/values/text";
import { findLatestYear, spanLabel } from "../calculate/latest-year";
import type { UnpricedRow } from "../networks/unpriced-row";
import type { TableSource } from "../sheets/sources";

interface MeterYear {
  readonly name: string;
  readonly months: readonly MonthEntry[];
  readonly flows: readonly Cell[];
}

/** Each meter's latest twelve complete months. */
export interface MeterYears {
  readonly years: readonly MeterYear[];
  readonly leftOut: readonly UnpricedRow[];
  readonly origin: string;
}

function readYear(name: string, rows: Range): MeterYear {
  const fault = rows.flat().find((cell) => cell instanceof FjvError);
  if (fault) throw fault;
  const table = openMonths(rows, USE_TABLE);
  const months = findLatestYear(readEntries(table, dataRows(table.table)));
  if (!months)
    throw new FjvError("Mätaren har inte tolv hela månader i följd. Mätdata visar vad som saknas.");
  return { name, months, flows: months.map((entry) => table.figure(FLOW)?.(entry).cell ?? "") };
}

/** From MANADSVARDEN's table of all meters. */
export function findMeterYears({ rows: [header = [], ...body], origin }: TableSource): MeterYears {
  const meters = new Map<string, Cell[][]>();
  for (const [id, ...cells] of body) {
    const name = textOf(id) || origin;
    if (!meters.has(name)) meters.set(name, [header.slice(1)]);
    meters.get(name)?.push(cells);
  }
  const read = [...meters].map(([name, rows]) => ({ name, year: attempt(() => readYear(name, rows)) }));
  return {
    years: read.flatMap(({ year }) => (year instanceof FjvError ? [] : [year])),
    leftOut: read.flatMap(({ name, year }) =>
      year instanceof FjvError ? [{ name, reason: year.reason }] : [],
    ),
    origin,
  };
}

export function* readMeterYears({ rows, origin, options = "" }: TableSource): Steps<MeterYears> {
  const choices = readMeterChoices(options);
  const meters = yield* readEveryMeter(openMeterTable(rows, "Data", choices), choices);
  return findMeterYears({ rows: metersTable(meters), origin });
}

export function describeYears({ years }: MeterYears): string {
  const spans = [...new Set(years.map(({ months }) => spanLabel(months)))];
  const which = spans.length === 1 ? spans.join("") : "varje mätares senaste tolv hela månader";
  return `Budgeten bygger på förbrukningen ${spans.length === 1 ? "" : "under "}${which}, utan normalårskorrigering.`;
}

export const hasFlows = ({ years }: MeterYears): boolean => years.some(({ flows }) => !flows.every(isBlank));

/** A row for each building, or for each of its months where the flow is to follow them. */
export function writeBuildings({ years, origin }: MeterYears, withFlow: boolean): TableSource {
  const down = ({ name, months, flows }: MeterYear): Range =>
    months.map(({ month, value }, at) => [name, monthLabel(month), value.cell, flows[at] ?? ""]);
  const across = ({ name, months }: MeterYear): Cell[] => [
    name,
    ...months
      .toSorted((a, b) => monthOfYearOf(a.month) - monthOfYearOf(b.month))
      .map(({ value }) => value.cell),
  ];
  const rows = withFlow
    ? [["Kund", "Månad", "kWh", "m³"], ...years.flatMap(down)]
    : [
        ["Kund", ...MONTH_NAMES.map((month) => `${capitalised(month.slice(0, 3))} (kWh)`)],
        ...years.map(across),
      ];
  return { rows, origin };
}
