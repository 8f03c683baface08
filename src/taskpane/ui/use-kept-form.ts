import { useMemo, useSyncExternalStore } from "react";
import type { FjvError } from "../../engine/error";
import { KeptForm, keptFormOf, type KeptFields } from "../../jobs/workbook/kept-form";
import type { Form } from "./form";
import { usePane } from "./pane-context";

export interface SharedForm<Values> extends Form<Values> {
  readonly fault?: FjvError;
}

/** A form that the workbook keeps, and that is the same in every job. An example has one of its own. */
export function useKeptForm<Values extends object>(
  fields: KeptFields<Values>,
  inExample = fields.empty,
): SharedForm<Values> {
  const { workbook, isExample } = usePane();
  const form = useMemo(
    () => (isExample ? new KeptForm({ ...fields, empty: inExample }) : keptFormOf(workbook, fields)),
    [workbook, isExample, fields, inExample],
  );
  const { values, fault } = useSyncExternalStore(form.subscribe, form.current);
  const nothing: Partial<Values> = {};
  return {
    values,
    fault,
    set: (changes) => form.set(typeof changes === "function" ? changes(form.current().values) : changes),
    bind: (key) => ({
      value: values[key],
      onChange: (value) => form.set({ ...nothing, [key]: value }),
    }),
  };
}
