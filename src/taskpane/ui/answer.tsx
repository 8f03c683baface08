import { makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import type { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import { Stale } from "./layout";
import { Message, Working } from "./messages";
import type { JobRun } from "./task";
import type { NamedSources } from "../../jobs/shared/faults";
import { TableFault } from "./table-reading-fault";
import type { Asked } from "../../jobs/shared/needs";

const useStyles = makeStyles({
  answer: {
    position: "sticky",
    bottom: `calc(-1 * ${tokens.spacingHorizontalM})`,
    zIndex: 1,
    display: "grid",
    gap: tokens.spacingVerticalXS,
    padding: `${tokens.spacingVerticalXS} 0`,
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

const CLEARANCE = 4;

/** An answer that appears or grows may cover the field that is being typed in. */
function uncoverField(answer: HTMLElement): void {
  const [field, view] = [document.activeElement, answer.closest("[role=tabpanel]")];
  if (!field?.matches("input, textarea") || !view?.contains(field)) return;
  const [typedIn, cover] = [field.getBoundingClientRect(), answer.getBoundingClientRect()];
  if (typedIn.bottom > cover.top && typedIn.top < cover.bottom)
    view.scrollBy(0, typedIn.bottom - cover.top + CLEARANCE);
}

/** Follows the form, and stays at the pane's lower edge while the form is too long to show it there. */
export function Answer({ children }: { readonly children: ReactNode }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (element.current) uncoverField(element.current);
  });
  return (
    <div ref={element} className={useStyles().answer}>
      {children}
    </div>
  );
}

interface RefusedProps {
  readonly error: FjvError;
  /** The tables whose cells the error may point to. */
  readonly sources?: NamedSources;
}

export const Refused = ({ error, sources = {} }: RefusedProps): ReactElement => (
  <Answer>
    <TableFault error={error} sources={sources} />
  </Answer>
);

interface JobAnswerProps<Result> extends Omit<RefusedProps, "error"> {
  readonly run: JobRun<Result>;
  /** What is still to be filled in. */
  readonly missing?: string;
  /** The key figure. */
  readonly children: (result: Result) => ReactNode;
}

/** A job's answer, or else what it waits for, its progress or its failure. */
export function JobAnswer<Result>({
  run,
  missing,
  sources = {},
  children,
}: JobAnswerProps<Result>): ReactElement {
  return (
    <Answer>
      {missing && <Message intent="info">{missing}</Message>}
      {run.failure && !run.isBusy && <TableFault error={run.failure} sources={sources} />}
      <Working progress={run} />
      {run.result !== undefined && <Stale isStale={run.isBusy}>{children(run.result)}</Stale>}
    </Answer>
  );
}

export { emptyFields } from "../../jobs/shared/needs";

interface MissingProps {
  readonly labels: readonly string[];
  /** Once a single field is left, it says where on the invoice that measure is found. */
  readonly asked?: readonly Asked[];
}

export function Missing({ labels, asked = [] }: MissingProps): ReactElement {
  const measure = labels.length === 1 && asked.find(({ label }) => label === labels[0])?.measure;
  return (
    <Answer>
      <Message intent="info">
        {`Fyll i ${listInWords(labels)}, så visas svaret här.`}
        {measure && ` Värdet står oftast ${measure.foundAt}.`}
      </Message>
    </Answer>
  );
}
