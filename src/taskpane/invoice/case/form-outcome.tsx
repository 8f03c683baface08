import type { ReactElement } from "react";
import type { Outcome } from "../../../jobs/invoice/case/outcome";
import type { NamedSources } from "../../../jobs/shared/faults";
import type { Asked } from "../../../jobs/shared/needs";
import { Answer, Missing, Refused } from "../../ui/answer";
import { Message } from "../../ui/messages";

interface FormOutcomeProps<Result> {
  readonly outcome: Outcome<Result>;
  readonly asked?: readonly Asked[];
  readonly sources?: NamedSources;
  readonly children: (result: Result) => ReactElement;
}

/** A form's result, or else what it waits for or why it is refused. */
export function FormOutcome<Result>({
  outcome,
  asked,
  sources,
  children,
}: FormOutcomeProps<Result>): ReactElement {
  if ("missing" in outcome) return <Missing labels={outcome.missing} asked={asked} />;
  if ("refusal" in outcome) return <Refused error={outcome.refusal} sources={sources} />;
  if ("result" in outcome) return children(outcome.result);
  return (
    <Answer>
      <Message intent="info">{outcome.waitsFor}</Message>
    </Answer>
  );
}
