import { memo, useMemo, useState, type ReactElement } from "react";
import { counted } from "../../engine/swedish";
import { fold } from "../../input/values/text";
import { Caveat } from "../ui/caveat";
import { movesInWords } from "../../jobs/networks/moves-in-words";
import { isTooLargeForFormulas } from "../../jobs/sheets/sources";
import { TextField } from "../ui/fields";
import { InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Message } from "../ui/messages";
import { signedAmount } from "../../jobs/shared/wording";
import { CustomerList } from "./customer-list";
import { customerLabel, revisedCapacity, type RevisionSummary } from "../../jobs/revision/revision-job";
import { revisionSheet } from "../../jobs/revision/revision-sheet";

interface Props {
  readonly summary: RevisionSummary;
}

function LargestMoves({ summary: { customers } }: Props): ReactElement {
  const [search, setSearch] = useState("");
  const found = useMemo(() => {
    const wanted = fold(search);
    return customers.filter((customer) =>
      wanted ? fold(customerLabel(customer)).includes(wanted) : revisedCapacity(customer),
    );
  }, [customers, search]);
  return (
    <Section title="Störst ändring per år">
      <TextField label="Sök kund eller anläggning" value={search} onChange={setSearch} />
      <Hint>Välj en kund för att se härledningen.</Hint>
      <CustomerList label="Reviderade kunder" customers={found} />
      {search && found.length === 0 && <Hint>Ingen kund heter så.</Hint>}
    </Section>
  );
}

export function RevisionFigure({ summary }: Props): ReactElement {
  const { revenueChange, raised, lowered, unchanged, unrevised, unpriced, customers, ages } = summary;
  if (customers.length === unrevised.length)
    return <Message intent="warning">Ingen kund gick att revidera. Orsakerna står nedan.</Message>;
  return (
    <KeyFigure label="Ändrad intäkt per år exkl. moms" value={`${signedAmount(revenueChange)} kr`}>
      {movesInWords("Effekten", { höjs: raised, sänks: lowered, "står kvar": unchanged })}
      <Caveat
        texts={[
          unrevised.length > 0 && `${counted(unrevised.length, "kund", "kunder")} gick inte att revidera.`,
          unpriced > 0 && `${counted(unpriced, "kund", "kunder")} saknar kostnadsändring.`,
          ages?.brief,
        ]}
      />
    </KeyFigure>
  );
}

/** Memoised, since its parent renders on each step of progress. */
export const RevisionResult = memo(function RevisionResult({ summary }: Props): ReactElement {
  const { inputs, unrevised, customers, ages } = summary;
  return (
    <>
      {ages && <Message intent="warning">{ages.full}</Message>}
      <InsertLiveSheet
        label="Infoga revisionsblad"
        isLarge={[inputs.customers, inputs.history].some(isTooLargeForFormulas)}
        plan={(isLive) => revisionSheet(summary, isLive)}
      />
      {customers.length > unrevised.length && <LargestMoves summary={summary} />}
      {unrevised.length > 0 && (
        <Section title="Gick inte att revidera">
          <CustomerList label="Kunder som inte har reviderats" customers={unrevised} />
        </Section>
      )}
    </>
  );
});
