import type { SeriesKind } from "../../engine/meter/series-kind";
import { readTableChoices, TABLE_OPTIONS, type TableChoices } from "../table/choices";
import { readChoice } from "../values/argument";
import type { Argument } from "../values/cell";
import type { DateOrder } from "../values/moment";
import { option, readOptions, type Options } from "../values/options";
import { fold, quote, textOf } from "../values/text";

/** The `val` keys of a function that reads meter data, beside those of every table. */
export const METER_OPTIONS = ["typ", "kolumn", "anläggning"] as const;

/** What the user says about meter data, where the table itself does not. */
export interface MeterChoices extends TableChoices {
  readonly kind?: SeriesKind;
  /** The energy's column: a header or a part of one, a letter, or a number from 1. */
  readonly column?: string;
  readonly meter?: string;
  readonly dateOrder?: DateOrder;
  /** `enhet` is only for a column that states no unit. MANADSVARDEN alone lets it override. */
  readonly keepsStatedUnit?: boolean;
  /** The history is said to be corrected to a normal year, so a column headed so comes first. */
  readonly prefersCorrected?: boolean;
}

const KINDS = {
  förbrukning: ["anvandning", "use", "usage", "consumption"],
  ställning: ["matarstallning", "matarstallningar", "stallningar", "register", "reading"],
};

/** `table` is what `val` says about this table's columns. */
export const meterChoices = (
  options: Options<(typeof METER_OPTIONS)[number]>,
  table: TableChoices,
): MeterChoices => ({
  ...table,
  kind: option(options, "typ", (cell, name) => readChoice(cell, name, KINDS)),
  column: option(options, "kolumn", textOf),
  meter: option(options, "anläggning", textOf),
});

export function readMeterChoices(val: Argument): MeterChoices {
  const options = readOptions(val, [...METER_OPTIONS, ...TABLE_OPTIONS]);
  return meterChoices(options, readTableChoices(options));
}

export const wantsAllMeters = ({ meter }: MeterChoices): boolean => fold(meter ?? "") === "alla";

/** As many of the alternatives as a message has room for. */
export function alternatives(texts: readonly string[], room = 120): string {
  const shown: string[] = [];
  for (const text of texts) {
    if ([...shown, quote(text)].join(", ").length > room) break;
    shown.push(quote(text));
  }
  return shown.join(", ") + (shown.length < texts.length ? ` och ${texts.length - shown.length} till` : "");
}
