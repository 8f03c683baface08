import type { ReactElement } from "react";
import type { Day } from "../../../engine/calendar";
import { mayHaveLapsed } from "../../../engine/law/limitation";
import { RadioField } from "../../ui/fields";
import { Message } from "../../ui/messages";
import { limitationInWords, today, type Claimant } from "../../../jobs/invoice/case/back-billing";
import { useCustomer } from "./customer";

export const useClaimant = (): Claimant => ({ debtor: useCustomer().values.debtor, today: today() });

export const DebtorField = (): ReactElement => (
  <RadioField
    label="Kunden är"
    choices={{ consumer: "Konsument", business: "Näringsidkare" }}
    {...useCustomer().bind("debtor")}
  />
);

/** `delivered` is the first day that the customer would be billed for afterwards, if there is one. */
export function LimitationWarning({ delivered }: { readonly delivered?: Day }): ReactElement | null {
  const { debtor, today: now } = useClaimant();
  if (delivered === undefined || !mayHaveLapsed(delivered, now, "consumer")) return null;
  return (
    <>
      {mayHaveLapsed(delivered, now, debtor) && (
        <Message intent="warning" title="Fordran kan vara preskriberad.">
          En fordran på en {debtor === "consumer" ? "konsument" : "näringsidkare"} preskriberas efter{" "}
          {limitationInWords(debtor)} (2 § preskriptionslagen), och leveransen började tidigare än så. Svaret
          kräver därför ingen betalning.
        </Message>
      )}
      <DebtorField />
    </>
  );
}
