import { Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { readSignedQuantity } from "../../../input/values/numbers";
import type { InvoiceCheck } from "../../../engine/audit/check-invoice";
import type { Verdict } from "../../../engine/audit/verdict";
import { vatTermsOf } from "../../../engine/billing/invoice";
import { invoiceNotes } from "../../../engine/billing/invoice-statement";
import { attempt, FjvError } from "../../../engine/error";
import { capitalised, formatKronor } from "../../../engine/swedish";
import type { VatBasis } from "../../../engine/vat";
import { deviatingLines, invoiceCase, linesIn } from "./invoice-case";
import { DataTable } from "../../ui/data-table";
import { VatField } from "../../ui/fields";
import { Hint, KeyFigure, Section } from "../../ui/layout";
import { Fault, Message, Notes } from "../../ui/messages";
import { amountText, productText, signedAmount } from "../../ui/wording";
import { CaseActions } from "../case/case-actions";

interface InvoiceVerdictProps {
  readonly verdict: Verdict;
  readonly check: InvoiceCheck;
}

function Headline({ verdict, check }: InvoiceVerdictProps): ReactElement {
  const { difference, causes, billed, computed } = check;
  const extra = check.right.extra.inkl;
  const label =
    causes.length === 0
      ? "Beloppet stämmer"
      : difference.isNegative()
        ? "Fakturan är för låg med"
        : "Fakturan är för hög med";
  return (
    <>
      <KeyFigure label={label} value={formatKronor(causes.length === 0 ? billed.value : difference.abs())}>
        Fakturerat {formatKronor(billed.value)}, beräknat {formatKronor(computed)} inkl. moms
        {!extra.isZero() && `, varav övrigt ${formatKronor(extra)}`}.
      </KeyFigure>
      {verdict.findings.map(({ name, figures }) => (
        <Message key={name} intent="warning" title={`${name}.`}>
          {capitalised(figures)}.
        </Message>
      ))}
    </>
  );
}

export function InvoiceVerdict({ verdict, check }: InvoiceVerdictProps): ReactElement {
  const { invoice, delivery } = check.right;
  const [typed, setTyped] = useState<Readonly<Record<string, string>>>({});
  const [chosenBasis, setBasis] = useState<VatBasis>();
  const lineBasis = chosenBasis ?? vatTermsOf(invoice).vatBasis;
  const read = linesIn(check, lineBasis).map((line, index) => {
    const key = `${index} ${line.label}`;
    const billed = typed[key]?.trim()
      ? attempt(() => readSignedQuantity(typed[key], line.label, "money").value)
      : undefined;
    return billed instanceof FjvError ? { key, line, fault: billed } : { key, line, billed };
  });
  const fault = read.find((row) => row.fault)?.fault;
  const rows = read.map(({ key, line, billed }) => ({
    name: line.label,
    detail: productText(line),
    values: [
      amountText(line.amount),
      <>
        <Input
          size="small"
          aria-label={`Fakturerat för ${line.label}`}
          style={{ width: 80 }}
          input={{ style: { textAlign: "right" } }}
          value={typed[key] ?? ""}
          onChange={(_, { value }) => setTyped({ ...typed, [key]: value })}
        />
        {billed && (
          <div>
            {billed.equals(line.amount) ? (
              "Stämmer"
            ) : (
              <strong>{signedAmount(billed.minus(line.amount))}</strong>
            )}
          </div>
        )}
      </>,
    ],
  }));

  return (
    <>
      <Headline verdict={verdict} check={check} />
      <Section title="Rad för rad">
        <Hint>Skriv in fakturans rader om du har dem, så ser du var skillnaden finns.</Hint>
        <VatField label="Fakturans rader är" value={lineBasis} onChange={setBasis} />
        <DataTable label="Fakturans rader" headers={["Post", "Beräknat", "Fakturerat"]} rows={rows} />
        {fault && <Fault error={fault} />}
        {deviatingLines(read).map((text) => (
          <Message key={text} intent="warning">
            {text}
          </Message>
        ))}
        <Notes notes={invoiceNotes(invoice, delivery)} />
      </Section>
      <CaseActions matter={invoiceCase({ check, lines: read, lineBasis })} />
    </>
  );
}
