import { spreadReading } from "../../engine/billing/settlement";
import { monthOfYearOf, type Month } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { counted, formatNumber, monthLabel, monthName } from "../../engine/swedish";
import { qualifiedAs, type Field } from "../fields/field";
import { MEASURES } from "../fields/measures";
import { FLOW, USE } from "../fields/quantities";
import type { MeasureCells } from "../measures/read-measures";
import type { MonthEntry, MonthTable } from "../months/month-entries";
import { readMonths } from "../months/read-months";
import { checkRising } from "../months/rising";
import type { TableChoices } from "../table/choices";
import { matchField } from "../table/match-field";
import { inRow, type Column } from "../table/table";
import { vectorOf } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { readQuantity, type Quantity } from "../values/numbers";
import { isBlank, isBlankOrZero } from "../values/text";
import { namesEstimatedUse, namesReadUse } from "../vocabulary/invoice-columns";

/** One side of a settlement, with a value for each estimated month. */
export interface SideFigures {
  readonly name: string;
  readonly energy: readonly Quantity[];
  readonly flow?: readonly (Exact | undefined)[];
  readonly measureCells?: MeasureCells;
}

interface Side {
  readonly name: string;
  readonly use: Field;
  /** Claims only a column that is named after the side. */
  readonly ownUse: Field;
  readonly flow: Field;
}

const LIKELY_MWH_FACTOR = Exact.of(200);
const MEASURE_FIELDS: Readonly<Record<string, Field>> = MEASURES;

/** One table may hold both sides, so each prefers the column that is named after it. */
function side(name: string, matches: Field["matches"], verdicts: Field["qualified"]): Side {
  const use = { ...qualifiedAs(USE, verdicts), matches };
  return {
    name,
    use,
    ownUse: { ...use, names: [], namesWithUnit: [], fallbacks: [] },
    flow: qualifiedAs(FLOW, verdicts),
  };
}

const ESTIMATED = side("Preliminärt", namesEstimatedUse, {
  estimated: "same",
  measured: "second",
});
const ACTUAL = side("Verkligt", namesReadUse, {
  estimated: "ask",
  measured: "same",
});

function openSide(
  argument: Argument,
  { name, use, ownUse, flow }: Side,
  choices: TableChoices,
): ReturnType<typeof readMonths> {
  const optional = [flow, ...Object.values(MEASURE_FIELDS)];
  // One table may hold both sides, and the other side reads its own column.
  const examines = (column: Column): boolean =>
    [ESTIMATED, ACTUAL].some((each) => matchField(column, each.use));
  const open = (value: Field, own: TableChoices): ReturnType<typeof readMonths> =>
    readMonths(argument, { name, wanted: "Månad och kWh", value, optional, needsYears: true, examines }, own);
  const hasOwn = !(
    attempt(() => open(ownUse, { ...choices, log: undefined, doubts: undefined })) instanceof FjvError
  );
  return open(hasOwn ? ownUse : use, choices);
}

function measureCells({ table, figure }: MonthTable, entries: readonly MonthEntry[]): MeasureCells {
  const inOrder = entries.toSorted((a, b) => a.month - b.month);
  return (name, monthOfYear) => {
    const field = MEASURE_FIELDS[name];
    const read = field && figure(field);
    const [entry, twin] = inOrder.filter(({ month }) => monthOfYearOf(month) === monthOfYear);
    if (!read || !entry) return undefined;
    if (!twin) return { ...read(entry), isMonthly: true };
    throw new FjvError(
      `${table.name} har ${name} för ${monthName(monthOfYear)} i två år. Räkna av högst tolv månader i taget.`,
    );
  };
}

