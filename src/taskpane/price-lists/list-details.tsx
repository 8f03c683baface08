import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { describeRule } from "../../engine/capacity/describe";
import { formatNumber } from "../../engine/swedish";
import { levelLabel } from "../../engine/tariff/levels";
import { listNotes } from "../../engine/tariff/list-notes";
import { seasonalName, signedValue, type Price } from "../../engine/tariff/price";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { inBasis } from "../../engine/vat";
import { writePriceTable } from "../../input/price-table/write-price-table";
import { usePane } from "../ui/pane-context";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertInCell } from "../ui/insert-buttons";
import { Buttons, Hint, Section } from "../ui/layout";
import { Notes } from "../ui/messages";
import { ExampleCheck } from "./example/example-check";
import { draftFromTable } from "../../jobs/price-lists/form/draft";
import { correctionJob, nextListJob, type FormJob } from "../../jobs/price-lists/form/form-job";
import type { ChosenList } from "../../jobs/price-lists/list-shelf";
import { describeTerms, describeValidity } from "../../jobs/price-lists/list-terms";
import { writeCopy } from "../../jobs/price-lists/next-list";
import { SaveListButton } from "./save-list-button";

function priceRow(price: Price, list: PriceList): DataRow {
  return {
    name: seasonalName(price),
    detail: price.unit.symbol + (price.levelFrom ? `, ${levelLabel(list, price.levelFrom)}` : ""),
    values: (["exkl", "inkl"] as const).map((basis) =>
      formatNumber(inBasis(signedValue(price), list, basis), 4, 2),
    ),
  };
}

interface ListDetailsProps {
  readonly chosen: ChosenList;
  readonly onOpen: (job: FormJob) => void;
  readonly onSaved: (key: string, message: string) => void;
}

export function ListDetails({ chosen, onOpen, onSaved }: ListDetailsProps): ReactElement {
  const { list, source } = chosen;
  const { open, choice } = usePane();
  const draft = useMemo(() => draftFromTable(writePriceTable(list)), [list]);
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
        <Notes notes={[...describeTerms(list), ...listNotes({ ...list, customerType: "alla" })]} />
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
            {list.id && <InsertInCell label={`Infoga id: ${list.id}`} content={list.id} />}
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
