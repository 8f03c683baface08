import type { ReactElement } from "react";
import type { DerivedCapacity } from "../../functions/capacity/calculation";
import { summariseDerivation } from "../../jobs/capacity/derivation-summary";
import { DataTable } from "../ui/data-table";
import { More } from "../ui/layout";
import { Notes } from "../ui/messages";
import { DayChart } from "./day-chart";

export function DerivationSteps({ derived }: { readonly derived: DerivedCapacity }): ReactElement {
  const { findings, steps, assumptions, terms } = summariseDerivation(derived);
  const rows = steps.map((step) => ({ ...step, values: [step.value], isTotal: step === steps.at(-1) }));
  return (
    <>
      <Notes notes={findings} />
      <DayChart derivation={derived.derivation} />
      <DataTable label="Härledning" headers={["Steg", "Värde"]} rows={rows} />
      <Notes notes={assumptions} />
      <More title="Anmärkningar och villkor">
        <Notes notes={terms} />
      </More>
    </>
  );
}
