import type { ReactElement } from "react";
import { CATALOGUE } from "../../catalogue";
import { describePlace } from "../sheets/address";
import { usePane } from "../state/pane-context";
import { SelectField } from "./fields";
import { Fault } from "./messages";

const OWN = "own";

/** A list with several places is offered under each, since users look for their place. */
const BUILT_IN = Object.fromEntries(
  CATALOGUE.flatMap(({ id, name, places, validFrom }) =>
    validFrom
      ? [[id, name] as const]
      : places.map((place, index) => [index === 0 ? id : place, place] as const),
  ).sort(([, a], [, b]) => a.localeCompare(b, "sv")),
);

export function ListField({ label = "Prislista" }: { readonly label?: string }): ReactElement {
  const { picked, fault, choose } = usePane().choice;
  const choices: Record<string, string> = {
    ...(picked === undefined && { "": "Välj ort eller prislista" }),
    ...BUILT_IN,
    ...(typeof picked === "object" && { [OWN]: `Egen: ${describePlace(picked)}` }),
  };
  return (
    <>
      <SelectField
        label={label}
        choices={choices}
        value={typeof picked === "object" ? OWN : (picked ?? "")}
        onChange={choose}
      />
      {fault && <Fault error={fault} />}
    </>
  );
}
