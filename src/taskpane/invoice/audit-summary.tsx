import { useMemo, type ReactElement } from "react";
import { summarise, type Tally } from "../../engine/audit/summary";
import { Exact } from "../../engine/exact";
import { counted, formatKronor, formatNumber } from "../../engine/swedish";
import { vatLabel } from "../../engine/vat";
import { isInvoice } from "../../functions/audit/calculation";
import { isTooLargeForFormulas } from "../sheets/sources";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure } from "../ui/layout";
import { Message } from "../ui/messages";
import { Unpriced } from "../ui/unpriced";
import { amountText } from "../ui/wording";
import { auditSheet, SUMMARY_REMARK, type AuditResult } from "./audit-sheet";
import { Answer } from "./case/answer";

const MONEY_HEADERS = ["Antal", "För mycket", "För lite"];

const countText = (count: number): string => formatNumber(Exact.of(count));

const tallyRow = ({ name, count, overbilled, underbilled }: Tally): DataRow => ({
  name,
  values: [
    countText(count),
    ...[overbilled, underbilled].map((sum) => (sum.isZero() ? "–" : amountText(sum))),
  ],
});

export function AuditSummary({ result }: { readonly result: AuditResult }): ReactElement {
  const { count, byStatus, byFinding, overbilled, underbilled, faults, doubts } = useMemo(() => {
    const invoices = result.rows.filter(isInvoice);
    return {
      ...summarise(invoices),
      count: invoices.length,
      faults: invoices.flatMap(({ status, customer, reason }) =>
        status === "Fel" ? [{ name: customer, reason }] : [],
      ),
      doubts: new Set(
        invoices.flatMap(({ findings }) => findings.flatMap(({ doubt }) => doubt?.advice ?? [])),
      ),
    };
  }, [result]);
  const deviating = byStatus.find(({ status }) => status === "Avvikelse")?.count ?? 0;
  return (
    <>
      <Answer>
        <KeyFigure
          label="Avvikelser"
          value={`${countText(deviating)} av ${counted(count, "faktura", "fakturor")}`}
        >
          {formatKronor(overbilled)} för mycket och {formatKronor(underbilled)} för lite,{" "}
          {vatLabel(result.basis)}.
        </KeyFigure>
      </Answer>
      {[...doubts].map((advice) => (
        <Message key={advice} intent="warning">
          {advice}
        </Message>
      ))}
      <DataTable label="Per status" headers={["Status", ...MONEY_HEADERS]} rows={byStatus.map(tallyRow)} />
      {byFinding.length > 0 && (
        <DataTable label="Per orsak" headers={["Orsak", ...MONEY_HEADERS]} rows={byFinding.map(tallyRow)} />
      )}
      <Hint>{SUMMARY_REMARK}</Hint>
      <Unpriced
        title={`${counted(faults.length, "faktura", "fakturor")} går inte att räkna.`}
        rows={faults}
      />
      <InsertLiveSheet
        label="Infoga kontrollblad"
        isLarge={isTooLargeForFormulas(result.invoices)}
        plan={(isLive) => auditSheet(result, isLive)}
      />
    </>
  );
}
