import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import type { Range } from "../../input/values/cell";
import { usePane } from "./pane-context";
import { Buttons, Stack } from "./layout";
import { Question, TaskStatus } from "./messages";
import { useTask } from "./task";
import { ListTakenError, type SaveOptions } from "../../jobs/price-lists/save-list";
import { postText } from "../../jobs/price-lists/table-rows";

interface SaveListButtonProps extends Omit<SaveOptions, "mayReplace"> {
  readonly label: string;
  /** One table for each list. It may refuse. */
  readonly tables: () => readonly Range[];
  /** What the tables are made of. When it changes, the last save's outcome no longer holds and is taken away. */
  readonly madeOf?: unknown;
  /** A question that must be answered before anything is saved. */
  readonly warning?: string;
  readonly isPrimary?: boolean;
  /** Gets the last list's key, and the words that tell what was saved. */
  readonly onSaved?: (key: string, message: string) => void;
  /** Buttons to stand beside it. */
  readonly children?: ReactNode;
}

/** Saves price tables as own lists, and asks before it replaces one. */
export function SaveListButton(props: SaveListButtonProps): ReactElement {
  const { label, tables, madeOf, warning, replaces, follows, isPrimary, onSaved, children } = props;
  const { save } = usePane().choice;
  const task = useTask();
  const [isAsking, setIsAsking] = useState(false);
  const { drop } = task;
  useEffect(() => drop, [madeOf, drop]);
  // Consent covers the list that was asked about and those saved before it, and no later one.
  const reached = useRef(0);
  const run = (replaceable: number): void =>
    task.run(async () => {
      const saved = tables();
      let key = "";
      for (const [index, rows] of saved.entries()) {
        reached.current = index + 1;
        key = await save(rows, { mayReplace: index < replaceable, replaces, follows });
      }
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
          onClick={() => (warning ? setIsAsking(true) : run(0))}
        >
          {label}
        </Button>
        {children}
      </Buttons>
      {warning && isAsking && (
        <Question
          answers={{
            "Spara ändå": () => (setIsAsking(false), run(0)),
            "Spara inte": () => setIsAsking(false),
          }}
        >
          {warning}
        </Question>
      )}
      <TaskStatus task={task} />
      {isTaken && (
        <Buttons>
          <Button onClick={() => run(reached.current)}>Skriv över den befintliga</Button>
        </Buttons>
      )}
    </Stack>
  );
}
