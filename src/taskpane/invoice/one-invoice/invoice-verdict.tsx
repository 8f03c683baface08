import { useState, type ReactElement } from "react";
import { invoiceCase } from "../../../jobs/invoice/one-invoice/invoice-case";
import type { InvoiceDispute } from "../../../jobs/invoice/one-invoice/invoice-dispute";
import { NO_LINES, type TypedLines } from "../../../jobs/invoice/one-invoice/invoice-lines";
import { More } from "../../ui/layout";
import { Notes } from "../../ui/messages";
import { CaseActions } from "../case/case-actions";
import { ComparedLines } from "./compared-lines";

interface InvoiceVerdictProps {
  readonly dispute: InvoiceDispute;
  readonly lines: TypedLines | undefined;
  readonly onLines: (lines: TypedLines) => void;
}

export function InvoiceVerdict({ dispute, lines = NO_LINES, onLines }: InvoiceVerdictProps): ReactElement {
  const matter = invoiceCase(dispute, lines);
  return (
    <CaseActions matter={matter}>
      {matter.comparison && (
        <More title="Rad för rad">
          <ComparedLines comparison={matter.comparison} value={lines} onChange={onLines} />
          <Notes notes={matter.notes ?? []} />
        </More>
      )}
    </CaseActions>
  );
}

/** One of the workbook's invoices. */
export function KeptInvoice({ dispute }: { readonly dispute: InvoiceDispute }): ReactElement {
  const [lines, setLines] = useState<TypedLines>();
  return <InvoiceVerdict dispute={dispute} lines={lines} onLines={setLines} />;
}
