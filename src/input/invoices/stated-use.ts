import { Exact } from "../../engine/exact";
import { cellReader } from "../table/row-unit";
import { cellAt, type Row } from "../table/table";
import { readSignedQuantity } from "../values/numbers";
import { isBlankOrZero } from "../values/text";
import { hasFittingUnit, lineReader, quantityColumn } from "./invoice-lines";
import type { InvoiceRows } from "./invoice-rows";
import type { InvoiceColumns } from "./invoice-table";
import { energyReader } from "./row-figures";

type UseReader = (rows: InvoiceRows["rows"]) => Exact;

function lineUseReader(table: InvoiceColumns): UseReader {
  const [readLines, column] = [lineReader(table), quantityColumn(table)];
  return (rows) =>
    Exact.sum(
      readLines(rows)
        .filter(
          (line) =>
            line.kind === "energy" && hasFittingUnit(line) && !isBlankOrZero(cellAt(line.row, column)),
        )
        .map(({ row, unit, amount }) => {
          const context = { unit, decimalMark: column.decimalMark };
          const { value } = readSignedQuantity(cellAt(row, column), "Förbrukning", "energy", context);
          return amount.isNegative() ? value.abs().negated() : value;
        }),
    );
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
