import { createContext, useContext } from "react";
import type { Debtor } from "../../../engine/law/limitation";
import type { Addressing } from "../../../jobs/invoice/case/letter";
import type { KnownCustomer } from "../../../jobs/invoice/customer/known-figures";
import type { Bound, Form } from "../../ui/form";
import type { Log } from "./use-log";

export interface Recipient extends Omit<Addressing, "sender"> {
  readonly debtor: Debtor;
}

export const NEW_RECIPIENT: Recipient = { name: "", invoiceNumber: "", debtor: "consumer" };

/** Who is being answered, which holds for every case until the next customer. */
export interface Call {
  readonly recipient: Form<Recipient>;
  /** Set once she has been found among the workbook's invoices. */
  readonly known?: KnownCustomer;
  /** The row of her invoice that was opened last. */
  readonly invoiceRow?: number;
  readonly log: Log;
  /** The texts of the general doubts that the user has lifted. They stay lifted for the next customer. */
  readonly lifted: Bound<readonly string[]>;
  /** Tells that what was typed in the case is now in the log. */
  readonly onClosed: () => void;
}

export const CallContext = createContext<Call | undefined>(undefined);

export function useCall(): Call {
  const call = useContext(CallContext);
  if (!call) throw new Error("useCall needs a CallContext.");
  return call;
}
