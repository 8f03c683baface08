import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { adoptBudget, readAdoptedBudgets } from "../../jobs/budget/adopted-budget";
import type { BudgetResult } from "../../jobs/budget/budget-run";
import { countBuildings } from "../../jobs/buildings/building-page";
import { Buttons, Hint, Stack } from "../ui/layout";
import { Question, TaskStatus } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { useTask } from "../ui/task";

/** Fixes the budget year's amounts, and asks first if that replaces a budget or leaves buildings out. */
export function AdoptButton({ result }: { readonly result: BudgetResult }): ReactElement {
  const { workbook } = usePane();
  const task = useTask();
  const [asked, setAsked] = useState<{ readonly about: BudgetResult; readonly text: string }>();
  const { year, unpriced } = result.plan[0];
  const adopt = (isSure: boolean): void =>
    task.run(async (watch) => {
      const doubts = [
        (await readAdoptedBudgets(workbook)).has(year) &&
          `Det finns redan en antagen budget för ${year}. Den står kvar i sitt blad men används inte mer.`,
        unpriced.length > 0 && `${countBuildings(unpriced.length)} går inte att räkna och får ingen budget.`,
      ].filter(Boolean);
      const mustAsk = !isSure && doubts.length > 0;
      setAsked(mustAsk ? { about: result, text: doubts.join(" ") } : undefined);
      return mustAsk
        ? undefined
        : `Budgeten för ${year} är antagen, och står i bladet ”${await adoptBudget(workbook, result, watch)}”.`;
    });
  return (
    <Stack>
      <Buttons>
        <Button disabledFocusable={task.isBusy} onClick={() => adopt(false)}>
          Anta budgeten för {year}
        </Button>
      </Buttons>
      <Hint>
        En antagen budget ligger fast, så att senare priser syns som en avvikelse i månadsbokslutet.
      </Hint>
      {asked?.about === result && (
        <Question answers={{ "Anta ändå": () => adopt(true), Avbryt: () => setAsked(undefined) }}>
          {asked.text}
        </Question>
      )}
      <TaskStatus task={task} />
    </Stack>
  );
}
