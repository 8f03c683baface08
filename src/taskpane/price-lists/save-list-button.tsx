import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Range } from "../../input/values/cell";
import { usePane } from "../shell/pane-context";
import { Buttons, Stack } from "../ui/layout";
import { TaskStatus } from "../ui/messages";
import { useTask } from "../ui/task";
import { ListTakenError, type SaveOptions } from "./save-list";
import { postText } from "./table-rows";

interface SaveListButtonProps extends Omit<SaveOptions, "mayReplace"> {
  readonly label: string;
  /** One table for each list. It may refuse. */
  readonly tables: () => readonly Range[];
  readonly isPrimary?: boolean;
  /** Gets the last list's key, and the words that tell what was saved. */
  readonly onSaved?: (key: string, message: string) => void;
  /** Buttons to stand beside it. */
  readonly children?: ReactNode;
}

/** Saves price tables as own lists, and asks before it replaces one. */
export function SaveListButton(props: SaveListButtonProps): ReactElement {
  const { label, tables, replaces, follows, isPrimary, onSaved, children } = props;
  const { save } = usePane().choice;
  const task = useTask();
  const run = (mayReplace: boolean): void =>
    task.run(async () => {
      const saved = tables();
      let key = "";
      for (const rows of saved) key = await save(rows, { mayReplace, replaces, follows });
      const names = saved.map((rows) => `”${postText(rows, "Namn")}”`).join(", ");
      const message = `${names} har sparats i arbetsboken.`;
      onSaved?.(key, message);
      return message;
    });
  const isTaken = task.outcome instanceof ListTakenError;
  return (
    <Stack>
      <Buttons>
        <Button
          appearance={isPrimary ? "primary" : "secondary"}
          disabledFocusable={task.isBusy}
          onClick={() => run(false)}
        >
          {label}
        </Button>
        {children}
      </Buttons>
      <TaskStatus task={task} />
      {isTaken && (
        <Buttons>
          <Button onClick={() => run(true)}>Skriv över den befintliga</Button>
        </Buttons>
      )}
    </Stack>
  );
}
