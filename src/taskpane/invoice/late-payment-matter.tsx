import type { ReactElement } from "react";
import { attempt, FjvError } from "../../engine/error";
import { lateFees } from "../../engine/law/late-fees";
import { lateInterest } from "../../engine/law/late-interest";
import { workingDayFrom } from "../../engine/law/working-days";
import { daysLabel, formatKronor } from "../../engine/swedish";
import { readLatePayment } from "../../functions/law/arguments";
import { describeRate, latePaymentCase, totalClaim } from "./late-payment-case";
import { DataTable } from "../ui/data-table";
import { CheckField, DateField, RadioField, TextField } from "../ui/fields";
import { Columns, Hint, KeyFigure, More } from "../ui/layout";
import { Fault, Message } from "../ui/messages";
import { TableField } from "../ui/table-field";
import type { TableSource } from "../sheets/sources";
import { useForm } from "../ui/form";
import { typedCell } from "../ui/typed-cell";
import { amountText } from "../ui/wording";
import { CaseActions } from "./case-actions";

const EMPTY = {
  amount: "",
  due: "",
  paid: "",
  rates: undefined as TableSource | undefined,
  debtor: "consumer" as "consumer" | "business",
  agreedReminder: false,
  collectionDemand: false,
};

function Result({ values }: { readonly values: typeof EMPTY }): ReactElement {
  const [amount, due, paid] = [values.amount, values.due, values.paid].map(typedCell);
  if ([amount, due, paid].includes(null))
    return <Hint>Fyll i beloppet och dagarna, så visas räntan här.</Hint>;
  const claim = attempt(() => {
    const payment = readLatePayment(amount, due, paid, values.rates?.rows);
    const fees =
      payment.paid > payment.due ? lateFees({ ...values, isBusiness: values.debtor === "business" }) : [];
    return { ...payment, interest: lateInterest(payment), fees };
  });
  if (claim instanceof FjvError) return <Fault error={claim} />;
  const rows = [
    ...claim.interest.periods.map((period) => ({
      name: daysLabel(period),
      detail: describeRate(period),
      values: [amountText(period.interest)],
    })),
    {
      name: "Dröjsmålsränta",
      detail: "Summan avrundas en gång.",
      values: [amountText(claim.interest.total)],
      isTotal: true,
    },
    ...claim.fees.map(({ name, rule, amount: fee }) => ({
      name,
      detail: rule,
      values: [amountText(fee)],
      isTotal: true,
    })),
  ];
  return (
    <>
      <KeyFigure label="Ränta och avgifter" value={formatKronor(totalClaim(claim))} />
      {claim.paid > claim.due && claim.paid <= workingDayFrom(claim.due) && (
        <Message intent="warning" title="Förfallodagen är inte en vardag.">
          Betalningen kom senast nästa vardag och kan då räknas som gjord i tid. Kontrollera det innan du
          kräver något.
        </Message>
      )}
      <DataTable label="Ränta och avgifter" headers={["Post", "Kronor"]} rows={rows} />
      <CaseActions matter={latePaymentCase(claim)} />
    </>
  );
}

export function LatePaymentMatter(): ReactElement {
  const { values, bind } = useForm(EMPTY);
  return (
    <>
      <TextField label="Försenat belopp" unit="kr" {...bind("amount")} />
      <Columns>
        <DateField label="Förfallodag" {...bind("due")} />
        <DateField label="Betaldag" {...bind("paid")} />
      </Columns>
      <RadioField
        label="Kunden är"
        choices={{ consumer: "Konsument", business: "Näringsidkare" }}
        {...bind("debtor")}
      />
      {values.debtor === "consumer" && (
        <div>
          <CheckField label="Påminnelse är skickad, och avgiften avtalad" {...bind("agreedReminder")} />
          <CheckField label="Inkassokrav är skickat" {...bind("collectionDemand")} />
        </div>
      )}
      <More title="Referensränta efter 2026">
        <TableField
          label="Referensräntor"
          hint="En rad per halvår, som 2027-01-01; 2 %."
          header={["Datum", "Ränta (%)"]}
          {...bind("rates")}
        />
      </More>
      <Result values={values} />
    </>
  );
}
