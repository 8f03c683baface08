import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useCallback, useEffect, useMemo, useRef, useState, type FormEvent, type ReactElement } from "react";
import { today } from "../../../jobs/shared/today";
import type { InvoiceRegister } from "../../../jobs/invoice/check/check-run";
import {
  accountDetails,
  accountTitle,
  invoiceKey,
  keyedInvoices,
  type Account,
} from "../../../jobs/invoice/customer/accounts";
import { invoiceTitle } from "../../../jobs/invoice/customer/invoice-words";
import { knownCustomer } from "../../../jobs/invoice/customer/known-figures";
import type { Hit } from "../../../jobs/invoice/customer/search";
import { disputeIn } from "../../../jobs/invoice/one-invoice/invoice-dispute";
import { SelectField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { Hint, Stack, Stale } from "../../ui/layout";
import { Message, Question, Working } from "../../ui/messages";
import type { JobRun } from "../../ui/task";
import { CallContext, NEW_RECIPIENT } from "../case/customer";
import { useLog } from "../case/use-log";
import { CustomerPage } from "../customer/customer-page";
import { KeptInvoice } from "../one-invoice/invoice-verdict";
import { isMatter, MATTERS, type Matter } from "./matters";

const OVERVIEW = "Kundens fakturor";
const GONE = "Ändringen i tabellen gör att den inte går att hitta. Sök på nytt.";

/** One customer's call, from the search to the log. */
interface Visit {
  readonly number: number;
  readonly accountKey?: string;
  /** The overview, matters and invoices' keys. The last is shown, and the others stay mounted with what was typed. */
  readonly pages: readonly string[];
  /** Those with something typed that is not in the log. */
  readonly typedIn: readonly string[];
}

const withLast = (items: readonly string[], last: string): string[] => [
  ...items.filter((item) => item !== last),
  last,
];

const useStyles = makeStyles({
  customer: {
    display: "flex",
    alignItems: "start",
    justifyContent: "space-between",
    gap: tokens.spacingHorizontalS,
  },
  name: { ...typographyStyles.subtitle2, margin: 0, outline: "none", overflowWrap: "anywhere" },
  leave: { flexShrink: 0, minWidth: 0 },
});

function InvoicePage({
  register,
  account,
  page,
}: {
  register: InvoiceRegister;
  account: Account;
  page: string;
}): ReactElement {
  const dispute = useMemo(() => disputeIn(register, account, page, today()), [register, account, page]);
  return dispute ? (
    <KeptInvoice dispute={dispute} />
  ) : (
    <Message intent="warning" title="Fakturan är borta.">
      {GONE}
    </Message>
  );
}

interface DeskProps {
  /** The check of the workbook's invoices, where the page has one. */
  readonly run?: JobRun<InvoiceRegister>;
  /** Where a customer is found. It is hidden while she is being answered. */
  readonly home?: (onPick: (hit: Hit) => void) => ReactElement;
  /** Any matter can be opened without a customer from the invoices. */
  readonly offersMatters?: boolean;
  /** Open at first, while no customer is picked. */
  readonly firstMatter?: Matter;
  readonly leaveLabel: string;
}

/** Holds the customer that is being answered, and her cases. */
export function Desk({ run, home, offersMatters, firstMatter, leaveLabel }: DeskProps): ReactElement {
  const styles = useStyles();
  const log = useLog();
  const recipient = useForm(NEW_RECIPIENT);
  const [visit, setVisit] = useState<Visit>({ number: 0, pages: [], typedIn: [] });
  const [lifted, setLifted] = useState<readonly string[]>([]);
  const [asked, setAsked] = useState<{ readonly next?: Hit }>();
  const register = run?.result;
  const isKnown = visit.accountKey !== undefined;
  const account = isKnown ? register?.accounts.get(visit.accountKey) : undefined;
  const known = useMemo(
    () => account && register && knownCustomer(account, register.audit.ledger),
    [account, register],
  );
  const pages = visit.pages[0] === undefined && firstMatter ? [firstMatter] : visit.pages;
  const shown = pages.at(-1) ?? "";

  const start = (hit?: Hit): void => {
    const opened = hit?.invoice ? [invoiceKey(hit.account, hit.invoice)] : [];
    setAsked(undefined);
    setVisit({
      number: visit.number + 1,
      accountKey: hit?.account.key,
      pages: hit ? [OVERVIEW, ...opened] : [],
      typedIn: [],
    });
    recipient.set({ ...NEW_RECIPIENT, name: hit?.account.name ?? "" });
  };
  const next = (hit?: Hit): void => (visit.typedIn.length > 0 ? setAsked({ next: hit }) : start(hit));
  // The lists of hits are memoised, so they get one function that calls the latest.
  const latestNext = useRef(next);
  useEffect(() => void (latestNext.current = next));
  const onPick = useCallback((hit: Hit) => latestNext.current(hit), []);
  const open = (page: string): void => setVisit({ ...visit, pages: withLast(pages, page) });
  const noteTyping = ({ target }: FormEvent): void => {
    const isText =
      target instanceof Element && target.matches("textarea, input[type=text], input[type=file]");
    if (isText) setVisit((current) => ({ ...current, pages, typedIn: withLast(current.typedIn, shown) }));
  };

  const hasUnloggedText = visit.typedIn.length > 0;
  useEffect(() => {
    const ask = (event: Event): void => event.preventDefault();
    if (hasUnloggedText) addEventListener("beforeunload", ask);
    return () => removeEventListener("beforeunload", ask);
  }, [hasUnloggedText]);

  const heading = useRef<HTMLHeadingElement>(null);
  // The button that was pressed is hidden now, and the page may be scrolled far down.
  useEffect(() => {
    if (isKnown && !document.activeElement?.matches("select")) heading.current?.focus();
  }, [isKnown, visit.number, shown]);

  const invoices = pages.flatMap((page) => {
    const invoice = account && keyedInvoices(account).get(page);
    return invoice ? [{ page, invoice }] : [];
  });
  const choices = {
    ...(isKnown ? { [OVERVIEW]: OVERVIEW } : !shown && { "": "Välj, om kunden saknas bland fakturorna" }),
    ...Object.fromEntries(
      invoices
        .toSorted((a, b) => a.invoice.row - b.invoice.row)
        .map(({ page, invoice }) => [page, invoiceTitle(invoice)]),
    ),
    ...Object.fromEntries(Object.keys(MATTERS).map((matter) => [matter, matter])),
  };
  const call = {
    recipient,
    known,
    log,
    lifted: { value: lifted, onChange: setLifted },
    invoiceRow: invoices.at(-1)?.invoice.row,
    onClosed: () =>
      setVisit((current) => ({ ...current, typedIn: current.typedIn.filter((page) => page !== shown) })),
  };
  const content = (page: string): ReactElement | undefined => {
    if (isMatter(page)) return MATTERS[page];
    if (!account || !register) return undefined;
    return page === OVERVIEW ? (
      <CustomerPage account={account} onPick={(invoice) => open(invoiceKey(account, invoice))} />
    ) : (
      <InvoicePage {...{ register, account, page }} />
    );
  };

  return (
    <CallContext value={call}>
      {asked && (
        <Question
          answers={{ "Ja, släng det": () => start(asked.next), "Nej, behåll": () => setAsked(undefined) }}
        >
          Det du har skrivit står inte i ärendeloggen. Vill du gå vidare utan det?
        </Question>
      )}
      {home && (
        <div hidden={isKnown}>
          <Stack>{home(onPick)}</Stack>
        </div>
      )}
      {(isKnown || shown) && (
        <div className={styles.customer}>
          <div>
            <h2 ref={heading} tabIndex={-1} className={styles.name}>
              {account
                ? accountTitle(account)
                : isKnown
                  ? "Kunden"
                  : recipient.values.name.trim() || "Okänd kund"}
            </h2>
            {account && <Hint>{accountDetails(account)}</Hint>}
          </div>
          <Button className={styles.leave} size="small" onClick={() => next()}>
            {leaveLabel}
          </Button>
        </div>
      )}
      {(isKnown || offersMatters) && (
        <SelectField label="Ärende" choices={choices} value={shown} onChange={open} />
      )}
      {isKnown && run && <Working progress={run} />}
      {isKnown && !account && !run?.isBusy && (
        <Message intent="warning" title="Kunden är borta.">
          {GONE}
        </Message>
      )}
      <Stale isStale={isKnown && (!account || !!run?.isBusy)}>
        {pages.toSorted().map((page) => (
          <div key={`${visit.number} ${page}`} hidden={page !== shown} onChange={noteTyping}>
            <Stack>{content(page)}</Stack>
          </div>
        ))}
      </Stale>
    </CallContext>
  );
}
