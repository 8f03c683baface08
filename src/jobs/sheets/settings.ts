import { textOf } from "../../input/values/text";
import { joinOptions } from "../workbook/corrections";
import type { SheetBuilder } from "./builder";
import { expression, type Term } from "./formula";

/** A `val` key that gets an input cell of its own. */
export interface Setting {
  readonly key: string;
  readonly label: string;
  readonly value: string | number;
}

/** All that goes into `val`. */
export interface Settings {
  readonly settings?: readonly Setting[];
  /** The rest, as `val` text: rare choices, and corrections of how a table is read. */
  readonly options: string;
}

export const settingsText = ({ settings = [], options }: Settings): string =>
  joinOptions(...settings.map(({ key, value }) => `${key}=${textOf(value)}`), options);

export const optionTerm = (key: string, value: Term): Term => expression`${`${key}=`}&${value}`;

/** One `val` argument of several parts; omitted if there are none. */
export function joinOptionTerms(...parts: Term[]): Term {
  const [first, ...others] = parts.filter(Boolean);
  return others.reduce((text, part) => expression`${text}&"; "&${part}`, first);
}

/** Writes the input cells at the cursor, and returns the `val` that follows them. */
export function placeSettings(sheet: SheetBuilder, { settings = [], options }: Settings): Term {
  const parts = settings.map(({ key, label, value }) => optionTerm(key, sheet.input(label, value)));
  return joinOptionTerms(...parts, options);
}
