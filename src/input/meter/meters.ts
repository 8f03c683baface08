import { refusal, type FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import type { Field } from "../fields/field";
import { METER, METER_CUSTOMER, METER_SITE, names } from "../fields/meter";
import type { Column, Row } from "../table/table";
import { isTotalLabel } from "../vocabulary/total-labels";
import type { Cell } from "../values/cell";
import { fold, isBlankOrZero, quote, textOf } from "../values/text";
import { captionsId } from "../vocabulary/meter-words";
import { alternatives } from "./choices";
import type { SeriesTable } from "./series-table";
import { isBareId, namesSerial } from "../vocabulary/meter-words";

/** The rows of one site, or of one meter where the table names no site. */
export interface MeterRows {
  /** As the table gives it; empty if it gives none. */
  readonly id: Cell;
  readonly site?: string;
  readonly customer?: string;
  readonly rows: readonly Row[];
  /** Set if the site's meter number varies, which is a change of meter as long as their times do not overlap. */
  readonly meterColumn?: Column;
}

interface IdColumn {
  readonly column: Column;
  readonly field: Field;
}

interface Group {
  readonly id: Cell;
  readonly rows: Row[];
}

/** Spellings that differ only in case or spaces are one id. A merged cell holds its id in the first row only. */
export function groupRows(rows: readonly Row[], { index }: Column): Group[] {
  const groups = new Map<string, Group>();
  const groupFor = remembering((id: Cell): Group | undefined => {
    const key = fold(textOf(id));
    if (!groups.has(key) && !isTotalLabel(id)) groups.set(key, { id, rows: [] });
    return groups.get(key);
  });
  const leading: Row[] = [];
  let current: Row[] | undefined = leading;
  for (const row of rows) {
    const id = row.cells[index] ?? null;
    // A footnote has its text in the first column and nothing beside it.
    const isNote = (): boolean => row.cells.every((cell, at) => at === index || isBlankOrZero(cell));
    if (!isBlankOrZero(id) && !isNote()) current = groupFor(id)?.rows;
    current?.push(row);
  }
  const [first = { id: "", rows: [] }, ...others] = groups.values();
  return [{ id: first.id, rows: leading.concat(first.rows) }, ...others];
}

/** The site comes first, then the meter, and last the customer. */
function findIdColumns({ freeColumns, chosen, rows, log }: SeriesTable): IdColumn[] {
  const numbersRows = (column: Column): boolean =>
    isBareId(column) && rows.length > 2 && groupRows(rows, column).length > rows.length / 2;
  // A gateway's serial number stands beside the number of each device on it.
  const isSerial = (column: Column): number => Number(namesSerial(column));
  const found = [METER_SITE, METER, METER_CUSTOMER].flatMap((field) => {
    const given = chosen.get(field.name);
    const named = freeColumns.filter((column) => names(column, field) && !numbersRows(column));
    return (given ? [given] : named.sort((a, b) => isSerial(a) - isSerial(b))).map((column) => ({
      column,
      field,
    }));
  });
  for (const { column, field } of found) log.use(column, field);
  return found.filter(({ column }) => rows.some(({ cells }) => !isBlankOrZero(cells[column.index])));
}

function splitRows(rows: readonly Row[], columns: readonly IdColumn[]): MeterRows[] {
  const [lead] = columns;
  const firstIn = (column: Column | undefined): Cell =>
    (column && rows.find(({ cells }) => !isBlankOrZero(cells[column.index]))?.cells[column.index]) ?? "";
  let meterColumn: Column | undefined;
  for (const { column, field } of columns) {
    // The customer of a known site or meter may change.
    if (field === METER_CUSTOMER && lead?.field !== METER_CUSTOMER) continue;
    const groups = groupRows(rows, column);
    if (groups.length < 2) continue;
    if (field === METER && lead?.field === METER_SITE) meterColumn = column;
    else {
      const reordered = [{ column, field }, ...columns.filter((other) => other.column !== column)];
      return groups.flatMap((group) => splitRows(group.rows, reordered));
    }
  }
  const [site, customer] = [false, true].map(
    (isCustomer) =>
      textOf(firstIn(columns.find(({ field }) => (field === METER_CUSTOMER) === isCustomer)?.column)) ||
      undefined,
  );
  return [{ id: firstIn(lead?.column), site, customer, rows, meterColumn }];
}

export const findMeters = (table: SeriesTable): MeterRows[] => splitRows(table.rows, findIdColumns(table));

const severalMeters = (name: string, ids: readonly Cell[]): FjvError =>
  refusal(
    `${name} har flera anläggningar eller mätare: ${alternatives(ids.map(textOf))}. Välj en med val "anläggning=…".`,
    { problem: "ambiguous", field: METER_SITE.name, table: name },
  );

function rowsNamed(table: SeriesTable, columns: readonly IdColumn[], wanted: string): readonly Row[] {
  const key = fold(wanted);
  // A column under an unknown header may hold the id too.
  for (const column of [
    ...columns.map((id) => id.column),
    ...table.freeColumns.filter(({ unit }) => !unit),
  ]) {
    const groups = groupRows(table.rows, column);
    const found = groups.find(({ id }) => fold(textOf(id)) === key);
    if (found && (found.rows.length > 1 || columns.some((id) => id.column === column))) return found.rows;
  }
  const [first] = columns;
  if (!first && table.titleRows.flat().some((cell) => fold(textOf(cell)).includes(key))) return table.rows;
  const remedy = first
    ? `. Välj bland ${alternatives(splitRows(table.rows, columns).map(({ id }) => textOf(id)))}.`
    : ', för tabellen har ingen kolumn Anläggning. Ta bort valet, eller peka ut kolumnen med "kolumn anläggning=".';
  throw refusal(`Val anläggning ${quote(wanted)} finns inte${remedy}`, {
    problem: "missing",
    field: METER_SITE.name,
  });
}

export function findOneMeter(table: SeriesTable, wanted: string | undefined): MeterRows {
  const columns = findIdColumns(table);
  const meters = splitRows(wanted === undefined ? table.rows : rowsNamed(table, columns, wanted), columns);
  if (meters.length === 1) return meters[0] as MeterRows;
  throw severalMeters(
    table.name,
    meters.map(({ id }) => id),
  );
}

/** An export of one meter often names it above the table: after, beside or below a caption. */
export function idAboveTable({ titleRows }: SeriesTable): Cell {
  const ids = titleRows.flatMap((row, at) =>
    row.flatMap((cell, index) => {
      const [caption = "", own] = textOf(cell).split(/: ?/);
      if (!captionsId({ key: fold(caption) })) return [];
      return own || [row[index + 1], titleRows[at + 1]?.[index]].filter((value) => /\d/.test(textOf(value)));
    }),
  );
  return ids[0] ?? "";
}
