import type { ReactElement } from "react";
import { CATALOGUE } from "../../catalogue";
import { describeList } from "../../engine/tariff/list-notes";
import { readPriceHistory } from "../../functions/shared/price-list";
import { describePlace } from "../sheets/address";
import { listArgument } from "../sheets/sources";
import { usePane } from "../shell/pane-context";
import { SelectField } from "../ui/fields";
import { Fault, Message } from "../ui/messages";

const OWN = "own";

/** A list with several places is offered under each, since users look for their place. */
const BUILT_IN = Object.fromEntries(
  CATALOGUE.flatMap(({ id, name, places, validFrom }) =>
    validFrom
      ? [[id, name] as const]
      : places.map((place, index) => [index === 0 ? id : place, place] as const),
  ).sort(([, a], [, b]) => a.localeCompare(b, "sv")),
);

/** Says which list counts when the user's range holds several. */
export function SeveralLists(): ReactElement | null {
  const { chosen } = usePane().choice;
  const count = chosen ? readPriceHistory(listArgument(chosen.source)).length : 0;
  if (!chosen || count < 2) return null;
  return (
    <Message intent="info">
      Området har {count} prislistor. Fakturor räknas med den som gällde då, och hela år med den nyaste:{" "}
      {describeList(chosen.list)}.
    </Message>
  );
}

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
      <SeveralLists />
    </>
  );
}
