import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
import type { VatBasis } from "../../engine/vat";
import { CheckField, SelectField, TextField, VatField } from "../ui/fields";
import { Columns, Hint, More, Section, Stack, Stale } from "../ui/layout";
import { ListField } from "../price-lists/list-field";
import { Fault, Message, Working } from "../ui/messages";
import { TableField } from "../ui/table-field";
import { priceChangesOf } from "./price-changes";
import { scenarioJob } from "./scenario-job";
import { sampleCustomers } from "./sample-customers";
import type { TableSource } from "../sheets/sources";
import { useForm, type Form } from "../ui/form";
import type { ChosenList } from "../price-lists/list-choice";
import { usePane } from "../shell/pane-context";
import { useComputation } from "../ui/task";
import { optionsText, typedCell } from "../ui/typed-cell";
import { customersOn } from "./customers-on-list";
import { ScenarioResult } from "./scenario-result";

const GOALS = { none: "Inget mål", unchanged: "Oförändrad", amount: "Ett belopp" };

const EMPTY = {
  customers: undefined as TableSource | "sample" | undefined,
  includesOthers: false,
  changes: {} as Readonly<Record<string, string>>,
  goal: "none" as keyof typeof GOALS,
  revenue: "",
  carrier: "energi",
  basis: "exkl" as VatBasis,
  estimates: false,
  allowZeros: false,
};

function ScenarioForm({
  form,
  chosen,
}: {
  readonly form: Form<typeof EMPTY>;
  readonly chosen: ChosenList;
}): ReactElement {
  const { values, bind, set } = form;
  const { list, source } = chosen;
  const given = useMemo(
    () => (values.customers === "sample" ? sampleCustomers(list) : values.customers),
    [values.customers, list],
  );
  const onList = useMemo(() => given && customersOn(chosen, given), [given, chosen]);
  const changes = useMemo(() => priceChangesOf(list, values.changes), [list, values.changes]);
  const carriers = Object.fromEntries(
    [...changes.map(({ post }) => post), "alla"].map((post) => [post, post]),
  );
  const carrier = values.carrier in carriers ? values.carrier : "alla";

  const work = useMemo(() => {
    const customers = values.includesOthers ? given : onList?.customers;
    const revenue = values.goal === "amount" ? typedCell(values.revenue) : undefined;
    const target = values.goal === "none" || revenue === null ? undefined : { post: carrier, revenue };
    const options = optionsText({
      effekt: values.estimates && "uppskatta",
      nollor: values.allowZeros && "ja",
    });
    return (
      customers &&
      (() => scenarioJob({ list: source, customers, changes, target, basis: values.basis, options }))
    );
  }, [values, given, onList, source, changes, carrier]);
  const scenario = useComputation(work);
  const { result } = scenario;

  return (
    <>
      <TableField
        label="Kunder"
        hint="Rubriker: Kund, Årsförbrukning eller tolv månader, Effekt och Flöde."
        value={given}
        onChange={(customers) => set({ customers })}
      >
        <Button onClick={() => set({ customers: "sample" })}>Exempel</Button>
      </TableField>
      {onList && onList.others > 0 && (
        <Message intent="info">
          {counted(onList.others, "kund har", "kunder har")} en annan eller okänd prislista i tabellen och{" "}
          {values.includesOthers ? "räknas här på den valda" : "ingår inte"}.
          <CheckField label="Räkna alla på den valda listan" {...bind("includesOthers")} />
        </Message>
      )}
      {onList?.isOverridden && (
        <Message intent="info">Alla kunder räknas på din egen prislista, oavsett kolumnen Prislista.</Message>
      )}
      <Section title="Prisändringar">
        <Hint>I procent, eller som ett belopp utan moms: 2 öre/kWh, -100 kr/år.</Hint>
        <Columns>
          {changes.map(({ label }) => (
            <TextField
              key={label}
              label={label}
              unit={/[\p{L}%]/u.test(values.changes[label] ?? "") ? undefined : "%"}
              placeholder="0"
              value={values.changes[label] ?? ""}
              onChange={(text) => set({ changes: { ...values.changes, [label]: text } })}
            />
          ))}
        </Columns>
        <Columns>
          <SelectField label="Intäktsmål" choices={GOALS} {...bind("goal")} />
          {values.goal !== "none" && (
            <SelectField label="Bärs av" choices={carriers} {...bind("carrier")} value={carrier} />
          )}
        </Columns>
        {values.goal === "amount" && <TextField label="Målintäkt per år" unit="kr" {...bind("revenue")} />}
        {values.goal === "unchanged" && (
          <Hint>
            Höj till exempel effektavgiften och låt energi bära målet, så flyttas intäkt från rörligt till
            fast.
          </Hint>
        )}
        <More title="Fler val">
          <VatField {...bind("basis")} />
          <CheckField label="Uppskatta effekt som saknas" {...bind("estimates")} />
          <CheckField label="Nollor i förbrukning och flöde stämmer" {...bind("allowZeros")} />
        </More>
      </Section>
      {!given && <Hint>Hämta en kundtabell eller välj Exempel, så visas utfallet här.</Hint>}
      <Working progress={scenario} />
      <Stale isStale={scenario.isBusy}>
        {result instanceof FjvError ? (
          <Fault error={result} />
        ) : (
          result && <ScenarioResult scenario={result} />
        )}
      </Stale>
    </>
  );
}

export function ScenarioView(): ReactElement {
  const { chosen } = usePane().choice;
  const form = useForm(EMPTY);
  return (
    <Stack>
      <ListField label="Nuvarande prislista" />
      {chosen ? (
        <ScenarioForm form={form} chosen={chosen} />
      ) : (
        <Hint>Välj den prislista som ska ändras.</Hint>
      )}
    </Stack>
  );
}
