import type { ReactElement } from "react";
import { RadioField } from "../../ui/fields";
import { useCall } from "./customer";

export const DebtorField = (): ReactElement => (
  <RadioField
    label="Kunden är"
    choices={{ consumer: "Konsument", business: "Näringsidkare" }}
    {...useCall().recipient.bind("debtor")}
  />
);
