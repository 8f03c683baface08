import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { readInvoices } from "../../input/invoices/invoices";
import { attempt, FjvError } from "../../engine/error";
import { CheckField, TextField } from "../ui/fields";
import { More, Stale } from "../ui/layout";
import { ListField } from "../price-lists/list-field";
import { Fault, Working } from "../ui/messages";
import { TableField } from "../ui/table-field";
import { auditJob } from "./audit-job";
import { AuditSummary } from "./audit-summary";
import { SAMPLE_INVOICES } from "./sample-invoices";
import { type TableSource } from "../sheets/sources";
import { useForm } from "../ui/form";
import { usePane } from "../shell/pane-context";
import { useComputation } from "../ui/task";
import { optionsText } from "../ui/typed-cell";

const EMPTY = {
  invoices: undefined as TableSource | undefined,
  overrides: false,
  tolerance: "",
  allowZeros: false,
};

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
        {result instanceof FjvError ? <Fault error={result} /> : result && <AuditSummary result={result} />}
      </Stale>
    </>
  );
}
