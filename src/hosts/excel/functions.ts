import type { Argument, Cell } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import { DECLARATIONS } from "../../functions";
import type { Declaration } from "../../functions/declaration";
import { callFunction, type ResultCell } from "../shared/call";
import type { FaultLog } from "../shared/fault-log";
import { cellKey } from "./cell-key";

type Plain = string | number | boolean;
type ExcelCell = Plain | CustomFunctions.Error;

function toCell(value: unknown): Cell {
  if (typeof value !== "object" || value === null) return (value ?? null) as Plain | null;
  return new Error("code" in value ? String(value.code) : "#VALUE!");
}

function toArgument(value: unknown): Argument {
  return Array.isArray(value) ? (value as unknown[][]).map((row) => row.map(toCell)) : toCell(value);
}

function codeFor({ kind }: FjvError): CustomFunctions.ErrorCode {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return kind === "no-price" ? notAvailable : invalidValue;
}

/** A message in each of many cells would pass the 5 MB where Excel on the web hangs. The pane has the reasons. */
const toExcelCell = (cell: ResultCell): ExcelCell =>
  cell instanceof FjvError ? new CustomFunctions.Error(codeFor(cell)) : cell;

function answer(declaration: Declaration, given: unknown[], faults: FaultLog): ExcelCell | ExcelCell[][] {
  const { address } = given.at(-1) as CustomFunctions.Invocation;
  const args = given.slice(0, -1).map(toArgument);
  const outcome = callFunction(declaration, args);
  if (address) faults.record(cellKey(address), args, outcome);

  // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is an Error, though its typings do not say so
  if (outcome instanceof FjvError) throw new CustomFunctions.Error(codeFor(outcome), outcome.message);
  const rows = outcome.map((row) => row.map(toExcelCell));
  return declaration.result === "matrix" ? rows : (rows[0]?.[0] ?? "");
}

export function registerFunctions(faults: FaultLog): void {
  for (const declaration of DECLARATIONS)
    CustomFunctions.associate(declaration.name, (...given: unknown[]) => answer(declaration, given, faults));
}
