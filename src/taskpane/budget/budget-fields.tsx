import { useMemo, type ReactElement } from "react";
import { attempt, FjvError } from "../../engine/error";
import { Answer } from "../ui/answer";
import type { ListChoice } from "../ui/use-lists";
import { ListField } from "../ui/list-field";
import type { TableSource } from "../../jobs/sheets/sources";
import { usePane } from "../ui/pane-context";
import { CheckField, TextField, VatField } from "../ui/fields";
import type { Form } from "../ui/form";
import { Columns, Hint, More, Stale } from "../ui/layout";
import { Message, Working } from "../ui/messages";
import { TableFault } from "../ui/table-reading-fault";
import { useComputation } from "../ui/task";
import {
  budgetInputs,
  draftBudget,
  type BudgetDraft,
  type BudgetValues,
} from "../../jobs/budget/budget-form";
import { budgetJob } from "../../jobs/budget/budget-job";
import { BudgetFigure, BudgetResult } from "./budget-result";
import { describeUplift } from "../../jobs/budget/budget-sheet";
import { BuildingFields } from "./building-fields";
import { readBuildings } from "../../jobs/budget/buildings";
import { describeYears, hasFlows, writeBuildings, type MeterYears } from "../../jobs/budget/meter-table";

interface BudgetFieldsProps {
  readonly form: Form<BudgetValues>;
  readonly buildings: TableSource | MeterYears;
}

/** Meters' months go down the table, with their flow, only if a list prices it. */
function useDraft(
  values: BudgetValues,
  given: BudgetFieldsProps["buildings"],
  choice: ListChoice,
): BudgetDraft | FjvError {
  const table = useMemo(
    () => attempt(() => readBuildings("rows" in given ? given : writeBuildings(given, false), choice)),
    [given, choice],
  );
  return useMemo(() => {
    if (table instanceof FjvError) return table;
    return attempt(() => {
      const draft = draftBudget(values, table, choice, choice.chosen);
      const needsFlow = draft.buildings.some(({ asked }) => asked.some(({ name }) => name === "flöde"));
      if ("rows" in given || !needsFlow || !hasFlows(given)) return draft;
      return draftBudget(values, readBuildings(writeBuildings(given, true), choice), choice, choice.chosen);
    });
  }, [values, table, given, choice]);
}

export function BudgetFields({ form: { values, bind }, buildings }: BudgetFieldsProps): ReactElement {
  const { choice } = usePane();
  const drafted = useDraft(values, buildings, choice);
  const draft = drafted instanceof FjvError ? undefined : drafted;
  const inputs = useMemo(() => draft && budgetInputs(values, draft), [values, draft]);
  const computation = useComputation(
    useMemo(() => (typeof inputs === "object" ? () => budgetJob(inputs) : undefined), [inputs]),
  );
  const { result, isBusy } = computation;
  const fault = [drafted, result].find((each) => each instanceof FjvError);
  const outcome = result instanceof FjvError ? undefined : result;
  const [table, meters] = "rows" in buildings ? [buildings, undefined] : [undefined, buildings];
  const unknown = draft && describeUplift(draft);

  return (
    <>
      <Columns>
        <TextField label="Budgetår" {...bind("year")} />
        {(unknown || values.uplift) && (
          <TextField label="Uppräkning" unit="%" placeholder="0" {...bind("uplift")} />
        )}
      </Columns>
      {unknown && <Hint>Årets priser är inte kända, så uppräkningen läggs en gång på {unknown}.</Hint>}
      {unknown === "" && values.uplift && typeof inputs === "object" && (
        <Hint>Årets priser är kända, så uppräkningen används inte.</Hint>
      )}
      {draft?.buildings.some(({ listName }) => !listName) && (
        <ListField label="Prislista där ingen annan är vald" />
      )}
      {draft && <BuildingFields draft={draft} {...bind("edits")} />}
      <CheckField label="Uppskatta effekt som saknas" {...bind("estimates")} />
      <Answer>
        {typeof inputs === "string" && <Message intent="info">{inputs}</Message>}
        {fault && <TableFault error={fault} sources={{ Kunder: table }} />}
        <Working progress={computation} />
        {outcome && (
          <Stale isStale={isBusy}>
            <BudgetFigure outcome={outcome} leftOut={meters?.leftOut} />
          </Stale>
        )}
      </Answer>
      <More title="Fler val">
        <VatField {...bind("basis")} />
        <CheckField label="Nollor i förbrukning och flöde stämmer" {...bind("allowZeros")} />
      </More>
      <Stale isStale={isBusy}>
        {outcome && outcome.priced.length > 0 && (
          <BudgetResult
            outcome={outcome}
            leftOut={meters?.leftOut}
            basedOn={meters && describeYears(meters)}
          />
        )}
      </Stale>
    </>
  );
}
