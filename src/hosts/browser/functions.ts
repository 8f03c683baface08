import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import { BooleanNumber, type Ctor, type Nullable } from "@univerjs/presets";
import type { Argument, Cell } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import type { Declaration } from "../../functions/declaration";
import { callFunction, type Outcome, type ResultCell } from "../shared/call";
import type { FaultLog } from "../shared/fault-log";
import { cellKey } from "./cells";

function toCell(value: Nullable<BaseValueObject>): Cell {
  if (!value || value.isNull()) return null;
  return value.isError() ? new Error(String(value.getValue())) : value.getValue();
}

/** As Excel passes it: `null` if it was skipped, otherwise rows of cells, even for one value. */
function toArgument(value: BaseValueObject): Argument {
  if (!value.isArray()) return value.isNull() ? null : [[toCell(value)]];
  const array = value as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => toCell(array.get(row, column))),
  );
}

// Univer's own factory would turn text such as 2026-01 into a date.
function toValue(cell: ResultCell): BaseValueObject {
  if (cell instanceof FjvError)
    return ErrorValueObject.create(cell.kind === "no-price" ? ErrorType.NA : ErrorType.VALUE);
  if (typeof cell === "string") return StringValueObject.create(cell);
  return typeof cell === "number" ? NumberValueObject.create(cell) : BooleanValueObject.create(cell);
}

function toResult(outcome: Outcome): BaseValueObject {
  if (outcome instanceof FjvError) return toValue(outcome);
  const rows = outcome.map((row) => row.map(toValue));
  const [first = []] = rows;
  if (rows.length === 1 && first.length === 1 && first[0]) return first[0];
  return ArrayValueObject.create({
    calculateValueList: rows,
    rowCount: rows.length,
    columnCount: first.length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/** Excel refuses such a formula when it is typed; Univer lets it through. */
function tooManyArguments({ name, parameters }: Declaration, count: number): FjvError | undefined {
  if (count <= parameters.length) return undefined;
  return new FjvError(
    `${name} tar högst ${parameters.length} argument men fick ${count}. Skilj argumenten åt med semikolon om du skriver decimalkomma.`,
  );
}

/** Univer's simpler `registerFunction` would pass empty cells and skipped arguments as 0. */
export function executorOf(declaration: Declaration, faults: FaultLog): [Ctor<BaseFunction>, string] {
  class Executor extends BaseFunction {
    override calculate(...values: BaseValueObject[]): BaseValueObject {
      const args = values.map(toArgument);
      const outcome = tooManyArguments(declaration, args.length) ?? callFunction(declaration, args);
      faults.record(cellKey(this.subUnitId ?? "", this.row, this.column), args, outcome);
      return toResult(outcome);
    }
  }
  return [Executor, `FJV.${declaration.name}`];
}

export function descriptionOf({ name, help, parameters }: Declaration): IFunctionInfo {
  return {
    functionName: `FJV.${name}`,
    functionType: FunctionType.User,
    description: help,
    abstract: help,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.help,
      example: parameter.name,
      require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}
