import { Button, makeStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { SelectField } from "../ui/fields";
import { useForm } from "../ui/form";
import { Stack } from "../ui/layout";
import { CustomerContext, NEW_CUSTOMER } from "./case/customer";
import { CapacityMatter } from "./capacity/capacity-matter";
import { ChangeMatter } from "./change/change-matter";
import { DeadlineMatter } from "./deadlines/deadline-matter";
import { LatePaymentMatter } from "./late-payment/late-payment-matter";
import { ManyInvoices } from "./many-invoices";
import { OneInvoice } from "./one-invoice/one-invoice";
import { SettlementMatter } from "./settlement/settlement-matter";

const MATTERS = {
  "Stämmer fakturan?": <OneInvoice />,
  "Varför har kostnaden ändrats?": <ChangeMatter />,
  "Stämmer distributionstalet?": <CapacityMatter />,
  "Kontrollera många fakturor": <ManyInvoices />,
  "Avräkning efter preliminär faktura": <SettlementMatter />,
  "Dröjsmålsränta och avgifter": <LatePaymentMatter />,
  "Frister vid prisändring": <DeadlineMatter />,
};
type Matter = keyof typeof MATTERS;

const CHOICES = Object.fromEntries(Object.keys(MATTERS).map((matter) => [matter, matter]));

const useStyles = makeStyles({
  top: { position: "relative" },
  // Beside the label, so that the case's name has the whole width.
  next: { position: "absolute", top: 0, right: 0, minWidth: 0, height: "22px" },
  // A field that gets the focus is scrolled clear of the answer at the lower edge.
  matter: { "& input, & select, & textarea": { scrollMarginBottom: "150px" } },
});

export function InvoiceView(): ReactElement {
  const styles = useStyles();
  // The last one is shown. The others stay mounted, so that nothing typed is lost until the next customer.
  const [opened, setOpened] = useState<readonly Matter[]>(["Stämmer fakturan?"]);
  const [served, setServed] = useState(0);
  const customer = useForm({ ...NEW_CUSTOMER, sender: "" });
  const current = opened.at(-1) as Matter;
  const open = (matter: Matter): void => setOpened([...opened.filter((other) => other !== matter), matter]);
  const startOver = (): void => {
    setServed(served + 1);
    customer.set(NEW_CUSTOMER);
  };
  return (
    <CustomerContext value={customer}>
      <Stack>
        <div className={styles.top}>
          <SelectField label="Ärende" choices={CHOICES} value={current} onChange={open} />
          <Button className={styles.next} size="small" title="Tömmer alla fält" onClick={startOver}>
            Ny kund
          </Button>
        </div>
        {opened.map((matter) => (
          <div key={`${served} ${matter}`} className={styles.matter} hidden={matter !== current}>
            <Stack>{MATTERS[matter]}</Stack>
          </div>
        ))}
      </Stack>
    </CustomerContext>
  );
}
