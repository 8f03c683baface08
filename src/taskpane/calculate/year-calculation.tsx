import { useMemo, type ReactElement } from "react";
import { derivationSheet } from "../../jobs/calculate/calculation-sheet";
import {
  askForLacking,
  EMPTY_YEAR,
  EXAMPLE_YEAR,
  prepareYear,
  type YearValues,
} from "../../jobs/calculate/year-form";
import { YEAR_JOB } from "../../jobs/calculate/year-job";
import { deriveCapacity } from "../../jobs/capacity/history-outcome";
import { EMPTY_HISTORY, type HistoryValues } from "../../jobs/capacity/history-values";
import type { ChosenList } from "../../jobs/price-lists/list-shelf";
import type { TableSource } from "../../jobs/sheets/sources";
import { explainMonths } from "../../jobs/workbook/table-kinds";
import { CategoryField } from "../capacity/category-field";
import { DerivationSteps } from "../capacity/derivation-steps";
import { HistoryForm } from "../capacity/history-form";
import { useHistoryValues } from "../capacity/use-history";
import { JobAnswer } from "../ui/answer";
import { CheckField, RadioField, TextField, VatField } from "../ui/fields";
import { FigureField } from "../ui/figure-fields";
import { useForm, type Form } from "../ui/form";
import { InsertSheet } from "../ui/insert-buttons";
import { Columns, Hint, More, Section, Stale } from "../ui/layout";
import { ListField } from "../ui/list-field";
import { Message } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { SiteField } from "../ui/site-field";
import { TableField } from "../ui/table-field";
import { TableFault } from "../ui/table-reading-fault";
import { useJob } from "../ui/task";
import { useTable } from "../ui/use-table";
import { WorkbookTable } from "../ui/workbook-table";
import { YearDetails, YearFigure } from "./year-result";

interface Forms {
  readonly form: Form<YearValues>;
  readonly historyForm: Form<HistoryValues>;
}

function UseFields({ form: { values, bind, set }, historyForm }: Forms): ReactElement {
  // Another table or site is another building, which has its own effekt.
  const takeMonths = (table: TableSource | undefined): void =>
    set(({ months: earlier }) => ({
      months: table,
      ...(earlier && table?.rows !== earlier.rows && { figures: {} }),
    }));
  const takeSite = (site: string): void => {
    if (historyForm.values.site) set({ figures: {} });
    historyForm.set({ site });
  };
  return (
    <>
      <RadioField
        label="Förbrukning"
        choices={{ year: "Årsvärde", months: "Per månad", meters: "Mätvärden" }}
        {...bind("useMode")}
      />
      {values.useMode === "months" && (
        <TableField
          label="Månadsvärden"
          hint="Tolv värden från januari, eller Månad och kWh. Ett tomt fält nedan hämtas ur tabellen."
          header={["Månad", "kWh"]}
          explain={explainMonths}
          value={values.months}
          onChange={takeMonths}
        />
      )}
      {values.useMode === "meters" && <WorkbookTable kind="meters" />}
      {values.useMode === "meters" && <SiteField value={historyForm.values.site} onChange={takeSite} />}
    </>
  );
}

function Options({ values, bind }: Form<YearValues>): ReactElement {
  return (
    <More title="Fler val">
      {values.useMode === "year" && (
        <TextField
          label="Vinterandel"
          unit="%"
          placeholder="65"
          hint="Andel av året i november–mars."
          {...bind("winterShare")}
        />
      )}
      <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />
    </More>
  );
}

function Calculation({ form, historyForm, chosen }: Forms & { readonly chosen: ChosenList }): ReactElement {
  const { choice } = usePane();
  const { values, bind } = form;
  const { list, source } = chosen;
  const meters = useTable("meters");
  const history = useHistoryValues(historyForm.values);
  // Remembered apart, since a meter file can be long.
  const outcome = useMemo(() => deriveCapacity(history, chosen), [history, chosen]);
  const { inputs, asked, mode, use, span } = useMemo(
    () => prepareYear(values, { meters, site: history.site, outcome, chosen, shelf: choice }),
    [values, meters, history.site, outcome, chosen, choice],
  );
  const derivation = mode === "history" && typeof outcome !== "string" ? outcome : undefined;
  const run = useJob(YEAR_JOB, typeof inputs === "string" ? undefined : inputs);
  const lacking = run.failure && askForLacking(run.failure, asked);

  return (
    <>
      <UseFields form={form} historyForm={historyForm} />
      {span && <Hint>Årskostnaden räknas på de senaste tolv hela månaderna, {span}.</Hint>}
      {mode && (
        <RadioField
          label="Distributionstal"
          choices={{ given: "Känt", estimate: "Uppskatta", history: "Ur historik" }}
          {...bind("capacityMode")}
        />
      )}
      <Columns>
        {values.useMode === "year" && <TextField label="Årsförbrukning" unit="kWh" {...bind("use")} />}
        {asked.map((figure) => (
          <FigureField key={figure.name} figure={figure} {...bind("figures")} />
        ))}
        <TextField label="År" placeholder="Valfritt" {...bind("year")} />
      </Columns>
      {mode === "estimate" && <CategoryField list={list} placeholder="bostäder" {...bind("category")} />}
      {mode === "history" && (
        <HistoryForm form={historyForm} list={list} isSiteGiven={values.useMode === "meters"} />
      )}
      {derivation?.failure && (
        <TableFault error={derivation.failure} sources={{ Historik: derivation.inputs.history }} />
      )}
      {derivation?.derived && (
        <Section title="Distributionstal">
          <DerivationSteps derived={derivation.derived} />
          <InsertSheet
            label="Infoga härledningen"
            isPrimary={false}
            spec={() => derivationSheet(source, derivation.inputs)}
          />
        </Section>
      )}
      <JobAnswer
        run={lacking ? { ...run, failure: undefined } : run}
        missing={typeof inputs === "string" ? inputs : lacking}
        sources={{ Förbrukning: use }}
      >
        {(result) => <YearFigure result={result} />}
      </JobAnswer>
      <VatField {...bind("basis")} />
      <Options {...form} />
      <Stale isStale={run.isBusy}>{run.result && <YearDetails result={run.result} />}</Stale>
    </>
  );
}

/** One building's year. */
export function YearCalculation(): ReactElement {
  const { choice, isExample } = usePane();
  const forms = { form: useForm(isExample ? EXAMPLE_YEAR : EMPTY_YEAR), historyForm: useForm(EMPTY_HISTORY) };
  return (
    <>
      <ListField />
      {choice.chosen ? (
        <Calculation {...forms} chosen={choice.chosen} />
      ) : (
        <Message intent="info">Välj en prislista för att räkna ut årskostnaden.</Message>
      )}
    </>
  );
}
