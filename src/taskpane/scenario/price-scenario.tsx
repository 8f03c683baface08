import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { dayOf } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { explainCustomers } from "../../functions/reading/explain";
import { Answer } from "../ui/answer";
import { readCustomerRows } from "../../jobs/networks/customer-rows";
import { ListColumnOffer } from "../ui/list-column-offer";
import { FigureFields } from "../ui/figure-fields";
import { ListField, ListPicker } from "../ui/list-field";
import type { TableSource } from "../../jobs/sheets/sources";
import { usePane } from "../ui/pane-context";
import { CheckField, VatField } from "../ui/fields";
import { useForm, type Form } from "../ui/form";
import { Columns, Hint, More, Stale } from "../ui/layout";
import { Message, Working } from "../ui/messages";
import { TableField } from "../ui/table-field";
import { TableFault } from "../ui/table-reading-fault";
import { useComputation } from "../ui/task";
import { baseInTable, baseOnList, type CustomerBase } from "../../jobs/scenario/customer-base";
import { sampleCustomers } from "../../jobs/scenario/sample-customers";
import { ChangeFields, MeaningChoice } from "./scenario-fields";
import {
  draftScenario,
  EMPTY_SCENARIO,
  scenarioInputs,
  type ScenarioValues,
} from "../../jobs/scenario/scenario-form";
import { scenarioJob } from "../../jobs/scenario/scenario-job";
import { ScenarioFigure, ScenarioResult } from "./scenario-result";
import { UnclearChange } from "../../jobs/scenario/typed-change";

const BY_TABLE = "*";

interface OutcomeProps {
  readonly form: Form<ScenarioValues>;
  readonly base: CustomerBase;
  readonly customers?: TableSource;
}

function Outcome({ form, base, customers }: OutcomeProps): ReactElement {
  const { choice } = usePane();
  const { values, bind } = form;
  const { draft, inputs, work } = useMemo(() => {
    const now = new Date();
    const drafted = draftScenario(
      values,
      base,
      choice,
      dayOf(now.getFullYear(), now.getMonth(), now.getDate()),
    );
    const given = scenarioInputs(values, drafted, customers);
    const isReady = typeof given !== "string" && !(given instanceof FjvError);
    return { draft: drafted, inputs: given, work: isReady ? () => scenarioJob(given) : undefined };
  }, [values, base, choice, customers]);
  const computation = useComputation(work);
  const { result, isBusy } = computation;
  const fault = [inputs, result].find((each) => each instanceof FjvError);
  const scenario = result instanceof FjvError ? undefined : result;
  return (
    <>
      <ChangeFields form={form} draft={draft} networks={base.networks} />
      {draft.measures.length > 0 && <Hint>För kunder som saknar ett eget värde i tabellen:</Hint>}
      {draft.measures.length > 0 && (
        <Columns>
          <FigureFields asked={draft.measures} {...bind("figures")} />
        </Columns>
      )}
      <Answer>
        {typeof inputs === "string" && <Message intent="info">{inputs}</Message>}
        {fault instanceof UnclearChange ? (
          <MeaningChoice form={form} draft={draft} unclear={fault} />
        ) : (
          fault && <TableFault error={fault} sources={{ Kunder: customers }} />
        )}
        <Working progress={computation} />
        {scenario && (
          <Stale isStale={isBusy}>
            <ScenarioFigure scenario={scenario} />
          </Stale>
        )}
      </Answer>
      <More title="Fler val">
        <VatField {...bind("basis")} />
        <CheckField label="Uppskatta effekt som saknas" {...bind("estimates")} />
        <CheckField label="Nollor i förbrukning och flöde stämmer" {...bind("allowZeros")} />
      </More>
      <Stale isStale={isBusy}>
        {scenario && scenario.priced.length > 0 && <ScenarioResult scenario={scenario} />}
      </Stale>
    </>
  );
}

/** What new prices do to the revenue and to each customer. */
export function PriceScenario(): ReactElement {
  const { choice } = usePane();
  const { chosen } = choice;
  const form = useForm(EMPTY_SCENARIO);
  const [given, setGiven] = useState<TableSource | "sample">();
  const [overridesTable, setOverridesTable] = useState(false);
  const sampleList = given === "sample" ? chosen?.list : undefined;
  const customers = useMemo(
    () => (given === "sample" ? sampleCustomers(sampleList) : given),
    [given, sampleList],
  );
  const rows = useMemo(
    () => customers && attempt(() => readCustomerRows(customers, choice)),
    [customers, choice],
  );
  const listed = rows && !(rows instanceof FjvError) && rows.table.hasListColumn ? rows : undefined;
  const byTable = overridesTable ? undefined : listed;
  const base = useMemo(
    () => attempt(() => (byTable ? baseInTable(byTable, choice) : chosen && baseOnList(chosen))),
    [byTable, choice, chosen],
  );
  const pick = (key: string): void => {
    setOverridesTable(key !== BY_TABLE);
    if (key !== BY_TABLE) choice.choose(key);
  };
  const take = (source: typeof given): void => {
    setGiven(source);
    setOverridesTable(false);
  };
  const fault = [rows, base].find((each) => each instanceof FjvError);
  const ready = !fault && base && !(base instanceof FjvError) && base.networks.length > 0 ? base : undefined;

  return (
    <>
      <TableField
        label="Kunder"
        hint="Kund, Årsförbrukning eller månader, Effekt, och gärna Prislista."
        explain={explainCustomers}
        value={customers}
        onChange={take}
      >
        <Button onClick={() => take("sample")}>Exempel</Button>
      </TableField>
      <ListColumnOffer value={customers} onChange={take} />
      {listed ? (
        <ListPicker
          label="Nuvarande prislista"
          hint={overridesTable ? "Gäller alla kunder, oavsett kolumnen Prislista." : undefined}
          others={{ [BY_TABLE]: "Enligt tabellen" }}
          value={overridesTable ? (choice.picked ?? "") : BY_TABLE}
          onChange={pick}
        />
      ) : (
        <ListField label="Nuvarande prislista" />
      )}
      {ready ? (
        <Outcome form={form} base={ready} customers={customers} />
      ) : (
        <Answer>
          {fault ? (
            <TableFault error={fault} sources={{ Kunder: customers }} />
          ) : (
            <Message intent="info">
              {byTable
                ? "Ingen av tabellens prislistor är känd. Lägg in dem under Prislistor, eller välj Nuvarande prislista för alla kunder."
                : "Välj Nuvarande prislista, eller hämta en kundtabell med kolumnen Prislista."}
            </Message>
          )}
        </Answer>
      )}
    </>
  );
}
