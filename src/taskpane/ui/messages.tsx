import {
  Button,
  Field,
  makeStyles,
  MessageBar,
  MessageBarBody,
  MessageBarTitle,
  ProgressBar,
  tokens,
  typographyStyles,
  type MessageBarIntent,
} from "@fluentui/react-components";
import { useEffect, useState, type ReactElement, type ReactNode } from "react";
import { FjvError } from "../../engine/error";
import type { Note } from "../../engine/note";
import type { Progress, Task } from "./task";
import { Buttons, Stack, withUnbrokenNumbers } from "./layout";

const useStyles = makeStyles({
  message: { overflowWrap: "anywhere", paddingBottom: tokens.spacingVerticalXXS },
  answers: { paddingBlock: tokens.spacingVerticalXS },
  notes: {
    ...typographyStyles.caption1,
    margin: 0,
    overflowWrap: "anywhere",
    paddingLeft: tokens.spacingHorizontalL,
    display: "grid",
    gap: tokens.spacingVerticalXS,
  },
});

const QUICK_MS = 250;

interface MessageProps {
  readonly intent: MessageBarIntent;
  readonly title?: string;
  readonly children: ReactNode;
}

export function Message({ intent, title, children }: MessageProps): ReactElement {
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody className={useStyles().message}>
        {title && <MessageBarTitle>{title}</MessageBarTitle>}
        {withUnbrokenNumbers(children)}
      </MessageBarBody>
    </MessageBar>
  );
}

interface QuestionProps {
  readonly intent?: MessageBarIntent;
  /** What each button says and does. */
  readonly answers: Readonly<Record<string, () => void>>;
  readonly children: ReactNode;
}

export function Question({ intent = "warning", answers, children }: QuestionProps): ReactElement {
  return (
    <Message intent={intent}>
      {children}
      <div className={useStyles().answers}>
        <Buttons>
          {Object.entries(answers).map(([text, answer]) => (
            <Button key={text} size="small" onClick={answer}>
              {text}
            </Button>
          ))}
        </Buttons>
      </div>
    </Message>
  );
}

export const Fault = ({ error }: { readonly error: FjvError }): ReactElement => (
  <Message intent="error">{error.reason}</Message>
);

export function Notes({ notes }: { readonly notes: readonly (Note | string)[] }): ReactElement | null {
  const styles = useStyles();
  if (notes.length === 0) return null;
  return (
    <ul className={styles.notes}>
      {notes.map((note, index) => (
        <li key={index}>
          {typeof note !== "string" && <strong>{note.kind}: </strong>}
          {withUnbrokenNumbers(typeof note === "string" ? note : note.text)}
        </li>
      ))}
    </ul>
  );
}

function RunningWork({ share, cancel }: Progress): ReactElement | null {
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsSlow(true), QUICK_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isSlow) return null;
  return (
    <Stack>
      <Field label={share ? `Arbetar … ${Math.round(share * 100)} %` : "Arbetar …"}>
        <ProgressBar thickness="large" value={share} />
      </Field>
      <Buttons>
        <Button onClick={cancel}>Avbryt</Button>
      </Buttons>
    </Stack>
  );
}

/** Shows nothing for quick work, so that the pane does not flicker. */
export const Working = ({ progress }: { readonly progress: Progress }): ReactElement | null =>
  progress.isBusy ? <RunningWork {...progress} /> : null;

export function TaskStatus({ task }: { readonly task: Task }): ReactElement {
  if (task.outcome instanceof FjvError) return <Fault error={task.outcome} />;
  return task.outcome ? <Message intent="success">{task.outcome}</Message> : <Working progress={task} />;
}