function readSide(months: MonthTable, entries: readonly MonthEntry[], { name, flow }: Side): SideFigures {
  const { table } = months;
  const flowIn = months.figure(flow);
  const readFlow = (entry: MonthEntry): Exact | undefined => {
    const { cell, column } = flowIn?.(entry) ?? {};
    return isBlank(cell)
      ? undefined
      : inRow(table, entry.row, () => readQuantity(cell, "Flöde", "volume", column).value);
  };
  const energy = entries.map(({ row, value }) =>
    inRow(table, row, () => readQuantity(value.cell, "Förbrukning", "energy", value.column)),
  );
  const inOrder = energy
    .map(({ value }, at) => ({ value, month: entries[at]?.month ?? 0 }))
    .sort((a, b) => a.month - b.month)
    .map(({ value }) => value);
  checkRising(inOrder, sumOf(energy).hasUnit, name);
  return {
    name,
    energy,
    flow: entries.some((entry) => !isBlankOrZero(flowIn?.(entry).cell)) ? entries.map(readFlow) : undefined,
    measureCells: measureCells(months, entries),
  };
}

export function readEstimates(
  argument: Argument,
  choices: TableChoices,
): SideFigures & { readonly months: Month[] } {
  const table = openSide(argument, ESTIMATED, choices);
  return { ...readSide(table, table.entries, ESTIMATED), months: table.entries.map(({ month }) => month) };
}

const sumOf = (quantities: readonly Quantity[]): Quantity => ({
  value: Exact.sum(quantities.map(({ value }) => value)),
  hasUnit: quantities.some(({ hasUnit }) => hasUnit),
});

function refuseFarBelow(name: string, { value, hasUnit }: Quantity, other: Exact): void {
  if (hasUnit || !value.times(LIKELY_MWH_FACTOR).isBelow(other)) return;
  throw refusal(
    value.isZero()
      ? `${name} är 0 eller tomt. Fyll i avlästa kWh, eller skriv "0 kWh" om 0 stämmer.`
      : `${name} är ${formatNumber(value)}, mot ${formatNumber(other)} kWh på andra sidan, och ser ut att vara MWh. Skriv ut enheten, kWh eller MWh, i rubriken eller efter talet.`,
    { problem: "unlikely", field: USE.name },
  );
}

function readActualCells(
  cells: readonly Cell[],
  months: readonly Month[],
  estimates: readonly Quantity[],
): Quantity[] {
  if (cells.length === 1) {
    const reading = readQuantity(cells[0], ACTUAL.name, "energy");
    const spread = spreadReading(
      reading.value,
      estimates.map(({ value }) => value),
    );
    return spread.map((value) => ({ value, hasUnit: reading.hasUnit }));
  }
  if (cells.length !== months.length) {
    throw new FjvError(
      `Verkligt har ${cells.length} värden, men preliminärt har ${counted(months.length, "månad", "månader")}. Ange en summa, eller ett värde per månad.`,
    );
  }
  return months.map((month, at) => {
    const name = `Verkligt för ${monthLabel(month)}`;
    const reading = readQuantity(cells[at], name, "energy");
    // One month can well be without use, and the result shows it.
    if (cells[at] !== 0) refuseFarBelow(name, reading, estimates[at]?.value ?? Exact.ZERO);
    return reading;
  });
}

function readActualTable(argument: Argument, months: readonly Month[], choices: TableChoices): SideFigures {
  const table = openSide(argument, ACTUAL, choices);
  const entries = months.map((month) => {
    const entry = table.entries.find((candidate) => candidate.month === month && !candidate.isIncomplete);
    if (entry) return entry;
    throw new FjvError(`Verkligt för ${monthLabel(month)} saknas eller är ofullständigt. Fyll i månaden.`);
  });
  return readSide(table, entries, ACTUAL);
}

/** One number for the months together, a cell for each, or a table of month and kWh. */
export function readActuals(
  argument: Argument,
  estimates: ReturnType<typeof readEstimates>,
  choices: TableChoices,
): SideFigures {
  const cells = vectorOf(argument);
  const actual = cells
    ? { name: ACTUAL.name, energy: readActualCells(cells, estimates.months, estimates.energy) }
    : readActualTable(argument, estimates.months, choices);
  const [billed, read] = [sumOf(estimates.energy), sumOf(actual.energy)];
  refuseFarBelow(ACTUAL.name, read, billed.value);
  // Months may well have been billed without any use.
  if (!billed.value.isZero()) refuseFarBelow(ESTIMATED.name, billed, read.value);
  return actual;
}
