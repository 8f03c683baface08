import { useMemo, useState, type ReactElement } from "react";
import { listKeyOf } from "../../../jobs/invoice/customer/known-figures";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { Hint } from "../../ui/layout";
import { ListField, ListPicker } from "../../ui/list-field";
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
  const [picked, setPicked] = useState<string>();
  const own = useMemo(() => known && listKeyOf(known, choice), [known, choice]);
  const key = picked ?? own;
  const chosen = key === undefined ? choice.chosen : chosenAmong(choice, key);
  return (
    <>
      {key === undefined ? <ListField /> : <ListPicker label="Prislista" value={key} onChange={setPicked} />}
      {chosen ? (
        <Form lists={chosen.history} />
      ) : (
        <Hint>Välj kundens prislista, så visas fälten. Saknas orten lägger du in den under Prislistor.</Hint>
      )}
    </>
  );
}
