import type { Amount } from "../../engine/audit/check-invoice";
import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { formatNumber } from "../../engine/swedish";
import type { VatBasis } from "../../engine/vat";
import { EXTRA } from "../fields/invoice";
import { readFlow } from "../months/year-use";
import { matchField } from "../table/match-field";
import { skipOption } from "../table/refusals";
import { cellReader, type TableCell } from "../table/row-unit";
import { cellAt, type Column, type Row } from "../table/table";
import { requireValue } from "../values/argument";
import type { Cell } from "../values/cell";
import {
  readNonNegative,
  readQuantity,
  readShare,
  readSignedQuantity,
  type Quantity,
} from "../values/numbers";
import { isBlank, isBlankOrZero, quote, textOf } from "../values/text";
import type { Dimension } from "../values/units";
import {
  isBaseEnergy,
  isDebit,
  isDeduction,
  isSideAmount,
  isVatCode,
  isVatRate,
  saysYes,
} from "../vocabulary/invoice-columns";
import { readPeriodUse } from "./delivery";
import type { InvoiceColumns } from "./invoice-table";

export const PEAK_NAME = "spetsenergi";
const SWEDISH_RATE = /^(6|12|25|0,(06|12|25)|\d+ ?%)$/;
const HIGHEST_RATE = Exact.of(25);

function readAmount(row: Row, column: Column | undefined, name: string): Exact {
  const cell = requireValue(cellAt(row, column), name, "Ange beloppet i kronor.");
  return readSignedQuantity(cell, name, "money", column).value;
}

const PAYMENT_TERMS = /\d ?(d|dgr?|dag|dagar|dagars|days?|mån|månad|månader)(?!\p{L})/iu;

/** A column Kredit may also just mark the credit notes, or give the time to pay. */
const isCreditAmount = (cell: Cell): boolean =>
  !isBlankOrZero(cell) && !saysYes(cell) && /\d/.test(textOf(cell)) && !PAYMENT_TERMS.test(textOf(cell));

export const hasBilled = ({ columns: { billed, credit } }: InvoiceColumns, row: Row): boolean =>
  !isBlank(cellAt(row, billed)) || isCreditAmount(cellAt(row, credit));

/** The row's amount. One under Kredit is negative. */
export function readBilled(table: InvoiceColumns, row: Row, name: string): Exact {
  const { billed, credit } = table.columns;
  if (!billed || !credit || !isCreditAmount(cellAt(row, credit))) return readAmount(row, billed, name);
  if (credit.vatBasis && credit.vatBasis !== (billed.vatBasis ?? "inkl"))
    throw refusal(
      `${quote(credit.text)} och ${quote(billed.text)} anges inte båda med moms, eller båda utan. Räkna om den ena och rätta rubriken.`,
      { problem: "ambiguous", column: credit.index + 1 },
    );
  const credited = readAmount(row, credit, credit.text).abs();
  const debited = isBlankOrZero(cellAt(row, billed)) ? Exact.ZERO : readAmount(row, billed, name);
  if (debited.isZero() || isDebit(billed)) return debited.minus(credited);
  // A signed amount beside Debet and Kredit repeats them.
  if (debited.equals(credited.negated())) return debited;
  const option = skipOption(table, credit);
  throw refusal(
    `Raden har belopp under både ${quote(billed.text)} och ${quote(credit.text)}. Ge krediteringen en egen rad, eller ange val "${option}" om kolumnen inte ska räknas.`,
    { problem: "ambiguous", column: credit.index + 1, option },
  );
}

/** The row's VAT rate as a share, where a column gives it as `25`, `25 %` or `0,25`. */
export function vatRateReader({ openColumns, body }: InvoiceColumns): (row: Row) => Exact | undefined {
  // A plain Moms holds rates if it holds nothing else.
  const holdsRates = ({ index }: Column): boolean =>
    body.some((cells) => !isBlankOrZero(cells[index])) &&
    body.every((cells) => isBlankOrZero(cells[index]) || SWEDISH_RATE.test(textOf(cells[index])));
  const column =
    openColumns.find(isVatRate) ??
    openColumns.find((each) => each.isVatAmount && !isVatCode(each) && holdsRates(each));
  const rateIn = remembering((cell: Cell): Exact | undefined => {
    const rate = isBlank(cell) ? undefined : attempt(() => readShare(cell, ""));
    if (!rate || rate instanceof FjvError) return undefined;
    return rate.isPercent || rate.value.isBelow(Exact.ONE) ? rate.value : rate.value.over(Exact.of(100));
  });
  return (row) => column && rateIn(cellAt(row, column));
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
  if (!vat || isVatRate(vat) || isVatCode(vat)) return undefined;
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

/** The use in its own column, as base and peak energy together, or between two readings. */
export function energyReader(table: InvoiceColumns): (row: Row) => Quantity {
  const { energy, energyFrom, energyTo, constant } = table.columns;
  if (!energy && energyFrom && energyTo)
    return (row) => readAdvance(row, [energyFrom, energyTo], "energy", constant);
  const cellIn = cellReader(table, energy as Column, "energy", true);
  const peak = energy && isBaseEnergy(energy) ? table.columns[`:${PEAK_NAME}`] : undefined;
  return (row) => {
    const use = readPeriodUse(cellIn(row));
    if (!peak || isBlankOrZero(cellAt(row, peak))) return use;
    const above = readQuantity(
      cellAt(row, peak),
      peak.text,
      "energy",
      peak.unit ? peak : { ...peak, unit: energy?.unit },
    );
    return { value: use.value.plus(above.value), hasUnit: use.hasUnit };
  };
}

export function readRowFlow(
  { columns: { flowFrom, flowTo } }: InvoiceColumns,
  row: Row,
  flow: TableCell,
): Exact | undefined {
  if (!flowFrom || !flowTo || isBlank(cellAt(row, flowTo))) return readFlow(flow.cell, flow.column);
  return readAdvance(row, [flowFrom, flowTo], "volume").value;
}

export interface ExtraColumn {
  readonly article: string;
  readonly amount: Exact;
  readonly basis?: VatBasis;
}

export const isFeeColumn = (column: Column): boolean => isSideAmount(column) || !!matchField(column, EXTRA);

/** Columns such as `Påminnelseavgift` or `Rabatt`. A table does not say whether its amount includes them. */
export function feeReader({
  openColumns,
  columns,
  log,
  isByLine,
}: InvoiceColumns): (row: Row) => ExtraColumn[] {
  const isRead = ({ index }: Column): boolean =>
    Object.values(columns).some((column) => column?.index === index);
  const fees = openColumns.filter((column) => !isRead(column) && isFeeColumn(column));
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
          amount: isDeduction(column) ? amount.abs().negated() : amount,
          basis: column.vatBasis,
        },
      ];
    });
}
