import { useMemo, type ReactElement } from "react";
import { summarise, type Tally } from "../../engine/audit/summary";
import type { Day } from "../../engine/calendar";
import { segmentsOf } from "../../engine/tariff/price-history";
import { Exact } from "../../engine/exact";
import { counted, formatKronor, formatNumber, listInWords } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import { vatLabel } from "../../engine/vat";
import { isInvoice, type JudgedInvoice } from "../../functions/audit/calculation";
import type { Cell } from "../../input/values/cell";
import { Caveat } from "../ui/caveat";
import { describeAge } from "../../jobs/price-lists/list-age";
import { isTooLargeForFormulas } from "../../jobs/sheets/sources";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Stale } from "../ui/layout";
import { Message } from "../ui/messages";
import { addressIn, remedyInPane } from "../../jobs/shared/faults";
import { Unpriced } from "../ui/unpriced";
import { amountText } from "../../jobs/shared/wording";
import { auditSheet, SUMMARY_REMARK, type AuditResult } from "../../jobs/invoice/audit-sheet";
import { Answer } from "../ui/answer";

const MONEY_HEADERS = ["Antal", "För mycket", "För lite"];

const countText = (count: number): string => formatNumber(Exact.of(count));

const tallyRow = ({ name, count, overbilled, underbilled }: Tally): DataRow => ({
  name,
  values: [
    countText(count),
    ...[overbilled, underbilled].map((sum) => (sum.isZero() ? "–" : amountText(sum))),
  ],
});

const faultsIn = ({ rows, invoices, firstRow }: AuditResult): { name: Cell; reason: string }[] =>
  rows.flatMap((row, index) => {
    if (!isInvoice(row) || row.status !== "Fel") return [];
    const fields = row.fault?.fields ?? {};
    const number = fields.row ?? firstRow + index;
    const address = addressIn(invoices, number, fields.column) ?? `rad ${number}`;
    return [{ name: row.customer, reason: `${row.reason} Se ${address}.${remedyInPane(fields)}` }];
  });

/** One line for each list that is older than an invoice priced by it. */
function describeOldLists(invoices: readonly JudgedInvoice[]): string[] {
  const lastDays = new Map<PriceList, Day>();
  for (const { history, period: billedPeriod, fault } of invoices) {
    for (const { list, period } of history && billedPeriod && !fault ? segmentsOf(history, billedPeriod) : [])
      lastDays.set(list, Math.max(period.last, lastDays.get(list) ?? 0));
  }
  return [...lastDays].flatMap(([list, day]) => describeAge([list], day) ?? []);
}

interface AuditSummaryProps {
  readonly result: AuditResult;
  /** While the next result is computed. */
  readonly isStale: boolean;
}

export function AuditSummary({ result, isStale }: AuditSummaryProps): ReactElement {
  const { count, byStatus, byFinding, overbilled, underbilled, faults, doubted, oldLists } = useMemo(() => {
    const invoices = result.rows.filter(isInvoice);
    return {
      ...summarise(invoices),
      count: invoices.length,
      oldLists: describeOldLists(invoices),
      faults: faultsIn(result),
      doubted: new Set(
        invoices.flatMap(({ findings }) => findings.flatMap(({ name, doubt }) => (doubt ? [name] : []))),
      ),
    };
  }, [result]);
  const [deviating = 0, toReview = 0] = ["Avvikelse", "Granska"].map(
    (wanted) => byStatus.find(({ status }) => status === wanted)?.count,
  );
  const others = [
    ...(toReview > 0 ? [`${countText(toReview)} behöver granskas`] : []),
    ...(faults.length > 0
      ? [`${countText(faults.length)} är inte kontrollerad${faults.length > 1 ? "e" : ""}`]
      : []),
  ];
  return (
    <>
      <Answer>
        <Stale isStale={isStale}>
          <KeyFigure
            label="Avvikelser"
            value={`${countText(deviating)} av ${counted(count, "faktura", "fakturor")}`}
          >
            {formatKronor(overbilled)} för mycket och {formatKronor(underbilled)} för lite,{" "}
            {vatLabel(result.basis)}.{others.length > 0 && ` ${listInWords(others)}.`}
            <Caveat
              texts={[
                doubted.size > 0 && "Enheten eller momsen kan vara fel läst.",
                oldLists.length > 0 && "Priserna kan vara inaktuella.",
              ]}
            />
          </KeyFigure>
        </Stale>
      </Answer>
      <Stale isStale={isStale}>
        {oldLists.length > 0 && (
          <Message intent="warning">{oldLists.join(" ")} Nya priser lägger du in under Prislistor.</Message>
        )}
        {doubted.size > 0 && (
          <Message intent="warning" title={`${listInWords([...doubted])} kan bero på vår läsning.`}>
            Tabellen anger inte förbrukningens enhet eller om beloppen är med moms. Öppna ”Läst som” ovan och
            välj det.
          </Message>
        )}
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
      </Stale>
    </>
  );
}
