import { useMemo, useState, type ReactElement } from "react";
import type { InvoiceRegister } from "../../../jobs/invoice/check/check-run";
import { accountDetails, accountTitle } from "../../../jobs/invoice/customer/accounts";
import {
  describeBilled,
  describeFlag,
  describeFlagged,
  invoiceTitle,
} from "../../../jobs/invoice/customer/invoice-words";
import { search, type Hit } from "../../../jobs/invoice/customer/search";
import { TextField } from "../../ui/fields";
import { Hint } from "../../ui/layout";
import { PickList, type Picked } from "./pick-list";

const FIRST_SHOWN = 6;

const describeHit = ({ account, invoice }: Hit): Picked =>
  invoice
    ? {
        title: accountTitle(account),
        amount: describeBilled(invoice),
        detail: invoiceTitle(invoice),
        flag: describeFlag(invoice),
      }
    : {
        title: accountTitle(account),
        detail: accountDetails(account),
        flag: describeFlagged(account.invoices),
      };

interface CustomerSearchProps {
  readonly register: InvoiceRegister;
  readonly onPick: (hit: Hit) => void;
}

/** Enter opens a hit that is alone. A few customers are listed before anything is typed. */
export function CustomerSearch({ register: { index }, onPick }: CustomerSearchProps): ReactElement {
  const [query, setQuery] = useState("");
  const isListed = !!query.trim() || index.length <= FIRST_SHOWN;
  const hits = useMemo(() => (isListed ? search(index, query) : []), [index, query, isListed]);
  const [only, other] = hits;
  const pick = (hit: Hit): void => {
    setQuery("");
    onPick(hit);
  };
  return (
    <>
      <div onKeyDown={({ key }) => key === "Enter" && only && !other && pick(only)}>
        <TextField
          label="Sök kund"
          placeholder="Namn, kundnr, anläggning eller fakturanr"
          value={query}
          onChange={setQuery}
        />
      </div>
      {only && (
        <PickList
          key={query}
          label="Träffar"
          items={hits}
          describe={describeHit}
          onPick={pick}
          first={FIRST_SHOWN}
        />
      )}
      {isListed && !only && <Hint>Ingen kund eller faktura passar.</Hint>}
    </>
  );
}
