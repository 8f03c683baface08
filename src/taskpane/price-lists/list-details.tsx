import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { titleOf } from "../../jobs/shared/wording";
import { usePane } from "../ui/pane-context";
import { DataTable } from "../ui/data-table";
import { InsertInCell } from "../ui/insert-buttons";
import { Buttons, Hint, Section } from "../ui/layout";
import { Notes } from "../ui/messages";
import { ExampleCheck } from "./example/example-check";
import { correctionJob, nextListJob, type FormJob } from "../../jobs/price-lists/form/form-job";
import type { ChosenList } from "../../jobs/price-lists/list-shelf";
import {
  describeOddities,
  describeRule,
  describeTerms,
  describeValidity,
  priceRow,
} from "../../jobs/price-lists/list-terms";
import { writeCopy } from "../../jobs/price-lists/next-list";
import { SaveListButton } from "../ui/save-list-button";

interface ListDetailsProps {
  readonly chosen: ChosenList;
  readonly onOpen: (job: FormJob) => void;
  readonly onSaved: (key: string, message: string) => void;
}

export function ListDetails({ chosen, onOpen, onSaved }: ListDetailsProps): ReactElement {
  const { list, source } = chosen;
  const { open, choice } = usePane();
  const draft = useMemo(() => correctionJob(chosen).draft, [chosen]);
  const together = choice.own.length > 1 ? choice.allOwn : undefined;
  const isOwn = typeof source !== "string";

  return (
    <>
      <Section title={titleOf(list)}>
        <Buttons>
          <Button appearance="primary" onClick={() => open("year", chosen.key)}>
            Räkna med den här listan
          </Button>
          <Button onClick={() => onOpen(nextListJob(chosen))}>Nästa års lista</Button>
          {isOwn && <Button onClick={() => onOpen(correctionJob(chosen))}>Ändra</Button>}
        </Buttons>
        <Hint>
          {describeValidity(list)} {list.source && `Källa: ${list.source}.`}
        </Hint>
        <DataTable
          label="Priser"
          headers={["Pris", "Exkl. moms", "Inkl. moms"]}
          rows={list.prices.map((price) => priceRow(price, list))}
        />
        <Notes notes={[...describeTerms(list), ...describeOddities(list)]} />
        {isOwn && <ExampleCheck draft={draft} />}
      </Section>
      <Section title="Distributionstal">
        <Notes notes={describeRule(list)} />
      </Section>
      {list.conditions.length > 0 && (
        <Section title="Villkor">
          <Notes notes={list.conditions} />
        </Section>
      )}
      <Section title="Använd i bladet">
        {isOwn ? (
          <Hint>
            Tabellen står i {source.origin} och kan anges som prislista i en formel.
            {together?.place && ` Alla egna listor står i ${together.origin}.`} Ta bort tabellens rader om du
            inte vill ha kvar listan.
          </Hint>
        ) : (
          <>
            {list.id && <InsertInCell label="Skriv listans namn i markerad cell" content={list.id} />}
            <SaveListButton
              label="Infoga som ändringsbar tabell"
              tables={() => [writeCopy(list)]}
              onSaved={onSaved}
            />
          </>
        )}
      </Section>
    </>
  );
}
