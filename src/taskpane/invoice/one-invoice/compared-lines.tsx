import { Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { StatementLine } from "../../../engine/billing/statement";
import { attempt, FjvError } from "../../../engine/error";
import { readSignedQuantity } from "../../../input/values/numbers";
import { DataTable } from "../../ui/data-table";
import type { Bound } from "../../ui/form";
import { Fault, Message } from "../../ui/messages";
import { amountText, signedAmount } from "../../../jobs/shared/wording";
import type { Figures } from "../../../jobs/shared/needs";
import { deviatingLines, type ComparedLine } from "../../../jobs/invoice/one-invoice/invoice-lines";

interface TypedLine extends ComparedLine {
  readonly key: string;
  readonly fault?: FjvError;
}

export const compareLines = (lines: readonly StatementLine[], typed: Figures): TypedLine[] =>
  lines.map((line, index) => {
    const key = `${index} ${line.label}`;
    const billed = typed[key]?.trim()
      ? attempt(() => readSignedQuantity(typed[key], line.label, "money").value)
      : undefined;
    return billed instanceof FjvError ? { key, line, fault: billed } : { key, line, billed };
  });

/** The computed lines, each with a field for what the invoice says. */
export function ComparedLines({
  lines,
  value,
  onChange,
}: { readonly lines: readonly TypedLine[] } & Bound<Figures>): ReactElement {
  const fault = lines.find((line) => line.fault)?.fault;
  const rows = lines.map(({ key, line, billed }) => ({
    name: line.label,
    detail: [line.formula, line.basedOn].filter(Boolean).join(", "),
    values: [
      amountText(line.amount),
      <>
        <Input
          size="small"
          aria-label={`Fakturerat för ${line.label}`}
          style={{ width: 80 }}
          input={{ style: { textAlign: "right" } }}
          value={value[key] ?? ""}
          onChange={(_, data) => onChange({ ...value, [key]: data.value })}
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
      <DataTable label="Fakturans rader" headers={["Post", "Beräknat", "Fakturerat"]} rows={rows} />
      {fault && <Fault error={fault} />}
      {deviatingLines(lines).map((text) => (
        <Message key={text} intent="warning">
          {text}
        </Message>
      ))}
    </>
  );
}
