import type { EstimatedMonth } from "../../engine/cost/settlement";
import { FjvError, within } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { counted, monthLabel } from "../../engine/swedish";
import { vectorOf } from "../argument";
import type { Argument } from "../cell";
import { readQuantity } from "../numbers";
import { ENERGY_COLUMN } from "./columns";
import { readMonthTable, requireYears, type MonthRow } from "./month-table";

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

/** One number for the months together, a cell for each, or a table of month and kWh. */
export function readActuals(argument: Argument, estimates: readonly EstimatedMonth[]): Exact | Exact[] {
  const cells = vectorOf(argument);
  if (cells?.length === 1) return readQuantity(cells[0], "Verkligt", "energy").value;
  if (cells && cells.length !== estimates.length) {
    const months = counted(estimates.length, "månad", "månader");
    throw new FjvError(
      `Verkligt har ${cells.length} värden, men preliminärt har ${months}. Ange en summa, eller ett värde per månad.`,
    );
  }
  const rows = cells ? [] : readUseTable(argument, "Verkligt", /^(verklig|avlast|faktisk)t?(forbrukning)?$/);
  return estimates.map(({ month }, index) => {
    const name = `Verkligt för ${monthLabel(month)}`;
    if (cells) return readQuantity(cells[index], name, "energy").value;
    const row = rows.find((candidate) => candidate.month === month && !candidate.isIncomplete);
    if (!row) throw new FjvError(`${name} saknas eller är ofullständigt. Fyll i månaden.`);
    return useIn(row, "Verkligt");
  });
}
