export type { Argument, Cell, Range } from "./input/values/cell";
export { readTable } from "./input/files/read-table";
export { FjvError, type FjvErrorKind } from "./engine/error";
export { FJV } from "./functions";
