import { monthOfYearOf } from "../../engine/calendar";
import type { Side } from "../../engine/change/side";
import { FjvError, refusal, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { monthLabel } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import { CAPACITY, FLOW } from "../../input/fields/quantities";
import { measureReader, namedFields } from "../../input/measures/read-measures";
import { forEachInRow, type MonthEntry } from "../../input/months/month-entries";
import { leastKilowatts, readGivenCapacity } from "../../input/months/month-figures";
import { readMonths } from "../../input/months/read-months";
import { readTwelveMonths } from "../../input/months/twelve-months";
import { readFlow, USE_TABLE } from "../../input/months/year-use";
import type { TableChoices } from "../../input/table/choices";
import type { Argument } from "../../input/values/cell";
import { readQuantity, type Quantity } from "../../input/values/numbers";
import type { Options } from "../../input/values/options";
import { refuseLikelyMWhMonth } from "../../input/values/slips";
import { fold, isBlankOrZero } from "../../input/values/text";

export interface SideContext {
  readonly list: PriceList;
  /** Those whose measures the table may hold. */
  readonly lists: readonly PriceList[];
  readonly options: Options<string>;
  readonly yearlyUse?: Exact;
  readonly allowZeros: boolean;
}

export interface ReadSide extends Side {
  /** Whether the use states its unit. */
  readonly hasUnit: boolean;
}

function refuseOddMonths(entries: readonly MonthEntry[], name: string): void {
  const incomplete = entries.find(({ isIncomplete }) => isIncomplete);
  if (incomplete) {
    throw refusal(
      `${name}: ${monthLabel(incomplete.month)} är ofullständig. Ta bort månaden ur båda tabellerna, eller fyll i den.`,
      { table: name, row: incomplete.row.number },
    );
  }
  if (new Set(entries.map(({ month }) => monthOfYearOf(month))).size === entries.length) return;
  throw refusal(
    `${name} har ${entries.length} månader, från mer än ett år. Ange högst tolv månader, och varje kalendermånad en gång.`,
    { table: name },
  );
}

/** A dated month table. A column wins over `val`, where one flow is the whole period's. */
export function readSide(
  argument: Argument,
  name: string,
  context: SideContext,
  choices: TableChoices,
): ReadSide {
  const { list, options, yearlyUse, allowZeros } = context;
  const fields = [...namedFields(context.lists), ...(USE_TABLE.optional ?? [])];
  const table = readMonths(argument, { ...USE_TABLE, name, optional: fields, needsYears: true }, choices);
  const entries = table.entries.toSorted((a, b) => a.month - b.month);
  refuseOddMonths(entries, name);

  const [capacityIn, flowIn] = [table.figure(CAPACITY), table.figure(FLOW)];
  const read: { month: number; use: Quantity; given: ReturnType<typeof readGivenCapacity>; flow?: Exact }[] =
    [];
  forEachInRow(
    table.table,
    entries,
    ({ row }) => row,
    (entry) => {
      const [own, flow] = [capacityIn?.(entry), flowIn?.(entry)];
      const given = readGivenCapacity(
        own && !isBlankOrZero(own.cell) ? own : { cell: options.effekt ?? null, column: undefined },
      );
      const use = readQuantity(entry.value.cell, "Förbrukning", "energy", {
        ...entry.value.column,
        isMonthly: true,
      });
      refuseLikelyMWhMonth(use, leastKilowatts(given, list.capacityRule.unit), yearlyUse, "enhet=MWh");
      read.push({ month: entry.month, use, given, flow: flow && readFlow(flow.cell, flow.column) });
    },
  );

  const stated = new Set(read.flatMap(({ given }) => (given.capacity ? [!!given.capacityHasUnit] : [])));
  if (stated.size > 1 && list.capacityRule.unit !== "kW")
    throw new FjvError(
      `${name}: effekt har enhet bara i vissa månader. Skriv enheten i rubriken eller efter alla tal.`,
    );
  const capacityHasUnit = stated.has(true);
  if (entries.length === 12 && entries.at(-1)?.month === (entries[0]?.month ?? 0) + 11) {
    const values = entries
      .toSorted((a, b) => monthOfYearOf(a.month) - monthOfYearOf(b.month))
      .map(({ value }) => value);
    const year = {
      cells: values.map(({ cell }) => cell),
      columns: values.map(({ column }) => column),
      firstMonth: entries[0]?.month,
    };
    within(name, () =>
      readTwelveMonths(year, leastKilowatts(read[0]?.given ?? {}, list.capacityRule.unit), allowZeros),
    );
  }

  const total = Exact.sum(read.map(({ use }) => use.value));
  const flowPerKWh = total.isZero()
    ? undefined
    : readFlow(options.flöde ?? options["m³"] ?? null)?.over(total);
  const measures = measureReader(options)((measure, month) => {
    const field = fields.find((candidate) => fold(candidate.name) === fold(measure));
    const entry = entries.find((candidate) => monthOfYearOf(candidate.month) === month);
    const value = field && entry && table.figure(field)?.(entry);
    return value && { ...value, isMonthly: true };
  });
  return {
    months: read.map(({ month, use, given, flow }) => ({
      month,
      energy: use.value,
      capacity: given.capacity,
      flow: flow ?? flowPerKWh?.times(use.value),
    })),
    capacityHasUnit,
    measures,
    hasUnit: read.some(({ use }) => use.hasUnit),
  };
}
