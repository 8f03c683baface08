import { useMemo, type ReactElement, type ReactNode } from "react";
import type { FjvError } from "../../engine/error";
import {
  describeAssumed,
  describeUnreadable,
  listColumnOf,
  usualListKey,
  type Assumptions,
} from "../../jobs/shared/customer-base";
import type { Asked } from "../../jobs/shared/needs";
import { CheckField, TextField } from "./fields";
import { FigureFields } from "./figure-fields";
import type { Bound, Form } from "./form";
import { Columns, Hint, More } from "./layout";
import { ListPicker } from "./list-field";
import { Fault, Message } from "./messages";
import { usePane } from "./pane-context";
import { useTable } from "./use-table";
import { WorkbookTable } from "./workbook-table";

/** The key of the list that all customers have, or `""` where each row names its own. */
export function useCurrentListKey(picked: string, start: string): string {
  const customers = useTable("customers");
  const { choice } = usePane();
  return useMemo(
    () => picked || usualListKey(customers, choice, choice.picked, start),
    [picked, customers, choice, start],
  );
}

/** The customers, and the list that they have today. */
export function CustomerBaseFields(list: Bound<string>): ReactElement {
  const customers = useTable("customers");
  const { choice, isExample } = usePane();
  const hasColumn = customers && listColumnOf(customers) !== undefined;
  return (
    <>
      <WorkbookTable
        kind="customers"
        label="Kunder"
        hint="Kund, årsförbrukning eller månader, effekt, och gärna prislista."
      />
      <ListPicker
        label="Nuvarande prislista"
        hint={hasColumn && list.value ? "Gäller alla kunder, oavsett kolumnen Prislista." : undefined}
        others={hasColumn ? { "": "Enligt tabellen" } : {}}
        {...list}
      />
      {(list.value || isExample ? [] : describeUnreadable(choice)).map((text) => (
        <Message key={text} intent="warning">
          {text}
        </Message>
      ))}
    </>
  );
}

interface AssumptionFieldsProps {
  readonly values: Assumptions;
  readonly set: (changes: Partial<Assumptions>) => void;
  readonly fault?: FjvError;
  readonly asked: readonly Asked[];
  /** More options. */
  readonly children?: ReactNode;
}

export function AssumptionFields({
  values,
  set,
  fault,
  asked,
  children,
}: AssumptionFieldsProps): ReactElement {
  const bind: Form<Assumptions>["bind"] = (key) => ({
    value: values[key],
    onChange: (value) => set({ [key]: value }),
  });
  const made = describeAssumed(values);
  return (
    <>
      {asked.length > 0 && (
        <>
          <Hint>För kunder som saknar ett eget värde i tabellen:</Hint>
          <Columns>
            <FigureFields asked={asked} {...bind("figures")} />
          </Columns>
        </>
      )}
      {made && <Hint>{made}</Hint>}
      {fault && <Fault error={fault} />}
      <More title="Fler val">
        {children}
        <TextField
          label="Kategori för kunder som saknar en"
          hint="Ett namn i prislistan, eller timmar som 2200. Behövs för att räkna om en effekt ur dygnsvärden."
          {...bind("category")}
        />
        <CheckField label="Uppskatta effekt som saknas" {...bind("estimates")} />
        <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />
        <CheckField label="Behåll effekten när metoden byts" {...bind("keepsCapacity")} />
      </More>
    </>
  );
}
