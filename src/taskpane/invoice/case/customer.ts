import { createContext, useContext } from "react";
import type { Debtor } from "../../../engine/law/limitation";
import type { Form } from "../../ui/form";
import type { Addressing } from "../../../jobs/invoice/case/letter";

export interface Customer extends Addressing {
  readonly debtor: Debtor;
}

export const NEW_CUSTOMER: Omit<Customer, "sender"> = { name: "", invoiceNumber: "", debtor: "consumer" };

/** Who is being answered, which holds for every case until the next customer. */
export const CustomerContext = createContext<Form<Customer> | undefined>(undefined);

export function useCustomer(): Form<Customer> {
  const customer = useContext(CustomerContext);
  if (!customer) throw new Error("useCustomer needs a CustomerContext.");
  return customer;
}
