import type { Correction } from "../../engine/audit/correction";
import { civilDate, lastDayOf, monthContaining, type Day } from "../../engine/calendar";
import { FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber, formatPercent, isoDate } from "../../engine/swedish";
import { readYearlyTotal } from "../../input/months/year-use";
import type { Argument, Cell } from "../../input/values/cell";
import { isBareShareAllowed } from "../../input/values/change";
import { readFirstDay, readLastDay } from "../../input/values/dates";
import { readQuantity, readShare, type Quantity } from "../../input/values/numbers";
import { readOptions } from "../../input/values/options";
import { quote, textOf } from "../../input/values/text";

/** Whose invoices to correct, as typed. `alla` stands for all. */
export interface Recipient {
  /** A name or a customer number. */
  readonly customer?: string;
  readonly site?: string;
}

export interface CorrectionRequest extends Correction, Recipient {}

const KEYS = [
  "effekt",
  "årsförbrukning",
  "mätarfel",
  "flödesfel",
  "från",
  "till",
  "kund",
  "anläggning",
] as const;
const MOST_BARE_ERROR = "Ett fel på 50 % eller mer anges som text med procenttecken.";

function readCapacity(cell: Cell, name: string): Quantity {
  const capacity = readQuantity(cell, name, "power");
  if (!capacity.value.isZero()) return capacity;
  throw refusal(`${name} är 0 men måste vara över noll. Ange den rätta effekten.`, { field: "effekt" });
}

/** The share that a meter showed too much. */
export function readMeterError(cell: Cell, name: string): Exact {
  const { value, isPercent } = readShare(cell, name);
  if (!isPercent && !isBareShareAllowed(value))
    throw new FjvError(
      `${name} ${quote(cell)} betyder ${formatPercent(value)}. Menade du ${formatNumber(value)} %? Skriv då procenttecknet. ${MOST_BARE_ERROR}`,
    );
  if (value.isAbove(Exact.ONE.negated())) return value;
  throw new FjvError(
    `${name} ${quote(cell)} måste vara över -100 %. En mätare som visade hälften har felet -50 %.`,
  );
}

const isYear = (cell: Cell): boolean => /^20\d\d$/.test(textOf(cell));

const readStart = (cell: Cell, name: string): Day =>
  readFirstDay(isYear(cell) ? `${textOf(cell)}-01` : cell, name);

/** Excel turns a typed `2025-12` into the month's first day. */
function readEnd(cell: Cell, name: string): Day {
  const day = readLastDay(isYear(cell) ? `${textOf(cell)}-12` : cell, name);
  return typeof cell === "number" && civilDate(day).dayOfMonth === 1 ? lastDayOf(monthContaining(day)) : day;
}

function readPairs(argument: Argument): Partial<Record<(typeof KEYS)[number], Cell>> {
  try {
    return readOptions(argument, KEYS);
  } catch (error) {
    if (!(error instanceof FjvError)) throw error;
    // The argument is written as `val` is, but RATTELSE has a `val` of its own.
    throw new FjvError(
      error.reason
        .replace(/^Val\b/, "Rättelse")
        .replace(" i val", " i rättelse")
        .replace("av funktionen", "här"),
    );
  }
}

/** RATTELSE's argument `rättelse`. */
export function readCorrectionRequest(argument: Argument): CorrectionRequest {
  const pairs = readPairs(argument);
  const read = <Value>(
    key: (typeof KEYS)[number],
    reader: (cell: Cell, name: string) => Value,
  ): Value | undefined => (pairs[key] === undefined ? undefined : reader(pairs[key], `Rättelsens ${key}`));
  const quantities = {
    capacity: read("effekt", readCapacity),
    yearlyUse: read("årsförbrukning", (cell, name) => readYearlyTotal(cell, name, undefined, false)),
    meterError: read("mätarfel", readMeterError),
    flowError: read("flödesfel", readMeterError),
  };
  if (!Object.values(quantities).some(Boolean))
    throw refusal(
      'Rättelse säger inte vad som var fel. Ange minst en av "effekt=32", "årsförbrukning=280000", "mätarfel=6 %" och "flödesfel=6 %".',
      { problem: "missing", field: "rättelse" },
    );
  const [first, last] = [read("från", readStart), read("till", readEnd)];
  if (first && last && last < first)
    throw new FjvError(
      `Rättelsen slutar ${isoDate(last)}, innan den börjar ${isoDate(first)}. Byt plats på från och till.`,
    );
  return {
    ...quantities,
    days: { first, last },
    customer: read("kund", textOf),
    site: read("anläggning", textOf),
  };
}
