import type { ReactElement } from "react";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { ListField } from "../../ui/list-field";
import { usePane } from "../../ui/pane-context";
import { Hint } from "../../ui/layout";

/** A case whose fields follow from the price list. */
export function WithList({
  form: Form,
}: {
  readonly form: (props: { readonly chosen: ChosenList }) => ReactElement;
}): ReactElement {
  const { chosen } = usePane().choice;
  return (
    <>
      <ListField />
      {chosen ? (
        <Form chosen={chosen} />
      ) : (
        <Hint>Välj kundens prislista, så visas fälten. Saknas orten lägger du in den under Prislistor.</Hint>
      )}
    </>
  );
}
