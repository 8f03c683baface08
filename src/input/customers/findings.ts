import type { Month } from "../../engine/calendar";
import type { FjvError } from "../../engine/error";
import type { Row } from "../table/table";

/** A customer's rows, from January. */
export interface YearOfRows {
  readonly rows: readonly Row[];
  readonly firstMonth?: Month;
}

/** What rows turn out to be when they are seen together. Most rows have no entry. */
export class Findings {
  /** By the customer's first row. */
  readonly years = new Map<Row, YearOfRows>();
  readonly faults = new Map<Row, FjvError>();
  /** Each joined row's first row, which is its own. */
  readonly firstRows = new Map<Row, Row>();

  join(first: Row, rows: readonly Row[]): void {
    for (const row of rows) this.firstRows.set(row, first);
  }

  isJoined(row: Row): boolean {
    return this.firstRows.has(row);
  }

  hasJoined(): boolean {
    return this.firstRows.size > 0;
  }

  /** The first fault stands. */
  refuse(row: Row, fault: FjvError): void {
    if (!this.faults.has(row)) this.faults.set(row, fault);
  }
}
