import { attempt, FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { listsAtHand } from "../../functions/shared/list-range";
import type { PickedList } from "../../functions/shared/pick-tariff";
import { rowLists } from "../../functions/shared/row-lists";
import { findCustomerTable, type CustomerColumns } from "../../input/customers/customer-table";
import { readCustomers, type CustomerTable } from "../../input/customers/customers";
import {
  BUILDING,
  CATEGORY,
  CUSTOMER,
  CUSTOMER_NUMBER,
  CUSTOMER_TYPE,
  PRICE_LIST,
  SITE,
} from "../../input/fields/identities";
import { MEASURES } from "../../input/fields/measures";
import { namedFields } from "../../input/measures/read-measures";
import { yearOptionsOf } from "../../input/months/year-options";
import { accountReader } from "../../input/table/accounts";
import { readTableChoices, TABLE_OPTIONS } from "../../input/table/choices";
import { cellAt, type Column, type Row } from "../../input/table/table";
import type { Argument } from "../../input/values/cell";
import { readNumber } from "../../input/values/numbers";
import { readOptions } from "../../input/values/options";
import { isBlankOrZero, textOf } from "../../input/values/text";
import { says } from "../../input/vocabulary/header";
import type { ChosenList, ListShelf } from "../price-lists/list-shelf";
import { failureOf } from "../shared/faults";
import { listArgument, type TableSource } from "../sheets/sources";
import { columnOfField, readingOf } from "../workbook/table-reading";

export interface Building {
  readonly name: string;
  /** One, or one for each month. */
  readonly rows: readonly [Row, ...Row[]];
  /** Its place among the rows below the header, as in a function's result. */
  readonly index: number;
  /** What it says under Prislista; empty if nothing. */
  readonly listName: string;
  /** As the functions find it. */
  readonly list: PickedList | FjvError;
  readonly area?: Exact;
}

/** The workbook's buildings, as the analyst's jobs see them. */
export interface Buildings {
  readonly source: TableSource;
  /** The functions' `prislista`. Absent where the rows name built-in lists. */
  readonly lists?: string | TableSource;
  readonly table: CustomerTable;
  readonly layout: CustomerColumns;
  readonly all: readonly Building[];
  readonly nameColumn?: Column;
  readonly areaColumn?: Column;
  /** Those that describe a building and that no price depends on, such as Kostnadsställe, with its ids and list. */
  readonly ownColumns: readonly Column[];
}

const LABELS = [CUSTOMER, CUSTOMER_NUMBER, SITE, BUILDING, PRICE_LIST, CATEGORY, CUSTOMER_TYPE];

export const listsArgument = ({ lists }: Pick<Buildings, "lists">): Argument =>
  lists ? listArgument(lists) : null;

export const namesLists = (source: TableSource): boolean =>
  columnOfField(readingOf("customers", source), PRICE_LIST) !== undefined;

export const textIn = ({ rows }: Building, column: Column | undefined): string =>
  textOf(cellAt(rows[0], column));

export const distinctIn = (all: readonly Pick<Building, "rows">[], column: Column): number =>
  new Set(all.map(({ rows }) => textOf(cellAt(rows[0], column)).toLowerCase())).size;

function groupByBuilding(
  { rows }: CustomerTable,
  { columns }: CustomerColumns,
): Pick<Building, "rows" | "index">[] {
  const accountOf = accountReader(columns);
  const rowsByAccount = new Map<string, Row[]>();
  let account = "";
  return rows.flatMap((row, index) => {
    if (row.kind !== "data" && row.kind !== "joined") return [];
    // A merged cell names the building on its first row only.
    account = accountOf(row) || account;
    if (row.kind === "joined") {
      rowsByAccount.get(account)?.push(row);
      return [];
    }
    const own: [Row] = [row];
    rowsByAccount.set(account, own);
    return [{ rows: own, index }];
  });
}

/** A name rather than an id, unless only the id tells the buildings apart. */
function findNameColumn(
  { allColumns, columns }: CustomerColumns,
  all: readonly Pick<Building, "rows">[],
): Column | undefined {
  const named = allColumns.filter(({ name }) => BUILDING.names?.includes(name));
  const candidates = [columns.building, ...named, columns.customer, columns.site].filter(
    (column) => !!column,
  );
  return candidates.find((column) => 2 * distinctIn(all, column) > all.length) ?? candidates[0];
}

function findAreaColumn(own: readonly Column[]): Column | undefined {
  const areas = own.filter(
    (column) => says(column, "area") && !column.unit && !/\/|\bper\b/i.test(column.text),
  );
  return areas.find(({ key }) => key.includes("atemp")) ?? areas[0];
}

function readArea(row: Row, column: Column | undefined): Exact | undefined {
  const area = column && attempt(() => readNumber(cellAt(row, column), column.text, column));
  return !area || area instanceof FjvError || area.isZero() || area.isNegative() ? undefined : area;
}

function read(source: TableSource, lists: Buildings["lists"]): Buildings {
  const argument = listsArgument({ lists });
  const fields = namedFields(listsAtHand(argument));
  const choices = readTableChoices(readOptions(source.options ?? null, TABLE_OPTIONS), fields);
  const settings = { ...yearOptionsOf({}), estimatesMissing: false, isUseOptional: true };
  const table = readCustomers(source.rows, settings, choices);
  const layout = findCustomerTable(source.rows, false, choices);
  const grouped = groupByBuilding(table, layout);
  if (grouped.length === 0)
    throw new FjvError("Tabellen har inga fastigheter. Lägg till en rad för varje fastighet.");
  const nameColumn = findNameColumn(layout, grouped);
  const measured = [...fields, ...Object.values(MEASURES)].flatMap(
    (field) => layout.optionalColumn(field) ?? [],
  );
  const ownColumns = layout.allColumns.filter((column) => {
    const field = layout.log.fieldOf(column);
    const isLabel = field
      ? LABELS.some(({ name }) => name === field.name)
      : column.month === undefined && !column.unit;
    return (
      isLabel &&
      column.text !== "" &&
      ![nameColumn, ...measured].some((other) => other?.index === column.index)
    );
  });
  const areaColumn = findAreaColumn(ownColumns);
  const listOf = attempt(() => rowLists(table, argument, undefined, true));
  const all = grouped.map(({ rows, index }): Building => {
    const [row] = rows;
    const cell = attempt(() => table.listOf(row));
    return {
      name: textOf(cellAt(row, nameColumn)) || `Rad ${row.number}`,
      rows,
      index,
      listName: cell instanceof FjvError || isBlankOrZero(cell) ? "" : textOf(cell),
      list: listOf instanceof FjvError ? listOf : attempt(() => listOf(row)),
      area: readArea(row, areaColumn),
    };
  });
  return { source, lists, table, layout, all, nameColumn, areaColumn, ownColumns };
}

/** A table without the column Prislista has all its buildings on `usual`. */
export function readBuildings(
  source: TableSource,
  { allOwn }: Pick<ListShelf, "allOwn">,
  usual?: ChosenList,
): { readonly buildings?: Buildings; readonly fault?: FjvError } {
  try {
    return { buildings: read(source, namesLists(source) ? allOwn : usual?.history) };
  } catch (error) {
    return { fault: failureOf(error) };
  }
}

/** What is still to be done before any building can be priced. */
export function lackingIn(buildings: Buildings | undefined, answer: string): string | undefined {
  if (!buildings) return `Hämta eller rätta fastigheterna, så visas ${answer} här.`;
  const { layout, all } = buildings;
  if (!layout.total && !layout.months)
    return `Ge fastigheterna kolumnen Årsförbrukning, så visas ${answer} här.`;
  return all.every(({ list }) => list instanceof FjvError)
    ? `Välj prislista, så visas ${answer} här.`
    : undefined;
}
