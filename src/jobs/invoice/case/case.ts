import type { Day, Period } from "../../../engine/calendar";
import type { Exact } from "../../../engine/exact";
import type { Note } from "../../../engine/note";
import type { VatBasis } from "../../../engine/vat";
import type { Range } from "../../../input/values/cell";
import type { Look } from "../../sheets/plan";
import type { Paragraph } from "./letter";

export interface Warning {
  readonly title: string;
  readonly text: string;
}

/** A reason not to send the case's letter yet. */
export interface Doubt extends Warning {
  /** What the user can vouch for to lift it. Without one, the case itself must change. */
  readonly confirmation?: string;
  /** The same doubt in a later case is lifted too, since it is not about this customer. */
  readonly isGeneral?: true;
}

/** The money that a case moves. */
export interface Claim {
  /** What the customer owes, so a refund is negative. Never 0. */
  readonly amount: Exact;
  /** Absent for interest and fees, which have no VAT. */
  readonly basis?: VatBasis;
  /** The first day of delivery that was billed too little for, even if other days more than make up for it. */
  readonly underbilledFrom?: Day;
}

export interface CaseFigure {
  readonly label: string;
  readonly value: string;
  readonly text?: string;
}

/** A line of the calculation, as the pane shows it. */
export interface CaseRow {
  readonly name: string;
  readonly detail?: string;
  readonly values: readonly string[];
  readonly isTotal?: boolean;
}

/** A matter with a customer: what was asked, what was computed, and the reply. */
export interface Case {
  readonly title: string;
  /** The answer as the pane leads with it. */
  readonly figure?: CaseFigure;
  /** Each with one amount. */
  readonly rows?: readonly CaseRow[];
  /** A fact without a value is left out. */
  readonly facts: readonly (readonly [label: string, value: string | undefined])[];
  readonly table: Range;
  /** One for each column of the table. */
  readonly looks: readonly Look[];
  /** In pixels, for the columns after the first. Without them the columns are fitted to their figures. */
  readonly widths?: readonly number[];
  /** The table's last row is what the others lead to. */
  readonly endsInTotal?: true;
  /** How a figure in the table came about, a line for each step. */
  readonly derivation?: readonly string[];
  /** Assumptions, for the record and not for the customer. */
  readonly notes?: readonly (Note | string)[];

  /** The reply between its greeting and its close, with the conclusion first. It says nothing of what is to be paid. */
  readonly body: readonly Paragraph[];
  readonly claim?: Claim;
  /** The body promises to come back with an answer. */
  readonly isUnresolved?: boolean;
  readonly doubts?: readonly Doubt[];
  /** The reply while a doubt stands. */
  readonly pending?: readonly Paragraph[];
  /** For the user to know. They hold nothing back. */
  readonly warnings?: readonly Warning[];

  /** For the log, as are the period and the invoice. */
  readonly cause?: string;
  readonly period?: Period;
  /** Set where the case is about an invoice in the workbook. */
  readonly invoiceNumber?: string;
}
