import type { Locator, Page } from "playwright-core";
import { addressOf as fullAddressOf } from "../../src/jobs/sheets/address";
import type { Area } from "../../src/jobs/sheets/plan";
import type { Place } from "../../src/jobs/workbook/workbook";

export type Value = string | number | boolean;

/** What a test does in the grid, alike in both hosts. An address is `B4` on the active sheet, or `Kalkyl!A1:C3`. */
export interface Driver {
  page: Page;
  pane: Locator;
  /** Waits for the pane's work to make `condition` true. */
  until(condition: () => unknown): Promise<void>;
  /** Fills the cells from `address` on. Text that starts with = is a formula, and other text stays text. */
  set(address: string, rows: (Value | null)[][] | Value): Promise<void>;
  /** Empty cells are "", and an error is its code, such as "#VALUE!". Without an address: all from A1. */
  values(address?: string): Promise<Value[][]>;
  value(address: string): Promise<Value>;
  /** "" where a cell has no formula. Without an address: all from A1. */
  formulas(address?: string): Promise<string[][]>;
  select(address: string): Promise<void>;
  sheets(): Promise<string[]>;
  activeSheet(): Promise<string>;
  activate(sheet: string): Promise<void>;
  /** Adds an empty sheet and shows it. */
  addSheet(name: string): Promise<void>;
}

/** Without the sheet, even for a place. */
export const addressOf = (area: Area) => fullAddressOf({ ...area, sheet: undefined });

export function placeOf(address: string, activeSheet: string): Place {
  const match = /^(?:'?(.+?)'?!)?([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/.exec(address);
  if (!match) throw new Error(`"${address}" is not an address.`);
  const [, sheet = activeSheet, left, top, right = left, bottom = top] = match;
  const index = (letters: string) => [...letters].reduce((sum, c) => sum * 26 + c.charCodeAt(0) - 64, 0) - 1;
  const [row, column] = [Number(top) - 1, index(left)];
  return { sheet, row, column, rows: Number(bottom) - row, columns: index(right) - column + 1 };
}

export const asRows = (given: (Value | null)[][] | Value) => (Array.isArray(given) ? given : [[given]]);

export const isFormulaText = (value: Value | null): value is string =>
  typeof value === "string" && value.startsWith("=");
