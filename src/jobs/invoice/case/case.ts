import type { Note } from "../../../engine/note";
import type { Range } from "../../../input/values/cell";
import type { Look } from "../../sheets/plan";
import type { Paragraph } from "./letter";

/** A matter with a customer: what was asked, what was computed, and the reply. */
export interface Case {
  readonly title: string;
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
  /** Causes, assumptions and warnings, for the record and not for the customer. */
  readonly notes?: readonly (Note | string)[];
  /** The reply between its greeting and its close, with the conclusion first. */
  readonly body: readonly Paragraph[];
}
