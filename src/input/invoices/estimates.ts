import type { EstimatedMonth } from "../../engine/billing/settlement";
import { FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { counted, monthLabel } from "../../engine/swedish";
import { vectorOf } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { readQuantity } from "../values/numbers";
import { quote } from "../values/text";
import { ENERGY_COLUMN } from "../table/columns";
import { readMonthTable, requireYears, type MonthRow } from "../months/month-table";

const LIKELY_MWH_FACTOR = Exact.of(200);

function readUseTable(argument: Argument, name: string, ownNames: RegExp): MonthRow<"use">[] {
  const use = {
    ...ENERGY_COLUMN,
    matches: (header: { name: string }) => ownNames.test(header.name),
  };
  const rows = readMonthTable(argument, { name, columns: { use }, wanted: "Månad och kWh" });
  requireYears(rows, name);
  return rows;
}

const useIn = ({ row, values: { use } }: MonthRow<"use">, name: string): Exact =>
  within(`${name}, rad ${row}`, () => readQuantity(use.cell, "Förbrukning", "energy", use.column).value);

export function readEstimates(argument: Argument): EstimatedMonth[] {
  const rows = readUseTable(argument, "Preliminärt", /^(preliminar|beraknad|uppskattad)t?(forbrukning)?$/);
  return rows.map((row) => ({ month: row.month, estimated: useIn(row, "Preliminärt") }));
}

function readActual(cell: Cell | undefined, name: string, estimated: Exact): Exact {
  const { value, hasUnit } = readQuantity(cell, name, "energy");
  if (hasUnit || !value.times(LIKELY_MWH_FACTOR).isBelow(estimated)) return value;
  throw new FjvError(
    value.isZero()
      ? `${name} är 0 eller tomt. Fyll i avlästa kWh, eller skriv "0 kWh" om 0 stämmer.`
      : `${name} ${quote(cell)} är mycket lägre än det preliminära och ser ut att vara MWh. Skriv ut enheten, kWh eller MWh.`,
  );
}

/** One number for the months together, a cell for each, or a table of month and kWh. */
export function readActuals(argument: Argument, estimates: readonly EstimatedMonth[]): Exact | Exact[] {
  const cells = vectorOf(argument);
  if (cells?.length === 1)
    return readActual(cells[0], "Verkligt", Exact.sum(estimates.map(({ estimated }) => estimated)));
  if (cells && cells.length !== estimates.length) {
    const months = counted(estimates.length, "månad", "månader");
    throw new FjvError(
      `Verkligt har ${cells.length} värden, men preliminärt har ${months}. Ange en summa, eller ett värde per månad.`,
    );
  }
  const rows = cells ? [] : readUseTable(argument, "Verkligt", /^(verklig|avlast|faktisk)t?(forbrukning)?$/);
  return estimates.map(({ month, estimated }, index) => {
    const name = `Verkligt för ${monthLabel(month)}`;
    // One month can well be without use, and the result shows it.
    if (cells) return cells[index] === 0 ? Exact.ZERO : readActual(cells[index], name, estimated);
    const row = rows.find((candidate) => candidate.month === month && !candidate.isIncomplete);
    if (!row) throw new FjvError(`${name} saknas eller är ofullständigt. Fyll i månaden.`);
    return useIn(row, "Verkligt");
  });
}
