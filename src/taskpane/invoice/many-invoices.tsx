import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { readInvoices } from "../../input/invoices/invoices";
import { summarise, type Tally } from "../../engine/audit/summary";
import { attempt, FjvError } from "../../engine/error";
import { counted, formatKronor } from "../../engine/swedish";
import { vatLabel } from "../../engine/vat";
import { DataTable, type DataRow } from "../ui/data-table";
import { CheckField, TextField } from "../ui/fields";
import { InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, More, Stale } from "../ui/layout";
import { ListField } from "../price-lists/list-field";
import { Fault, Working } from "../ui/messages";
import { TableField } from "../ui/table-field";
import { Unpriced } from "../ui/unpriced";
import { auditJob } from "./audit-job";
import { SAMPLE_INVOICES } from "./sample-invoices";
import { auditSheet, type AuditResult } from "./audit-sheet";
import { isTooLargeForFormulas, type TableSource } from "../sheets/sources";
import { useForm } from "../ui/form";
import { usePane } from "../shell/pane-context";
import { useComputation } from "../ui/task";
import { optionsText } from "../ui/typed-cell";
import { signedAmount } from "../ui/wording";

const EMPTY = {
  invoices: undefined as TableSource | undefined,
  overrides: false,
  tolerance: "",
  allowZeros: false,
};

const tallyRow = ({ name, count, billed, difference }: Tally): DataRow => ({
  name,
  detail: count > 0 ? `Fakturerat ${formatKronor(billed)}` : undefined,
  values: [counted(count, "", "").trim(), name === "Fel" ? "–" : signedAmount(difference)],
});

function Summary({ result }: { readonly result: AuditResult }): ReactElement {
  const { invoices, byStatus, byFinding, overbilled, underbilled, faults } = useMemo(() => {
    const judged = result.rows.flatMap((row) => row ?? []);
    const unread = judged
      .filter(({ status }) => status === "Fel")
      .map(({ customer, reason }) => ({ name: customer, reason }));
    return { invoices: judged, faults: unread, ...summarise(judged) };
  }, [result]);
  const deviating = byStatus.find(({ name }) => name === "Avvikelse")?.count ?? 0;
  return (
    <>
      <KeyFigure
        label="Avvikelser"
        value={`${counted(deviating, "av", "av")} ${counted(invoices.length, "faktura", "fakturor")}`}
      >
        {formatKronor(overbilled)} för mycket och {formatKronor(underbilled)} för lite,{" "}
        {vatLabel(result.basis)}.
      </KeyFigure>
      <DataTable
        label="Per status"
        headers={["Status", "Antal", "Differens"]}
        rows={byStatus.map(tallyRow)}
      />
      {byFinding.length > 0 && (
        <DataTable
          label="Per orsak"
          headers={["Orsak", "Antal", "Differens"]}
          rows={byFinding.map(tallyRow)}
        />
      )}
      <Hint>
        Differens är fakturerat minus beräknat. En faktura med flera orsaker räknas under var och en.
      </Hint>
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

export function ManyInvoices(): ReactElement {
  const { chosen } = usePane().choice;
  const { values, bind, set } = useForm(EMPTY);
  const { invoices } = values;
  const table = useMemo(() => invoices && attempt(() => readInvoices(invoices.rows, false)), [invoices]);
  const namesLists = table !== undefined && !(table instanceof FjvError) && table.hasListColumn;
  const needsList = !namesLists || values.overrides;
  const list = needsList ? chosen?.source : undefined;
  const options = optionsText({ tolerans: values.tolerance, nollor: values.allowZeros && "ja" });
  const work = useMemo(
    () => (invoices && (list || !needsList) ? () => auditJob(invoices, list, options) : undefined),
    [invoices, list, needsList, options],
  );
  const audit = useComputation(work);
  const result = table instanceof FjvError ? table : audit.result;

  return (
    <>
      <TableField
        label="Fakturor"
        hint="Rubriker: Kund, Prislista, Månad, Förbrukning, Effekt, Flöde, Årsförbrukning och Fakturerat."
        {...bind("invoices")}
      >
        <Button onClick={() => set({ invoices: SAMPLE_INVOICES })}>Exempel</Button>
      </TableField>
      {namesLists && <CheckField label="Använd en annan prislista än tabellens" {...bind("overrides")} />}
      {needsList && <ListField />}
      <More title="Fler val">
        <TextField label="Tolerans" unit="kr" placeholder="1" {...bind("tolerance")} />
        <CheckField label="Flöden som är 0 stämmer" {...bind("allowZeros")} />
      </More>
      <Working progress={audit} />
      <Stale isStale={audit.isBusy}>
        {result instanceof FjvError ? <Fault error={result} /> : result && <Summary result={result} />}
      </Stale>
    </>
  );
}
