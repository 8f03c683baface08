import { FjvError } from "../../engine/error";
import { findCustomerTable } from "../../input/customers/customer-table";
import type { Field } from "../../input/fields/field";
import { MEASURES } from "../../input/fields/measures";
import { namedFields } from "../../input/measures/read-measures";
import { accountReader } from "../../input/table/accounts";
import { cellAt, type Column, type Row } from "../../input/table/table";
import type { Cell } from "../../input/values/cell";
import { isBlank, textOf } from "../../input/values/text";
import type { Figures } from "../shared/needs";
import { ownLists, readChoices, readCustomerRows } from "../networks/customer-rows";
import type { NamedList } from "../networks/find-list";
import type { ListShelf } from "../price-lists/list-shelf";
import type { TableSource } from "../sheets/sources";

/** A building as its table gives it. */
export interface Building {
  readonly name: string;
  /** The columns, from 0, that the name is made of. */
  readonly nameColumns: readonly number[];
  /** One, or one for each month. */
  readonly rows: readonly [Row, ...Row[]];
  /** What it says under Prislista, and the list that this names. */
  readonly listName: string;
  readonly list?: NamedList;
}

export interface BuildingTable {
  readonly source: TableSource;
  readonly buildings: readonly Building[];
  readonly headerRow: number;
  /** The column of `prislista`, `effekt`, `flöde` or a measure. */
  readonly columnOf: (name: string) => Column | undefined;
}

/** What the user has given for one building in the pane. It wins over the table. */
export interface BuildingEdit {
  readonly listKey?: string;
  readonly figures?: Figures;
}

export interface CellEdit {
  readonly building: Building;
  readonly name: string;
  /** For a column that the table lacks. */
  readonly header: string;
  readonly cell: Cell;
}

export function readBuildings(source: TableSource, shelf: ListShelf): BuildingTable {
  const { table, listName, listOf } = readCustomerRows(source, shelf);
  const { columns, headerRow, optionalColumn } = findCustomerTable(
    source.rows,
    true,
    readChoices(source, shelf),
  );
  const accountOf = accountReader(columns);
  const buildings: Building[] = [];
  const rowsByAccount = new Map<string, Row[]>();
  let account = "";
  for (const row of table.rows) {
    if (row.kind !== "data" && row.kind !== "joined") continue;
    // A merged cell names the building on its first row only.
    account = accountOf(row) || account;
    if (row.kind === "joined") rowsByAccount.get(account)?.push(row);
    else {
      const rows: [Row] = [row];
      const named = [columns.customer, columns.site].flatMap((column) =>
        column && textOf(cellAt(row, column)) ? [column] : [],
      );
      rowsByAccount.set(account, rows);
      buildings.push({
        name: named.map((column) => textOf(cellAt(row, column))).join(", ") || `Rad ${row.number}`,
        nameColumns: named.map(({ index }) => index),
        rows,
        listName: listName(row),
        list: listOf(row),
      });
    }
  }
  if (buildings.length === 0)
    throw new FjvError("Tabellen har inga fastigheter. Hämta en tabell med en rad per fastighet.");
  const fields: readonly Field[] = [...namedFields(ownLists(shelf)), ...Object.values(MEASURES)];
  const own: Readonly<Record<string, Column | undefined>> = {
    prislista: columns.list,
    effekt: columns.capacity,
    flöde: columns.flow,
  };
  const columnOf = (name: string): Column | undefined => {
    const field = fields.find((each) => each.name === name);
    return field ? optionalColumn(field) : own[name];
  };
  return { source, buildings, headerRow, columnOf };
}

/** What the table has for a building's figure; empty if nothing. */
export function figureInTable({ columnOf }: BuildingTable, { rows }: Building, name: string): string {
  const texts = new Set(
    rows
      .map((row) => cellAt(row, columnOf(name)))
      .filter((cell) => !isBlank(cell))
      .map(textOf),
  );
  return texts.size > 1 ? "Per månad" : [...texts].join("");
}

/** A copy of the table with these cells written in, or the table itself if there are none. */
export function withEdits(
  { source, headerRow, columnOf }: BuildingTable,
  edits: readonly CellEdit[],
): TableSource {
  if (edits.length === 0) return source;
  const width = source.rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const added = [...new Set(edits.filter(({ name }) => !columnOf(name)).map(({ header }) => header))];
  const rows = source.rows.map((cells, index) => [
    ...Array.from({ length: width }, (_, column) => cells[column] ?? ""),
    ...added.map((header): Cell => (index + 1 === headerRow ? header : "")),
  ]);
  for (const { building, name, header, cell } of edits) {
    const column = columnOf(name)?.index ?? width + added.indexOf(header);
    for (const { number } of building.rows) rows[number - 1]?.splice(column, 1, cell);
  }
  return { rows, origin: source.origin, options: source.options };
}
