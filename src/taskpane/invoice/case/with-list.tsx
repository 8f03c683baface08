import { useMemo, type ReactElement } from "react";
import { listKeyOf } from "../../../jobs/invoice/customer/known-figures";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { Hint } from "../../ui/layout";
import { ListField } from "../../ui/list-field";
import { usePane } from "../../ui/pane-context";
import { chosenAmong } from "../../ui/use-lists";
import { useCall } from "./customer";

export interface ListProps {
  readonly lists: ChosenList["history"];
}

/** A case whose fields follow from the price list: the known customer's own, or else the one that is picked. */
export function WithList({
  form: Form,
}: {
  readonly form: (props: ListProps) => ReactElement;
}): ReactElement {
  const { choice } = usePane();
  const { known } = useCall();
  const own = useMemo(() => known && chosenAmong(choice, listKeyOf(known, choice)), [known, choice]);
  const chosen = own ?? choice.chosen;
  return (
    <>
      {!own && <ListField />}
      {chosen ? (
        <Form lists={chosen.history} />
      ) : (
        <Hint>Välj kundens prislista, så visas fälten. Saknas orten lägger du in den under Prislistor.</Hint>
      )}
    </>
  );
}
