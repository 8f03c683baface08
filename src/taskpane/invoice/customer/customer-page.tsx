import { useMemo, type ReactElement } from "react";
import type { JudgedInvoice } from "../../../functions/audit/calculation";
import { oldestFirst, type Account } from "../../../jobs/invoice/customer/accounts";
import {
  describeBilled,
  describeFlag,
  describeUse,
  invoiceTitle,
} from "../../../jobs/invoice/customer/invoice-words";
import { compareUse } from "../../../jobs/invoice/customer/use-chart";
import { describeCases } from "../../../jobs/invoice/log/earlier-cases";
import { BarChart } from "../../ui/bar-chart";
import { Hint, Section } from "../../ui/layout";
import { Notes } from "../../ui/messages";
import { useCall } from "../case/customer";
import { PickList, type Picked } from "./pick-list";

const A_YEAR = 12;

const describeInvoice = (invoice: JudgedInvoice): Picked => ({
  title: invoiceTitle(invoice),
  amount: describeBilled(invoice),
  detail: describeUse(invoice),
  flag: describeFlag(invoice),
});

interface CustomerPageProps {
  readonly account: Account;
  readonly onPick: (invoice: JudgedInvoice) => void;
}

export function CustomerPage({ account, onPick }: CustomerPageProps): ReactElement {
  const cases = describeCases(useCall().log.entries, account);
  const [use, invoices] = useMemo(
    () => [compareUse(account), oldestFirst(account.invoices).reverse()],
    [account],
  );
  const flagged = invoices.filter(({ status }) => status !== "OK");
  const list = { describe: describeInvoice, onPick, first: A_YEAR };
  return (
    <>
      {cases.length > 0 && (
        <Section title="Tidigare ärenden">
          <Notes notes={cases} />
        </Section>
      )}
      {flagged.length > 0 && (
        <Section title="Att titta på">
          <PickList label="Fakturor att titta på" items={flagged} {...list} first={3} />
        </Section>
      )}
      {use && (
        <Section title="Förbrukning">
          <BarChart title="Förbrukning mot året innan" height={160} {...use.chart} />
          <Hint>{use.summary}</Hint>
        </Section>
      )}
      <Section title="Alla fakturor">
        <PickList label="Kundens fakturor" items={invoices} {...list} />
      </Section>
    </>
  );
}
