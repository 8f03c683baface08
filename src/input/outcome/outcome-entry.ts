import type { Period } from "../../engine/calendar";
import { FjvError, refusal } from "../../engine/error";
import type { Actual, Reported } from "../../engine/forecast/actual-months";
import type { PriceHistory } from "../../engine/tariff/price-history";
import type { VatBasis } from "../../engine/vat";
import type { Field } from "../fields/field";
import type { MeterChoices } from "../meter/choices";
import { forEachInRow } from "../months/month-entries";
import type { AccountKey } from "../table/accounts";
import type { Cell } from "../values/cell";

export const OUTCOME = "Utfall";

export const LONE_CREDIT = refusal(
  "Kreditfakturan tar inte ut någon faktura med samma kund, period och belopp. Ta med den fakturan, eller ta bort kreditfakturan.",
  { problem: "cancelled" },
);

export interface OutcomeSettings {
  readonly choices: MeterChoices;
  readonly ownFields: readonly Field[];
  readonly allowZeros: boolean;
  /** That of months which are given by name only. */
  readonly year: number;
  /** A table of days does not tell a customer's number from its name. */
  readonly isCustomerNumber?: (cell: Cell) => boolean;
}

export interface ReadOutcome extends Actual {
  readonly energyHasUnit?: boolean;
  readonly isPreliminary?: boolean;
}

/** An invoice, or one month of one meter. */
export interface OutcomeEntry {
  /** Its first row's number. */
  readonly row: number;
  readonly ids: Readonly<Record<AccountKey, Cell>>;
  readonly period: Period | FjvError;
  /** `zero` may be an empty cell from an older Excel. An incomplete month has `none`. */
  readonly use: "some" | "zero" | "none";
  readonly hasAmount: boolean;
  /** A spike that MANADSVARDEN found in the month. */
  readonly spike?: string;
  /** What a result should say of it. */
  readonly remark?: string;
  readonly read: (history: PriceHistory, period: Period) => ReadOutcome;
}

export interface OutcomeTable {
  /** Without the rows that cancel each other. */
  readonly entries: readonly OutcomeEntry[];
  readonly has: (key: AccountKey) => boolean;
  readonly siteHeader?: string;
  /** Absent where the table has no amounts. */
  readonly billedBasis?: VatBasis;
  /** What was assumed about the whole table. */
  readonly remark?: string;
}

export interface ReadEntry extends Reported {
  readonly figures: ReadOutcome;
}

/** A refusal names the entry's row. `check` is for the slips that only the caller can see. */
export function readOutcomeEntries(
  entries: readonly OutcomeEntry[],
  history: PriceHistory,
  check?: (figures: ReadOutcome) => void,
): ReadEntry[] {
  const reported: ReadEntry[] = [];
  forEachInRow(
    { name: OUTCOME },
    entries,
    ({ row }) => ({ number: row }),
    ({ row, period, read }) => {
      if (period instanceof FjvError) throw period;
      const figures = read(history, period);
      check?.(figures);
      reported.push({ figures, row, period });
    },
  );
  return reported;
}
