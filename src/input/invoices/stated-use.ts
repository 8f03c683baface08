import { Exact } from "../../engine/exact";
import { cellReader } from "../table/row-unit";
import { cellAt, type Row } from "../table/table";
import { readSignedQuantity } from "../values/numbers";
import { isBlankOrZero } from "../values/text";
import { lineReader } from "./invoice-lines";
import type { InvoiceRows } from "./invoice-rows";
import type { InvoiceColumns } from "./invoice-table";
import { secondaryEnergyLines, useOnLine } from "./line-use";
import { energyReader } from "./row-figures";

type UseReader = (rows: InvoiceRows["rows"]) => Exact;

function lineUseReader(table: InvoiceColumns): UseReader {
  const readLines = lineReader(table);
  return (rows) => {
    const lines = readLines(rows);
    const secondary = secondaryEnergyLines(table, lines);
    return Exact.sum(lines.flatMap((line) => (!secondary.includes(line) && useOnLine(table, line)) || []));
  };
}

/** An invoice's kWh with their sign, and 0 if it states none. It tells a credit note or a correction from an invoice. */
export function statedUseReader(table: InvoiceColumns): UseReader {
  if (table.isByLine) return lineUseReader(table);
  const { energy, energyTo } = table.columns;
  const betweenReadings = energyReader(table);
  const cellIn = energy && cellReader(table, energy, "energy", true);
  const read = (row: Row): Exact => {
    if (!cellIn) return betweenReadings(row).value;
    const { cell, column } = cellIn(row);
    return readSignedQuantity(cell, "Förbrukning", "energy", column).value;
  };
  return ([row]) => (isBlankOrZero(cellAt(row, energy ?? energyTo)) ? Exact.ZERO : read(row));
}
