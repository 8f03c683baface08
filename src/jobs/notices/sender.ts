import type { Day } from "../../engine/calendar";
import { isoDate } from "../../engine/swedish";
import type { KeptFields } from "../workbook/kept-form";
import type { Sender } from "./notice-letter";

/** What the supplier says of itself, in its notices and on its price sheets. */
export interface SenderForm extends Sender {
  /** The day of the change that the reasons were written for. */
  readonly reasonsFor: string;
  /** What the price sheet says beyond the list. */
  readonly more: string;
}

export const SENDER_FIELDS: KeptFields<SenderForm> = {
  setting: "fjv.avsandare",
  empty: { supplier: "", contact: "", reasons: "", reasonsFor: "", more: "", mayChange: false },
  stored: ["supplier", "contact", "reasons", "reasonsFor", "more"],
};

/** The workbook keeps the reasons, and last year's must not go out unread. */
export const oldReasons = ({ reasons, reasonsFor }: SenderForm, change: Day): string | undefined =>
  reasons.trim() && reasonsFor && reasonsFor !== isoDate(change)
    ? `Skälen skrevs för ändringen ${reasonsFor}. Skriv om dem, eller bekräfta att de gäller nu.`
    : undefined;
