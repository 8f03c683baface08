import { Button } from "@fluentui/react-components";
import { useCallback, useMemo, type ReactElement } from "react";
import { attempt, FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import { explainInvoices } from "../../functions/audit/reading";
import { readPriceHistory } from "../../functions/shared/price-list";
import { PRICE_LIST } from "../../input/fields/identities";
import type { Explain } from "../../input/table/reading";
import type { ChosenList } from "../../jobs/price-lists/list-shelf";
import { ListField } from "../ui/list-field";
import { listArgument, type TableSource } from "../../jobs/sheets/sources";
import { usePane } from "../ui/pane-context";
import { Missing, Refused } from "../ui/answer";
import { CheckField, TextField } from "../ui/fields";
import { useForm } from "../ui/form";
import { More } from "../ui/layout";
import { Working } from "../ui/messages";
import { figuresNeeded } from "../../jobs/shared/needs";
import { TableField } from "../ui/table-field";
import { useComputation } from "../ui/task";
import { optionsText } from "../../jobs/shared/typed-cell";
import { auditJob } from "../../jobs/invoice/audit-job";
import { AuditSummary } from "./audit-summary";
import { SAMPLE_INVOICES } from "../../jobs/invoice/sample-invoices";

const EMPTY = {
  invoices: undefined as TableSource | undefined,
  overrides: false,
  tolerance: "",
  allowZeros: false,
};

function wantedHeaders(chosen: ChosenList | undefined): string {
  const figures = chosen
    ? figuresNeeded(readPriceHistory(listArgument(chosen.history))).map(({ label }) => label)
    : ["Effekt", "Prislista"];
  return `Rubriker: ${listInWords(["Kund", "Månad", "Förbrukning", ...figures, "Fakturerat"])}. En rad per fakturarad går också.`;
}

export function ManyInvoices(): ReactElement {
  const { chosen, allOwn } = usePane().choice;
  const { values, bind, set } = useForm(EMPTY);
  const { invoices } = values;
  // An own list may charge for a quantity that has a column of its own.
  const own = allOwn ?? chosen?.history;
  const explain = useCallback<Explain>(
    (table, val) => explainInvoices(table, val, own && listArgument(own)),
    [own],
  );
  const reading = useMemo(
    () => invoices && attempt(() => explain(invoices.rows, invoices.options ?? null)),
    [explain, invoices],
  );
  const [refusal, columns] =
    reading instanceof FjvError ? [reading, []] : [reading?.refusal, reading?.columns ?? []];
  const namesLists = columns.some(({ field }) => field === PRICE_LIST);
  const needsList = !namesLists || values.overrides;
  const lists = needsList ? chosen?.history : allOwn;
  const options = optionsText({ tolerans: values.tolerance, nollor: values.allowZeros && "ja" });
  const work = useMemo(
    () =>
      invoices && !refusal && (lists || !needsList) ? () => auditJob(invoices, lists, options) : undefined,
    [invoices, refusal, lists, needsList, options],
  );
  const audit = useComputation(work);
  const result = refusal ?? audit.result;

  return (
    <>
      <TableField
        label="Fakturor"
        hint={wantedHeaders(needsList ? chosen : undefined)}
        explain={explain}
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
      {!work && !refusal && <Missing labels={[invoices ? "Prislista" : "Fakturor"]} />}
      {result instanceof FjvError ? (
        <Refused error={result} sources={{ Fakturor: invoices }} />
      ) : (
        result && <AuditSummary result={result} isStale={audit.isBusy} />
      )}
    </>
  );
}
