import { Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import {
  LINE_BASIS_LABEL,
  type LineComparison,
  type TypedLines,
} from "../../../jobs/invoice/one-invoice/invoice-lines";
import { amountText, signedAmount } from "../../../jobs/shared/wording";
import { DataTable } from "../../ui/data-table";
import { VatField } from "../../ui/fields";
import type { Bound } from "../../ui/form";
import { Hint } from "../../ui/layout";
import { Message } from "../../ui/messages";

/** The computed lines, each with a field for what the invoice says. */
export function ComparedLines({
  comparison,
  value,
  onChange,
}: { readonly comparison: LineComparison } & Bound<TypedLines>): ReactElement {
  const rows = comparison.lines.map(({ key, line, billed }) => ({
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
          value={value.amounts[key] ?? ""}
          onChange={(_, data) => onChange({ ...value, amounts: { ...value.amounts, [key]: data.value } })}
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
      <Hint>Skriv in fakturans rader om du har dem, så ser du var skillnaden finns.</Hint>
      <VatField
        label={LINE_BASIS_LABEL}
        value={comparison.basis}
        onChange={(basis) => onChange({ ...value, basis })}
      />
      <DataTable label="Fakturans rader" headers={["Post", "Beräknat", "Fakturerat"]} rows={rows} />
      {comparison.remark && <Message intent="warning">{comparison.remark}</Message>}
    </>
  );
}
