import type { Range } from "../../src/input/values/cell";
import { attempt, FjvError } from "../../src/engine/error";
import { DECLARATIONS } from "../../src/functions";
import type { Value } from "../support/driver";

export interface Call {
  name: string;
  args: (Value | Value[][])[];
}

export const UNKNOWN_LIST: Call = { name: "ARSKOSTNAD", args: ["Atlantis", 80000, 16] };

/** Broby has no price below 50 000 kWh a year. */
export const NO_PRICE: Call = { name: "ARSKOSTNAD", args: ["Broby", 20000, 5] };

/** The second customer's amounts are errors. */
export const BAD_ROW: Call = {
  name: "PORTFOLJ",
  args: [
    [
      ["Kund", "Årsförbrukning", "Effekt"],
      ["007", 80000, 16],
      ["2026-01", "mycket", 16],
    ],
    "Broby",
  ],
};

/** The error that the function gives without any host: thrown, or at a place in its result. */
export function errorOf({ name, args }: Call, row = 0, column = 0) {
  const result = attempt(() => DECLARATIONS.find((declaration) => declaration.name === name)!.run(...args));
  const error = Array.isArray(result) ? (result as Range)[row][column] : result;
  if (!(error instanceof FjvError)) throw new Error(`${name} gave ${error}, which is no error.`);
  return error;
}

export const reasonOf = (call: Call, row?: number, column?: number) => errorOf(call, row, column).reason;
