import { attempt, FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import type { CustomerType, PriceList } from "../../engine/tariff/price-list";
import { readCustomers, type CustomerTable } from "../../input/customers/customers";
import { namedFields } from "../../input/measures/read-measures";
import { yearOptionsOf } from "../../input/months/year-options";
import { readTableChoices, TABLE_OPTIONS, type TableChoices } from "../../input/table/choices";
import type { Row } from "../../input/table/table";
import { readOptions } from "../../input/values/options";
import { isBlankOrZero, textOf } from "../../input/values/text";
import { isReadable, type ListShelf } from "../price-lists/list-shelf";
import type { TableSource } from "../sheets/sources";
import { findList, type NamedList } from "./find-list";

export interface CustomerRows {
  readonly table: CustomerTable;
  /** What the row says under Prislista; empty if nothing. */
  readonly listName: (row: Row) => string;
  /** The same object for rows that say the same. */
  readonly listOf: (row: Row) => NamedList | undefined;
}

export const ownLists = (shelf: ListShelf): PriceList[] =>
  shelf.own.filter(isReadable).map(({ list }) => list);

export const readChoices = ({ options = "" }: TableSource, shelf: ListShelf): TableChoices =>
  readTableChoices(readOptions(options, TABLE_OPTIONS), namedFields(ownLists(shelf)));

/** A table of customers or buildings, read far enough to tell which list each is on. */
export function readCustomerRows(source: TableSource, shelf: ListShelf): CustomerRows {
  const settings = { ...yearOptionsOf({}), estimatesMissing: false };
  const table = readCustomers(source.rows, settings, readChoices(source, shelf));
  const find = remembering((type: CustomerType | undefined) =>
    remembering((name: string) => (name ? findList(shelf, name, type) : undefined)),
  );
  const listName = (row: Row): string => {
    const cell = attempt(() => table.listOf(row));
    return cell instanceof FjvError || isBlankOrZero(cell) ? "" : textOf(cell);
  };
  return { table, listName, listOf: (row) => find(table.customerTypeOf(row))(listName(row)) };
}
