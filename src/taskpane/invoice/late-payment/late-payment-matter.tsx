import type { ReactElement } from "react";
import { civilDate, type Day } from "../../../engine/calendar";
import { attempt, FjvError, within } from "../../../engine/error";
import { daysOverdue, type LatePayment } from "../../../engine/law/late-interest";
import { halfYearsWithoutRate } from "../../../engine/law/reference-rates";
import { counted, daysLabel, formatKronor, isoDate } from "../../../engine/swedish";
import { readLatePayment } from "../../../functions/law/arguments";
import { DataTable } from "../../ui/data-table";
import { CheckField, DateField, TextField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { Columns, Hint, KeyFigure } from "../../ui/layout";
import { Fault } from "../../ui/messages";
import { typedCell } from "../../../jobs/shared/typed-cell";
import { amountText } from "../../../jobs/shared/wording";
import { Answer, emptyFields, Missing, Refused } from "../../ui/answer";
import { CaseActions } from "../case/case-actions";
import { useCustomer } from "../case/customer";
import { DebtorField } from "../case/limitation-warning";
import {
  claimFor,
  describeMovedDueDate,
  describeRate,
  latePaymentCase,
} from "../../../jobs/invoice/late-payment/late-payment-case";
import type { LatePaymentClaim } from "../../../jobs/invoice/late-payment/late-payment-case";
import { useRememberedRates } from "./remembered-rates";
import { readTypedRate } from "../../../jobs/invoice/late-payment/stored-rates";

const EMPTY = { amount: "", due: "", paid: "", agreedReminder: false, collectionDemand: false };
/** More than this is a mistyped year. */
const MOST_HALF_YEARS = 12;

function rateLabel(from: Day): string {
  const { year, monthOfYear } = civilDate(from);
  return `Referensränta ${monthOfYear === 0 ? "jan–jun" : "jul–dec"} ${year}`;
}

function Claim({ claim }: { readonly claim: LatePaymentClaim }): ReactElement {
  const { interest, fees, daysLate, total } = claim;
  const rows = [
    ...interest.periods.map((period) => ({
      name: daysLabel(period),
      detail: describeRate(period),
      values: [""],
    })),
    { name: "Dröjsmålsränta", values: [amountText(interest.total)] },
    ...fees.map(({ name, rule, amount }) => ({ name, detail: rule, values: [amountText(amount)] })),
    { name: "Summa", values: [amountText(total)], isTotal: true },
  ];
  return (
    <>
      <Answer>
        <KeyFigure
          label={
            daysLate > 0
              ? `Ränta och avgifter för ${counted(daysLate, "dag", "dagar")}`
              : "Betalningen kom i tid"
          }
          value={formatKronor(total)}
        >
          {describeMovedDueDate(claim)}
        </KeyFigure>
      </Answer>
      {daysLate > 0 && <DataTable label="Ränta och avgifter" headers={["Post", "Kronor"]} rows={rows} />}
      <CaseActions matter={latePaymentCase(claim)} />
    </>
  );
}

function readPayment({ amount, due, paid }: typeof EMPTY): LatePayment | FjvError | string[] {
  const missing = emptyFields({ "Försenat belopp": amount, Förfallodag: due, Betaldag: paid });
  if (missing.length > 0) return missing;
  return attempt(() => readLatePayment(typedCell(amount), typedCell(due), typedCell(paid), null));
}

export function LatePaymentMatter(): ReactElement {
  const { values, bind } = useForm(EMPTY);
  const isBusiness = useCustomer().values.debtor === "business";
  const { rates, setRate, fault } = useRememberedRates();
  const payment = readPayment(values);
  const halfYears = "due" in payment ? halfYearsWithoutRate(daysOverdue(payment)) : [];
  const asked = halfYears
    .slice(0, MOST_HALF_YEARS)
    .map((from) => ({ from, label: rateLabel(from), typed: rates[isoDate(from)] ?? "" }));

  function result(): ReactElement {
    if (Array.isArray(payment)) return <Missing labels={payment} />;
    if (payment instanceof FjvError) return <Refused error={payment} />;
    const missing = emptyFields(Object.fromEntries(asked.map(({ label, typed }) => [label, typed])));
    if (missing.length > 0) return <Missing labels={missing} />;
    const claim = attempt(() => {
      const referenceRate = asked.map(({ from, label, typed }) => ({
        from,
        rate: within(label, () => readTypedRate(typed)),
      }));
      return claimFor({ ...payment, referenceRate }, { ...values, isBusiness });
    });
    return claim instanceof FjvError ? <Refused error={claim} /> : <Claim claim={claim} />;
  }

  return (
    <>
      <TextField label="Försenat belopp" unit="kr" {...bind("amount")} />
      <Columns>
        <DateField label="Förfallodag" {...bind("due")} />
        <DateField label="Betaldag" {...bind("paid")} />
      </Columns>
      {asked.map(({ from, label, typed }) => (
        <TextField
          key={from}
          label={label}
          unit="%"
          value={typed}
          onChange={(text) => setRate(isoDate(from), text)}
        />
      ))}
      {asked.length > 0 && (
        <Hint>
          Riksbanken anger räntan för varje halvår på riksbank.se. Skriv den utan tillägget på åtta
          procentenheter. Den sparas i arbetsboken.
        </Hint>
      )}
      {fault && <Fault error={fault} />}
      <DebtorField />
      {!isBusiness && (
        <div>
          <CheckField label="Påminnelse är skickad, och avgiften avtalad" {...bind("agreedReminder")} />
          <CheckField label="Inkassokrav är skickat" {...bind("collectionDemand")} />
        </div>
      )}
      {result()}
    </>
  );
}
