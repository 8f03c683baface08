import type { ReactElement } from "react";
import { checkFigure } from "../../jobs/invoice/check/check-overview";
import type { Hit } from "../../jobs/invoice/customer/search";
import { JobAnswer } from "../ui/answer";
import { KeyFigure, Stale } from "../ui/layout";
import { CheckOptions, CheckTables } from "./check/check-fields";
import { CheckResult } from "./check/check-result";
import { OpenSelected } from "./check/open-selected";
import { useCheck } from "./check/use-check";
import { CustomerSearch } from "./customer/customer-search";
import { Desk } from "./desk/desk";

/** Customer service's entries on the first page. */

export function AnswerCustomerView(): ReactElement {
  const check = useCheck();
  const { invoices, run, missing } = check;
  const home = (onPick: (hit: Hit) => void): ReactElement => (
    <>
      {run.result && (
        <Stale isStale={run.isBusy}>
          <CustomerSearch register={run.result} onPick={onPick} />
          <OpenSelected register={run.result} onPick={onPick} />
        </Stale>
      )}
      <CheckTables check={check} isOptional />
      {invoices && (!run.result || run.isBusy) && (
        <JobAnswer run={run} missing={missing} sources={{ Fakturor: invoices }}>
          {() => null}
        </JobAnswer>
      )}
      <CheckOptions check={check} />
    </>
  );
  return (
    <Desk
      run={run}
      home={home}
      offersMatters
      firstMatter={invoices ? undefined : "Skriv in en faktura"}
      leaveLabel="Ny kund"
    />
  );
}

export function CheckInvoicesView(): ReactElement {
  const check = useCheck();
  const { invoices, run, missing } = check;
  const home = (onPick: (hit: Hit) => void): ReactElement => (
    <>
      <CheckTables check={check} />
      <JobAnswer run={run} missing={missing} sources={{ Fakturor: invoices }}>
        {(register) => {
          const { label, value, text } = checkFigure(register);
          return (
            <KeyFigure label={label} value={value}>
              {text}
            </KeyFigure>
          );
        }}
      </JobAnswer>
      <CheckOptions check={check} />
      <Stale isStale={run.isBusy}>
        {run.result && <CheckResult register={run.result} onPick={onPick} />}
      </Stale>
    </>
  );
  return <Desk run={run} home={home} leaveLabel="Till listan" />;
}

export const LateInterestView = (): ReactElement => (
  <Desk firstMatter="Dröjsmålsränta och avgifter" leaveLabel="Ny kund" />
);
