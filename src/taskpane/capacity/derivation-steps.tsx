import type { ReactElement } from "react";
import { derivationNotes, derivationSteps } from "../../engine/capacity/derivation-steps";
import { warning } from "../../engine/note";
import { formatNumber } from "../../engine/swedish";
import type { DerivedCapacity } from "../../functions/capacity/calculation";
import { DataTable } from "../ui/data-table";
import { More } from "../ui/layout";
import { Notes } from "../ui/messages";
import { DayChart } from "./day-chart";

export function DerivationSteps({ derived }: { readonly derived: DerivedCapacity }): ReactElement {
  const { list, derivation, baseLoad, remarks = [] } = derived;
  const notes = derivationNotes(list, derivation, baseLoad);
  const rows = derivationSteps(derivation).map(({ name, value, unit, explanation }, index, all) => ({
    name,
    detail: explanation,
    values: [`${formatNumber(value, unit === "kWh" ? 1 : 3)} ${unit}`],
    isTotal: index === all.length - 1,
  }));
  return (
    <>
      <Notes notes={remarks.map(warning)} />
      <DayChart derivation={derivation} />
      <DataTable label="Härledning" headers={["Steg", "Värde"]} rows={rows} />
      <Notes notes={notes.filter(({ kind }) => kind === "Antagande")} />
      <More title="Anmärkningar och villkor">
        <Notes notes={notes.filter(({ kind }) => kind === "Obs")} />
      </More>
    </>
  );
}
