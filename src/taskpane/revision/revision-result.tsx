import { memo, useMemo, useState, type ReactElement } from "react";
import { counted } from "../../engine/swedish";
import { fold } from "../../input/values/text";
import { isTooLargeForFormulas } from "../sheets/sources";
import { TextField } from "../ui/fields";
import { InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Message } from "../ui/messages";
import { signedAmount } from "../ui/wording";
import { CustomerList } from "./customer-list";
import { customerLabel, revisedCapacity, type RevisionSummary } from "./revision-job";
import { revisionSheet } from "./revision-sheet";

const MOST_AGES = 3;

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
      <Hint>Välj en kund för att se härledningen.</Hint>
      <CustomerList label="Reviderade kunder" customers={found} />
      {search && found.length === 0 && <Hint>Ingen kund heter så.</Hint>}
      <TextField label="Sök kund eller anläggning" value={search} onChange={setSearch} />
    </Section>
  );
}

/** Memoised, since its parent renders on each step of progress. */
export const RevisionResult = memo(function RevisionResult({ summary }: Props): ReactElement {
  const { inputs, revenueChange, raised, lowered, unchanged, unrevised, unpriced, customers, listAges } =
    summary;
  const leftOut = [
    unrevised.length > 0 && `${counted(unrevised.length, "kund", "kunder")} gick inte att revidera.`,
    unpriced > 0 && `${counted(unpriced, "kund", "kunder")} har fått ett värde men saknar kostnadsändring.`,
  ].filter(Boolean);
  return (
    <>
      <KeyFigure label="Ändrad intäkt per år exkl. moms" value={`${signedAmount(revenueChange)} kr`}>
        Höjs för {counted(raised, "kund", "kunder")}, sänks för {lowered} och står kvar för {unchanged}.
      </KeyFigure>
      {leftOut.length > 0 && <Message intent="warning">{leftOut.join(" ")} Summan gäller de övriga.</Message>}
      {listAges.length > 0 && (
        <Message intent="warning">
          {listAges.slice(0, MOST_AGES).join(" ")}
          {listAges.length > MOST_AGES &&
            ` Detsamma gäller ${counted(listAges.length - MOST_AGES, "lista", "listor")} till.`}
        </Message>
      )}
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
