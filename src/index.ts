export type { Argument, Cell, Range } from "./cells/cell";
export { readTable } from "./cells/files/read-table";
export { FjvError, type FjvErrorKind } from "./engine/error";
export { FJV } from "./functions";
