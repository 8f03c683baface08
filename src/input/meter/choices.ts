import { FjvError } from "../../engine/error";
import type { SeriesKind } from "../../engine/meter/series-kind";
import { readChoice } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import type { DateOrder } from "../values/moment";
import { option, readOptions } from "../values/options";
import { quote, textOf } from "../values/text";
import { unitNamed, type Unit } from "../values/units";

/** What the user says about meter data, where the table itself does not. */
export interface MeterChoices {
  readonly kind?: SeriesKind;
  readonly unit?: Unit;
  /** A header, or a column's number from 1. */
  readonly column?: string;
  readonly meter?: string;
  readonly dateOrder?: DateOrder;
}

const KINDS = {
  förbrukning: ["anvandning", "use", "usage", "consumption"],
  ställning: ["matarstallning", "matarstallningar", "stallningar", "register", "reading"],
};

function readEnergyUnit(cell: Cell, name: string): Unit {
  const unit = unitNamed(textOf(cell));
  if (unit?.dimension === "energy") return unit;
  throw new FjvError(`${name} ${quote(cell)} är ingen energienhet. Skriv Wh, kWh, MWh, GWh, MJ eller GJ.`);
}

export function readMeterChoices(val: Argument): MeterChoices {
  const options = readOptions(val, ["typ", "enhet", "kolumn", "anläggning"]);
  return {
    kind: option(options, "typ", (cell, name) => readChoice(cell, name, KINDS)),
    unit: option(options, "enhet", readEnergyUnit),
    column: option(options, "kolumn", textOf),
    meter: option(options, "anläggning", textOf),
  };
}

const ROOM_FOR_LIST = 130;

/** As many of the alternatives as a message has room for. */
export function alternatives(texts: readonly string[]): string {
  const shown: string[] = [];
  for (const text of texts) {
    if ([...shown, quote(text)].join(", ").length > ROOM_FOR_LIST) break;
    shown.push(quote(text));
  }
  return shown.join(", ") + (shown.length < texts.length ? ` och ${texts.length - shown.length} till` : "");
}
