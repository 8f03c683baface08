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
  /** All of a customer's rows, by the first of them. */
  readonly joined = new Map<Row, readonly Row[]>();

  /** The first row stands for them all. */
  join(rows: readonly Row[]): void {
    const [first, ...others] = rows;
    if (!first) return;
    this.joined.set(first, rows);
    const comment = `Ingår i rad ${first.number}`;
    for (const row of others) {
      row.kind = "joined";
      row.comment = comment;
    }
  }

  /** A customer's only row. */
  standsAlone(row: Row): boolean {
    return row.kind === "data" && (this.joined.size === 0 || !this.joined.has(row));
  }

  /** The first fault stands. */
  refuse(row: Row, fault: FjvError): void {
    if (!this.faults.has(row)) this.faults.set(row, fault);
  }
}
