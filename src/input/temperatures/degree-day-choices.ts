import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { STANDARD_BASE, type YearSpan } from "../../engine/meter/degree-days";
import { TEMPERATURE } from "../fields/meter";
import { readTableChoices, TABLE_OPTIONS } from "../table/choices";
import { readChoice } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { option, readOptions } from "../values/options";
import { quote, textOf } from "../values/text";
import { readCelsius, type TemperatureChoices } from "./read-temperatures";

export interface DegreeDayChoices extends TemperatureChoices {
  readonly base: Exact;
  readonly normalPeriod?: YearSpan;
}

const WARMEST_BASE = Exact.of(30);
const YES_OR_NO = { ja: ["sant", "true", "yes"], nej: ["falskt", "false", "no"] };

function readBase(cell: Cell, name: string): Exact {
  const base = readCelsius(cell, name);
  if (base.isAbove(Exact.ZERO) && !base.isAbove(WARMEST_BASE)) return base;
  throw new FjvError(`${name} ${quote(cell)} ska ligga över 0 och högst 30 °C. Det vanliga är 17.`);
}

function readYearSpan(cell: Cell, name: string): YearSpan {
  const [, first, last] = /^(\d{4}) ?(?:[-–—−]|till) ?(\d{4})$/.exec(textOf(cell)) ?? [];
  if (Number(first) <= Number(last)) return { first: Number(first), last: Number(last) };
  throw new FjvError(
    `${name} ${quote(cell)} går inte att läsa. Skriv första och sista året, som "1991-2020".`,
  );
}

export function readDegreeDayChoices(val: Argument): DegreeDayChoices {
  const options = readOptions(val, ["bas", "normalperiod", "nollor", ...TABLE_OPTIONS], ["kolumn"]);
  // As in MANADSVARDEN, a bare `kolumn` names the column of values.
  const { kolumn, ...others } = options;
  return {
    ...readTableChoices(
      kolumn === undefined ? others : { ...others, [`kolumn ${TEMPERATURE.name}`]: kolumn },
    ),
    believesZeros: option(options, "nollor", (cell, name) => readChoice(cell, name, YES_OR_NO)) === "ja",
    base: option(options, "bas", readBase) ?? STANDARD_BASE,
    normalPeriod: option(options, "normalperiod", readYearSpan),
  };
}
