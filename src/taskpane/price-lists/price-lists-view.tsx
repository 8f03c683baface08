import { Button, Field, makeStyles, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { usePane } from "../shell/pane-context";
import { TextField } from "../ui/fields";
import { Buttons, Hint, Stack } from "../ui/layout";
import { Fault, TaskStatus } from "../ui/messages";
import { useTask } from "../ui/task";
import { ListDetails } from "./list-details";
import { matchesQuery } from "./list-search";
import type { ListOption } from "./list-shelf";

const useStyles = makeStyles({ radio: { overflowWrap: "anywhere" } });

export function PriceListsView(): ReactElement {
  const styles = useStyles();
  const { picked = "", chosen, fault, options, choose, takeSelection } = usePane().choice;
  const task = useTask();
  const [query, setQuery] = useState("");
  const matching = (text: string): ListOption[] =>
    options.filter(({ title, places }) => matchesQuery(text, [title, ...places]));
  const search = (text: string): void => {
    setQuery(text);
    const [only, other] = matching(text);
    if (only && !other) choose(only.key);
  };

  return (
    <Stack>
      <TextField label="Sök ort" placeholder="Till exempel Hästveda" value={query} onChange={search} />
      <Field label="Välj prislista">
        <RadioGroup value={picked} onChange={(_, { value }) => choose(value)}>
          {matching(query).map(({ key, title }) => (
            <Radio key={key} className={styles.radio} value={key} label={title} />
          ))}
        </RadioGroup>
      </Field>
      {fault && <Fault error={fault} />}
      {chosen && <ListDetails {...chosen} />}
      <Hint>Har du en egen prislistetabell i bladet? Markera den, eller en cell i den.</Hint>
      <Buttons>
        <Button onClick={() => task.run(takeSelection)}>Använd markerad tabell</Button>
      </Buttons>
      <TaskStatus task={task} />
    </Stack>
  );
}
