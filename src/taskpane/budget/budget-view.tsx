import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { attempt, FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
import { explainMeter } from "../../functions/meter/explain";
import { explainCustomers } from "../../functions/reading/explain";
import type { Steps } from "../../input/steps";
import { ListColumnOffer } from "../ui/list-column-offer";
import { Answer } from "../ui/answer";
import type { TableSource } from "../../jobs/sheets/sources";
import { usePane } from "../ui/pane-context";
import { RadioField } from "../ui/fields";
import { useForm } from "../ui/form";
import { Hint } from "../ui/layout";
import { Message, Working } from "../ui/messages";
import { TableField } from "../ui/table-field";
import { TableFault } from "../ui/table-reading-fault";
import { useComputation } from "../ui/task";
import { Unpriced } from "../ui/unpriced";
import { BudgetFields } from "./budget-fields";
import { emptyBudget } from "../../jobs/budget/budget-form";
import {
  describeYears,
  findMeterYears,
  readMeterYears,
  type MeterYears,
} from "../../jobs/budget/meter-table";
import { SAMPLE_BUILDINGS } from "../../jobs/budget/sample-buildings";

const KINDS = { table: "Tabell", meters: "Mätarfil" };

interface Source {
  readonly kind: keyof typeof KINDS;
  readonly table?: TableSource;
  /** Mätdata has made it months already. */
  readonly isHandedOver?: boolean;
}

function useMeterYears({ kind, table, isHandedOver }: Source): ReturnType<typeof useComputation<MeterYears>> {
  const work = useMemo(
    () =>
      table && kind === "meters" && !isHandedOver
        ? (): Steps<MeterYears> => readMeterYears(table)
        : undefined,
    [kind, table, isHandedOver],
  );
  const handed = useMemo(
    () => (table && isHandedOver ? attempt(() => findMeterYears(table)) : undefined),
    [table, isHandedOver],
  );
  const reading = useComputation(work);
  // The last file's meters must not stand in while the next is read.
  return { ...reading, result: handed ?? (reading.isBusy ? undefined : reading.result) };
}

/** A year's budget for several buildings. */
export function BudgetView(): ReactElement {
  const { meters } = usePane().handover;
  const form = useForm(emptyBudget(new Date().getFullYear() + 1));
  const [source, setSource] = useState<Source>({ kind: "table" });
  const [taken, setTaken] = useState<TableSource>();
  // Other buildings never get the lists and effekts that were typed for these.
  const take = (next: Source): void => {
    setSource(next);
    form.set({ edits: {} });
  };
  if (meters !== taken) {
    setTaken(meters);
    take({ kind: "meters", table: meters, isHandedOver: true });
  }
  const { kind, table, isHandedOver } = source;
  const reading = useMeterYears(source);
  const read = reading.result instanceof FjvError ? undefined : reading.result;
  const buildings = kind === "table" ? table : read?.years.length ? read : undefined;

  return (
    <>
      <RadioField label="Underlag" choices={KINDS} value={kind} onChange={(next) => take({ kind: next })} />
      {kind === "table" ? (
        <TableField
          key={kind}
          label="Fastigheter"
          hint="Namn, Årsförbrukning eller månader, och gärna Prislista och Effekt."
          explain={explainCustomers}
          value={table}
          onChange={(next) => take({ kind, table: next })}
        >
          <Button onClick={() => take({ kind, table: SAMPLE_BUILDINGS })}>Exempel</Button>
        </TableField>
      ) : (
        <TableField
          key={kind}
          label="Mätvärden"
          hint="En eller flera mätare, med minst tolv hela månader."
          explain={isHandedOver ? undefined : explainMeter}
          value={table}
          onChange={(next) => take({ kind, table: next })}
        />
      )}
      {kind === "table" && <ListColumnOffer value={table} onChange={(next) => take({ kind, table: next })} />}
      <Working progress={reading} />
      {read && (
        <Unpriced
          title={`${counted(read.leftOut.length, "mätare", "mätare")} ingår inte.`}
          rows={read.leftOut}
        />
      )}
      {read && buildings && <Hint>{describeYears(read)}</Hint>}
      {buildings && <BudgetFields form={form} buildings={buildings} />}
      {reading.result instanceof FjvError && <TableFault error={reading.result} sources={{ Data: table }} />}
      {!table && (
        <Answer>
          <Message intent="info">
            Hämta {kind === "table" ? "fastigheterna eller välj Exempel" : "mätvärdena"}, så visas budgeten
            här.
          </Message>
        </Answer>
      )}
    </>
  );
}
