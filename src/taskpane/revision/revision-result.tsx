import { memo, useMemo, useState, type ReactElement } from "react";
import { findCustomers } from "../../jobs/revision/customer-lines";
import { Caveat } from "../ui/caveat";
import { movesInWords } from "../../jobs/shared/moves-in-words";
import { TextField } from "../ui/fields";
import { InsertSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Message, Question } from "../ui/messages";
import { counted, signedAmount } from "../../jobs/shared/wording";
import { CustomerList } from "./customer-list";
import type { RevisionSummary } from "../../jobs/revision/revision-run";
import { REVISION_JOB } from "../../jobs/revision/revision-job";

interface Props {
  readonly summary: RevisionSummary;
}

function LargestMoves({ summary: { customers } }: Props): ReactElement {
  const [search, setSearch] = useState("");
  const found = useMemo(() => findCustomers(customers, search), [customers, search]);
  return (
    <Section title="Störst ändring per år">
      <TextField label="Sök kund eller anläggning" value={search} onChange={setSearch} />
      <Hint>Välj en kund för att se härledningen.</Hint>
      <CustomerList label="Reviderade kunder" customers={found} />
      {search && found.length === 0 && <Hint>Ingen kund heter så.</Hint>}
    </Section>
  );
}

export function RevisionFigure({
  summary,
  onYear,
}: Props & { readonly onYear: (year: number) => void }): ReactElement {
  const { revenueChange, counts, unrevised, agreed, customers, ages, betterYear } = summary;
  if (betterYear)
    return (
      <Question answers={{ [`Revidera för ${betterYear}`]: () => onYear(betterYear) }}>
        Mätvärdena passar inte det året, men räcker för {betterYear}.
      </Question>
    );
  if (customers.length === unrevised.length)
    return <Message intent="warning">Ingen kund gick att revidera. Orsakerna står nedan.</Message>;
  const { raised, lowered, kept, first, failed, unpriced } = counts;
  const lackingBasis = unrevised.length - failed;
  return (
    <KeyFigure label="Ändrad intäkt per år exkl. moms" value={`${signedAmount(revenueChange)} kr`}>
      {movesInWords("Effekten", {
        höjs: raised,
        sänks: lowered,
        "står kvar": kept,
        "sätts första gången": first,
      })}
      <Caveat
        texts={[
          lackingBasis > 0 &&
            `För ${counted(lackingBasis, "kund", "kunder")} står den kvar eftersom underlaget inte räcker.`,
          agreed > 0 && `För ${counted(agreed, "kund", "kunder")} är den avtalad och revideras inte.`,
          failed > 0 && `${counted(failed, "kund", "kunder")} går inte att räkna.`,
          unpriced > 0 && `${counted(unpriced, "kund", "kunder")} saknar kostnadsändring.`,
          ages?.full,
        ]}
      />
    </KeyFigure>
  );
}

/** Memoised, since its parent renders on each step of progress. */
export const RevisionResult = memo(function RevisionResult({ summary }: Props): ReactElement {
  const { unrevised, agreed, customers } = summary;
  return (
    <>
      <InsertSheet label="Infoga revisionsblad" spec={() => REVISION_JOB.sheet(summary)} />
      {customers.length > unrevised.length + agreed && <LargestMoves summary={summary} />}
      {unrevised.length > 0 && (
        <Section title="Inte reviderade">
          <CustomerList label="Kunder som inte har reviderats" customers={unrevised} />
        </Section>
      )}
    </>
  );
});
