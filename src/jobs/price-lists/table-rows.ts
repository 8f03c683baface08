import { isBlank, fold, textOf } from "../../input/values/text";
import type { Cell, Range } from "../../input/values/cell";

/** Work on the rows of a price-list table, as `writePriceTable` lays them out. */

export const TABLE_COLUMNS = 5;

const filledCells = (cells: readonly Cell[]): number => cells.filter((cell) => !isBlank(cell)).length;

/** Empty, or a title above the next list. */
export const isBetweenLists = (cells: readonly Cell[]): boolean => filledCells(cells) < 2;

export const isPost = ([cell]: readonly Cell[], post: string): boolean => fold(textOf(cell)) === fold(post);

const isHeader = (cells: readonly Cell[]): boolean =>
  !isBetweenLists(cells) && cells.some((cell) => isPost([cell], "Post"));

export const postText = (rows: Range, post: string): string =>
  textOf(rows.find((cells) => isPost(cells, post))?.[1]);

export const withoutPosts = (rows: Range, ...posts: string[]): Range =>
  rows.filter((cells) => !posts.some((post) => isPost(cells, post)));

/** Gives a post its value. A row that is missing is added at the end. */
export function withPost(rows: Range, post: string, value: Cell): Range {
  const row = [post, value, "", "", ""];
  return rows.some((cells) => isPost(cells, post))
    ? rows.map((cells) => (isPost(cells, post) ? row : cells))
    : [...rows, row];
}

/** Where each list of a range starts, and how many rows it has. */
export function findLists(rows: Range): { start: number; count: number }[] {
  const headers = rows.flatMap((cells, index) => (isHeader(cells) ? [index] : []));
  const starts = headers.length > 0 ? headers : [0];
  return starts
    .map((start, index) => {
      const next = starts[index + 1];
      const isOwn = (cells: Cell[]): boolean => filledCells(cells) > (next === undefined ? 0 : 1);
      return { start, count: rows.slice(start, next).findLastIndex(isOwn) + 1 };
    })
    .filter(({ count }) => count > 0);
}

/** Several tables as one rectangular range. */
export function stackTables(tables: readonly Range[]): Range {
  const rows = tables.flat();
  const columns = Math.max(...rows.map((cells) => cells.length));
  return rows.map((cells) => Array.from({ length: columns }, (_, column) => cells[column] ?? ""));
}
