import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { SelectField } from "../ui/fields";
import { Buttons, Stack } from "../ui/layout";
import { CapacityMatter } from "./capacity-matter";
import { DeadlineMatter } from "./deadline-matter";
import { LatePaymentMatter } from "./late-payment-matter";
import { ManyInvoices } from "./many-invoices";
import { OneInvoice } from "./one-invoice";
import { SettlementMatter } from "./settlement-matter";

const MATTERS = {
  "Stämmer fakturan?": <OneInvoice />,
  "Stämmer distributionstalet?": <CapacityMatter />,
  "Kontrollera många fakturor": <ManyInvoices />,
  "Avräkning efter preliminär faktura": <SettlementMatter />,
  "Dröjsmålsränta och avgifter": <LatePaymentMatter />,
  "Frister vid prisändring": <DeadlineMatter />,
};
type Matter = keyof typeof MATTERS;

const CHOICES = Object.fromEntries(Object.keys(MATTERS).map((matter) => [matter, matter]));

export function InvoiceView(): ReactElement {
  // The last one is shown. The others stay mounted, so that nothing typed is lost until the next customer.
  const [opened, setOpened] = useState<readonly Matter[]>(["Stämmer fakturan?"]);
  const [customer, setCustomer] = useState(0);
  const current = opened.at(-1) as Matter;
  const open = (matter: Matter): void => setOpened([...opened.filter((other) => other !== matter), matter]);
  return (
    <Stack>
      <SelectField label="Ärende" choices={CHOICES} value={current} onChange={open} />
      <Buttons>
        <Button size="small" onClick={() => setCustomer(customer + 1)}>
          Ny kund: töm alla fält
        </Button>
      </Buttons>
      {opened.map((matter) => (
        <div key={`${customer} ${matter}`} hidden={matter !== current}>
          <Stack>{MATTERS[matter]}</Stack>
        </div>
      ))}
    </Stack>
  );
}
