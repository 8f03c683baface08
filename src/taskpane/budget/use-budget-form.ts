import { useEffect, useRef, useState } from "react";
import { emptyBudgetForm, type BudgetForm } from "../../jobs/budget/budget-input";
import { EXAMPLE_FORM } from "../../jobs/budget/example";
import { BUDGET_SETTING, restoreBudgetForm, storeBudgetForm } from "../../jobs/budget/stored-form";
import { failureOf } from "../../jobs/shared/faults";
import { useForm, type Form } from "../ui/form";
import { usePane } from "../ui/pane-context";

/** So that a figure is saved once, and not for each digit. */
const PAUSE_MS = 300;

/** The budget's form, which follows the workbook once something has been typed. `fault` says why it does not. */
export function useBudgetForm(year: number): Form<BudgetForm> & { readonly fault?: string } {
  const { workbook, isExample } = usePane();
  const [empty] = useState(() => (isExample ? EXAMPLE_FORM : emptyBudgetForm(year)));
  const form = useForm(empty);
  const { values } = form;
  const set = useRef(form.set);
  const [stored, setStored] = useState<string>();
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    if (isExample) return;
    workbook
      .loadSetting(BUDGET_SETTING)
      .then(restoreBudgetForm)
      .then(
        (found = empty) => {
          // What was typed while the workbook answered stays.
          set.current((current) => (current === empty ? found : current));
          setStored(storeBudgetForm(found));
        },
        (error: unknown) => setFault(failureOf(error).reason),
      );
  }, [workbook, isExample, empty]);

  useEffect(() => {
    const text = storeBudgetForm(values);
    if (stored === undefined || text === stored) return;
    const timer = setTimeout(() => {
      workbook.saveSetting(BUDGET_SETTING, text).then(
        () => {
          setStored(text);
          setFault(undefined);
        },
        (error: unknown) => setFault(`Valen har inte sparats i arbetsboken. ${failureOf(error).reason}`),
      );
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [workbook, stored, values]);

  return { ...form, fault };
}
