import { Button, Field, makeStyles, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { CATALOGUE, type BuiltInList } from "../../catalogue";
import { fold } from "../../input/values/text";
import { describePlace } from "../sheets/address";
import { TextField } from "../ui/fields";
import { Buttons, Hint, Stack } from "../ui/layout";
import { SeveralLists } from "./list-field";
import { Fault, TaskStatus } from "../ui/messages";
import { usePane } from "../shell/pane-context";
import { useTask } from "../ui/task";
import { ListDetails } from "./list-details";

const OWN = "own";
const SORTED = CATALOGUE.toSorted((a, b) => a.name.localeCompare(b.name, "sv"));

const listsMatching = (query: string): BuiltInList[] =>
  SORTED.filter(({ id, name, places }) =>
    [id, name, ...places].some((text) => fold(text).includes(fold(query))),
  );

const useStyles = makeStyles({ radio: { overflowWrap: "anywhere" } });

export function PriceListsView(): ReactElement {
  const styles = useStyles();
  const { workbook, choice } = usePane();
  const { picked, chosen, fault, choose } = choice;
  const task = useTask();
  const [query, setQuery] = useState("");
  const matches = listsMatching(query);
  const search = (text: string): void => {
    setQuery(text);
    const [only, other] = listsMatching(text);
    if (only && !other) choose(only.id);
  };
  const selected = typeof picked === "object" ? OWN : (chosen?.list.id ?? "");

  return (
    <Stack>
      <TextField label="Sök ort" placeholder="Till exempel Hästveda" value={query} onChange={search} />
      <Field label="Välj prislista">
        <RadioGroup value={selected} onChange={(_, { value }) => choose(value)}>
          {matches.map(({ id, name }) => (
            <Radio key={id} value={id} label={name} />
          ))}
          {typeof picked === "object" && (
            <Radio className={styles.radio} value={OWN} label={`Egen: ${describePlace(picked)}`} />
          )}
        </RadioGroup>
      </Field>
      {matches.length === 0 && (
        <Hint>Ingen inbyggd prislista passar sökningen. Du kan skriva en egen utifrån en kopia.</Hint>
      )}
      {fault && <Fault error={fault} />}
      <SeveralLists />
      {chosen && <ListDetails {...chosen} />}
      <Hint>Har du en egen prislistetabell i bladet? Markera den, eller en cell i den.</Hint>
      <Buttons>
        <Button onClick={() => task.run(async () => choose(await workbook.selectedData()))}>
          Använd markerad tabell
        </Button>
      </Buttons>
      <TaskStatus task={task} />
    </Stack>
  );
}
