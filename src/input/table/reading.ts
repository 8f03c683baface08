import { attempt, FjvError } from "../../engine/error";
import type { Note } from "../../engine/note";
import { vatLabel } from "../../engine/vat";
import type { Field } from "../fields/field";
import type { Argument } from "../values/cell";
import { BASE_SYMBOL } from "../values/units";
import type { TableChoices } from "./choices";
import { columnLetter, referenceTo } from "./column-reference";
import { Doubts, type Doubt } from "./doubts";
import type { Header } from "../vocabulary/header";
import type { Column } from "./table";

/** One column's role, or the reason that it has none. */
export interface ColumnReading {
  readonly letter: string;
  readonly header: string;
  /** How `val` names it. */
  readonly reference: string;
  readonly field?: Field;
  readonly unit: string;
  /** The header itself gives the unit or the VAT basis, so `val` cannot change it. */
  readonly isUnitStated: boolean;
  /** Nothing gives its unit, so it is the usual one. */
  readonly isUnitAssumed?: boolean;
  readonly comment: string;
}

export interface TableReading {
  /** Within the range, from 1. */
  readonly headerRow?: number;
  readonly columns: readonly ColumnReading[];
  /** Those that a column of this table can hold. */
  readonly fields: readonly Field[];
  readonly notes: readonly Note[];
  /** Those that `val` has not settled. */
  readonly doubts: readonly Doubt[];
  /** `12 kunder` */
  readonly count?: string;
  readonly refusal?: FjvError;
}

/** How one kind of table is read with this `val`. Only a faulty `val` is thrown. */
export type Explain = (table: Argument, val: Argument) => TableReading;

type Role = Pick<ColumnReading, "field" | "unit" | "isUnitAssumed" | "comment">;

const UNUSED: Role = { unit: "", comment: "Används inte." };

function describeUnit({ unit, vatBasis }: Column, { dimensions, symbol }: Field): string {
  const [dimension] = dimensions ?? [];
  if (!dimension) return symbol ?? "";
  const basis = dimension === "money" && vatBasis ? ` ${vatLabel(vatBasis)}` : "";
  return (unit?.symbol ?? BASE_SYMBOL[dimension]) + basis;
}

/** Takes down how a table is read, as the reading goes on. The last word on a column stands. */
export class ReadingLog {
  fields: readonly Field[] = [];
  count?: string;
  private headerRow?: number;
  private headers: readonly Header[] = [];
  private readonly roles = new Map<number, Role>();
  readonly notes: Note[] = [];
  private readonly own = new Doubts();
  private choices: TableChoices = {};

  start(headerRow: number, headers: readonly Header[], choices: TableChoices = {}): void {
    this.choices = choices;
    this.headerRow = headerRow;
    this.headers = headers;
    this.roles.clear();
  }

  use(column: Column, field: Field, comment = ""): void {
    const unit = describeUnit(column, field);
    const assumed = field.dimensions && !column.unit ? `Ingen enhet anges, så talen läses som ${unit}.` : "";
    this.roles.set(column.index, {
      field,
      unit,
      isUnitAssumed: assumed !== "",
      comment: `${comment} ${assumed}`.trim(),
    });
  }

  skip(column: Pick<Column, "index">, reason: string): void {
    this.roles.set(column.index, { unit: "", comment: reason });
  }

  note(note: Note): void {
    if (!this.notes.some(({ text }) => text === note.text)) this.notes.push(note);
  }

  /** Under `läsning=strikt` it throws. The caller checks first that `val` has not settled it. */
  doubt(doubt: Doubt): void {
    this.own.add(doubt);
    this.choices.doubts?.add({ ...doubt, isLaterTable: !!this.choices.tableNumber });
  }

  get doubts(): readonly Doubt[] {
    return this.own.all;
  }

  fieldOf({ index }: Pick<Column, "index">): Field | undefined {
    return this.roles.get(index)?.field;
  }

  hasReasonFor({ index }: Pick<Column, "index">): boolean {
    return this.roles.has(index);
  }

  reads(test: (field: Field) => boolean): boolean {
    return [...this.roles.values()].some(({ field }) => field && test(field));
  }

  reading(refusal?: FjvError): TableReading {
    const columns = this.headers.map((header, index) => ({
      letter: columnLetter(index),
      header: header.text,
      reference: referenceTo(this.headers, index),
      isUnitStated: !!(this.roles.get(index)?.field?.dimensions?.includes("money")
        ? header.vatBasis
        : header.unit),
      ...(this.roles.get(index) ?? UNUSED),
    }));
    const { headerRow, fields, notes, doubts, count } = this;
    return { headerRow, columns, fields, notes, doubts, count, refusal };
  }
}

/** How far `read` came with a table, and why it stopped if it did. Every doubt is listed, even under `läsning=strikt`. */
export function explainTable(choices: TableChoices, read: (choices: TableChoices) => unknown): TableReading {
  const log = new ReadingLog();
  const result = attempt(() => read({ ...choices, log, doubts: new Doubts() }));
  return log.reading(result instanceof FjvError ? result : undefined);
}
