import type { Amount } from "../../engine/audit/check-invoice";
import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import type { VatBasis } from "../../engine/vat";
import { EXTRA } from "../fields/invoice";
import { readFlow } from "../months/year-use";
import { matchField } from "../table/match-field";
import { cellReader, type TableCell } from "../table/row-unit";
import { cellAt, type Column, type Row } from "../table/table";
import { requireValue } from "../values/argument";
import { readNonNegative, readQuantity, readSignedQuantity, type Quantity } from "../values/numbers";
import { isBlank, isBlankOrZero } from "../values/text";
import type { Dimension } from "../values/units";
import { isVatRate } from "./amount-columns";
import { kindInWords } from "./articles";
import { readPeriodUse } from "./delivery";
import type { InvoiceColumns } from "./invoice-table";

const HIGHEST_RATE = Exact.of(25);

export function readAmount(row: Row, column: Column | undefined, name: string): Exact {
  const cell = requireValue(cellAt(row, column), name, "Ange beloppet i kronor.");
  return readSignedQuantity(cell, name, "money", column).value;
}

/** `Övrigt` is in the billed amount's basis, unless its header states one. */
export function readExtras(
  { columns: { extra } }: InvoiceColumns,
  rows: readonly Row[],
  basis: VatBasis,
): Amount[] {
  const filled = extra ? rows.filter((row) => !isBlankOrZero(cellAt(row, extra))) : [];
  return filled.map((row) => ({ value: readAmount(row, extra, "Övrigt"), basis: extra?.vatBasis ?? basis }));
}

/** The VAT in kronor, where the table gives it beside amounts without it. A rate is not an amount. */
export function readVatAmount({ columns: { vat } }: InvoiceColumns, rows: readonly Row[]): Exact | undefined {
  if (!vat || isVatRate(vat)) return undefined;
  const amounts = rows
    .filter((row) => !isBlankOrZero(cellAt(row, vat)))
    .map((row) => attempt(() => readAmount(row, vat, "")))
    .filter((amount) => amount instanceof Exact);
  // An invoice's lines may each repeat its VAT.
  const sum = amounts.every((amount) => amount.equals(amounts[0] as Exact)) ? amounts[0] : Exact.sum(amounts);
  return sum?.abs().isAbove(HIGHEST_RATE) ? sum : undefined;
}

/** What passed between two readings. One header's unit holds for both. */
function readAdvance(
  row: Row,
  [from, to]: readonly [Column, Column],
  dimension: Dimension,
  constant?: Column,
): Quantity {
  const read = (own: Column, other: Column): Quantity =>
    readQuantity(cellAt(row, own), own.text, dimension, own.unit ? own : { ...own, unit: other.unit });
  const [start, end] = [read(from, to), read(to, from)];
  if (end.value.isBelow(start.value)) {
    throw refusal(
      `Mätarställningen sjunker från ${formatNumber(start.value)} till ${formatNumber(end.value)}, som vid ett mätarbyte. Ange periodens mängd i en egen kolumn, Förbrukning eller Flöde.`,
      { problem: "unlikely", column: to.index + 1 },
    );
  }
  const factor = isBlankOrZero(cellAt(row, constant))
    ? Exact.ONE
    : readNonNegative(cellAt(row, constant), "Mätarkonstant", constant);
  return { value: end.value.minus(start.value).times(factor), hasUnit: start.hasUnit && end.hasUnit };
}

/** The use in its own column, or else between two readings. */
export function energyReader(table: InvoiceColumns): (row: Row) => Quantity {
  const { energy, energyFrom, energyTo, constant } = table.columns;
  if (!energy && energyFrom && energyTo)
    return (row) => readAdvance(row, [energyFrom, energyTo], "energy", constant);
  const cellIn = cellReader(table, energy as Column, "energy", true);
  return (row) => readPeriodUse(cellIn(row));
}

export function readRowFlow(
  { columns: { flowFrom, flowTo } }: InvoiceColumns,
  row: Row,
  flow: TableCell,
): Exact | undefined {
  if (!flowFrom || !flowTo || isBlank(cellAt(row, flowTo))) return readFlow(flow.cell, flow.column);
  return readAdvance(row, [flowFrom, flowTo], "volume").value;
}

const DEDUCTION = /rabatt|avdrag|avgar|^kreditering$|^(tidigare|redan)(deb|fakt)/;
const CORRECTION = /tillagg|korrig|rattelse|avrakning(sbelopp)?$|kompensation/;

export interface ExtraColumn {
  readonly article: string;
  readonly amount: Exact;
  readonly basis?: VatBasis;
}

/** Columns such as `Påminnelseavgift` or `Rabatt`. A table does not say whether its amount includes them. */
export function feeReader({
  openColumns,
  columns,
  log,
  isByLine,
}: InvoiceColumns): (row: Row) => ExtraColumn[] {
  const isRead = ({ index }: Column): boolean =>
    Object.values(columns).some((column) => column?.index === index);
  const fees = openColumns.filter(
    (column) =>
      !isRead(column) &&
      (column.unit?.dimension ?? "money") === "money" &&
      !column.qualifiers.includes("percent") &&
      (DEDUCTION.test(column.name) ||
        matchField(column, EXTRA) ||
        CORRECTION.test(column.name) ||
        (["fee", "foreign"].includes(kindInWords(column.text)) &&
          /avg|ranta|belopp|kostnad|kr$/.test(column.key))),
  );
  for (const column of fees)
    log.skip(
      column,
      isByLine
        ? "Räknas inte, men nämns under Orsak."
        : "Räknas som Övrigt på de fakturor där beloppet då stämmer.",
    );
  return (row) =>
    fees.flatMap((column) => {
      const amount = attempt(() => readAmount(row, column, column.text));
      if (amount instanceof FjvError || amount.isZero()) return [];
      return [
        {
          article: column.text,
          amount: DEDUCTION.test(column.name) ? amount.abs().negated() : amount,
          basis: column.vatBasis,
        },
      ];
    });
}
