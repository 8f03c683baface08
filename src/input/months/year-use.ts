import { spreadUse, type YearFlow, type YearUse } from "../../engine/billing/year-use";
import type { Month } from "../../engine/calendar";
import type { CapacityUnit } from "../../engine/capacity/rule";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import type { Note } from "../../engine/note";
import { remembering } from "../../engine/remembering";
import { monthLabel } from "../../engine/swedish";
import { qualifiedAs, type Field } from "../fields/field";
import { MEASURES } from "../fields/measures";
import { CAPACITY, FLOW, USE_OR_CORRECTED } from "../fields/quantities";
import type { TableChoices } from "../table/choices";
import type { TableCell } from "../table/row-unit";
import { isAbsent, isSingle, rangeOf, requireValue, singleCell, vectorOf } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { readQuantity, type NumberContext } from "../values/numbers";
import { refuseLikelyThousands, refuseLikelyMWh, refuseTooFewHours } from "../values/slips";
import { isBlank, quote } from "../values/text";
import { hasYear, type MonthEntry, type MonthTable, type MonthTableSpec } from "./month-entries";
import {
  leastKilowatts,
  readMonthlyCapacity,
  readMonthlyFlow,
  type CellLookup,
  type GivenCapacity,
} from "./month-figures";
import { readMonths } from "./read-months";
import { pickYear, readTwelveMonths, zeroUse } from "./twelve-months";
import { contentsCheck, DAYS_A_YEAR } from "../table/contents";

export interface YearSettings {
  readonly winterShare?: Exact;
  readonly allowZeros: boolean;
}

/** The argument `förbrukning`. What a month table holds beside the use is read only when it is asked for. */
export interface YearFigures {
  /** `given` is the effekt that the slips compare the use with, and `unit` the list's. */
  readonly use: (given: GivenCapacity, unit?: CapacityUnit) => YearUse;
  readonly capacity: () => GivenCapacity;
  readonly flow: () => YearFlow | undefined;
  /** Set for a table. */
  readonly cellFor?: CellLookup;
  /** What was assumed in reading the table. */
  readonly notes: readonly Note[];
}

interface Twelve {
  readonly values: readonly TableCell[];
  readonly firstMonth?: Month;
  readonly table?: MonthTable;
  readonly months?: readonly MonthEntry[];
}

export const USE_TABLE: MonthTableSpec = {
  name: "Förbrukning",
  wanted: "Månad och kWh",
  value: qualifiedAs(USE_OR_CORRECTED, { estimated: "second", forecast: "second" }),
  optional: [FLOW, CAPACITY, ...Object.values(MEASURES)],
};
const FLOW_TABLE: MonthTableSpec = { name: "Flöde", wanted: "Månad och m³", value: FLOW };

export function readYearlyTotal(
  cell: Cell,
  name: string,
  capacity: Exact | undefined,
  allowZeros: boolean,
  column?: NumberContext,
  remedy?: string,
): Exact {
  const total = readQuantity(requireValue(cell, name, "Ange årets kWh."), name, "energy", column);
  if (cell === 0 && !allowZeros) throw zeroUse(name);
  if (typeof cell === "string") refuseLikelyThousands(total.value, [cell]);
  if (cell !== 0) refuseLikelyMWh(total, name, remedy);
  refuseTooFewHours(total, capacity, name, remedy);
  return total.value;
}

function readTwelve(
  argument: Argument,
  spec: MonthTableSpec,
  choices?: TableChoices,
  column?: NumberContext,
): Twelve {
  const cells = vectorOf(argument);
  if (cells?.length === 12) return { values: cells.map((cell) => ({ cell, column })) };
  const range = rangeOf(argument);
  const isTable = range.some(
    (row) => row.length === 2 || row.some((cell) => typeof cell === "string" && !isBlank(cell)),
  );
  if (cells || !isTable) {
    throw new FjvError(
      `${spec.name} har ${range.length * (range[0]?.length ?? 0)} celler. Ange ett tal, tolv månader från januari eller en tabell med ${spec.wanted}. Många kunder räknas med FJV.PORTFOLJ.`,
    );
  }
  const table = readMonths(range, spec, choices);
  const { months, first } = pickYear(table.entries, spec.name);
  return {
    values: months.map(({ value }) => value),
    firstMonth: hasYear(first) ? first : undefined,
    table,
    months,
  };
}

function refuseWinterShare({ winterShare }: YearSettings): void {
  if (!winterShare) return;
  throw new FjvError(
    "Val vinterandel fördelar ett årsvärde, men förbrukningen är redan angiven per månad. Ta bort valet.",
  );
}

/** One number, twelve cells, or a table of month and kWh. `enhet=` holds for a bare number too. */
export function readYearFigures(
  argument: Argument,
  settings: YearSettings,
  choices?: TableChoices,
): YearFigures {
  const { winterShare, allowZeros } = settings;
  const bare = { unit: choices?.energyUnit };
  const twelve = isSingle(argument) ? undefined : readTwelve(argument, USE_TABLE, choices, bare);
  const cellsOf = remembering((field: Field): TableCell[] | undefined => {
    const read = twelve?.table?.figure(field);
    return read && twelve?.months?.map(read);
  });
  const cellFor: CellLookup = (field, month = 0) => {
    const found = cellsOf(field)?.[month];
    return found && { ...found, isMonthly: true };
  };
  return {
    use: (given, unit = "kW") => {
      const capacity = leastKilowatts(given, unit);
      if (!twelve)
        return spreadUse(
          readYearlyTotal(singleCell(argument, ""), "Förbrukning", capacity, allowZeros, bare),
          winterShare,
        );
      const { values, firstMonth } = twelve;
      const cells = {
        cells: values.map(({ cell }) => cell),
        columns: values.map(({ column }) => column),
        firstMonth,
      };
      const use = readTwelveMonths(cells, capacity, allowZeros);
      refuseWinterShare(settings);
      const check = twelve.table && contentsCheck(twelve.table.table, twelve.table.valueColumn);
      check?.year(use.months);
      check?.hours(use.total, capacity, DAYS_A_YEAR);
      return use;
    },
    capacity: () => readMonthlyCapacity(cellsOf(CAPACITY) ?? []),
    flow: () => {
      const flow = readMonthlyFlow(cellsOf(FLOW) ?? []);
      return flow.some(Boolean) ? flow : undefined;
    },
    cellFor: twelve?.table && cellFor,
    notes: twelve?.table?.table.log.notes ?? [],
  };
}

export function readFlow(cell: Cell, column?: NumberContext): Exact | undefined {
  if (typeof cell === "boolean" || (typeof cell === "string" && /^(in|ex)kl/i.test(cell))) {
    throw new FjvError(
      `Flöde ${quote(cell)} ser ut att vara moms, som är ett senare argument. Lämna flöde tomt, med ett semikolon till.`,
    );
  }
  return isBlank(cell) ? undefined : readQuantity(cell, "Flöde", "volume", column).value;
}

export function readYearFlow(argument: Argument, use: YearUse, choices?: TableChoices): YearFlow | undefined {
  if (isAbsent(argument)) return undefined;
  if (isSingle(argument)) return readFlow(singleCell(argument, ""));
  const { values, firstMonth } = readTwelve(argument, FLOW_TABLE, choices);
  if (firstMonth && use.firstMonth && firstMonth !== use.firstMonth) {
    throw new FjvError(
      `Flöde börjar ${monthLabel(firstMonth)} men förbrukningen ${monthLabel(use.firstMonth)}. Ange samma tolv månader.`,
    );
  }
  return readMonthlyFlow(values);
}
