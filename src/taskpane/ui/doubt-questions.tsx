import { useState, type ReactElement } from "react";
import type { Doubt } from "../../input/table/doubts";
import { withAnswer } from "../../jobs/workbook/corrections";
import type { Bound } from "./form";
import { Question } from "./messages";

/** The value is the table's `val` text, which an answer is added to. */
type Props = Bound<string | undefined>;

function DoubtQuestion({ doubt, value, onChange }: Props & { readonly doubt: Doubt }): ReactElement {
  const [isDenied, setIsDenied] = useState(false);
  const { finding, question, yes, no } = doubt;
  const answer = (option: string): void => onChange(withAnswer(value, option));
  return (
    <div role="group" aria-label={question}>
      <Question answers={{ Ja: () => answer(yes), Nej: () => (no ? answer(no) : setIsDenied(true)) }}>
        {finding} <strong>{question}</strong>
        {isDenied && " Då stämmer inte svaren: rätta tabellen, eller välj vad kolumnen innehåller."}
      </Question>
    </div>
  );
}

export const DoubtQuestions = ({
  doubts,
  ...options
}: Props & { readonly doubts: readonly Doubt[] }): ReactElement => (
  <>
    {doubts.map((doubt) => (
      <DoubtQuestion key={doubt.question + doubt.yes} doubt={doubt} {...options} />
    ))}
  </>
);
