import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { warning } from "../../engine/note";
import { capitalised, formatNumber, isoDate } from "../../engine/swedish";
import { levelLabel } from "../../engine/tariff/levels";
import { describeRule } from "../../engine/capacity/describe";
import { seasonalName, type Price } from "../../engine/tariff/price";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { inBasis } from "../../engine/vat";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertInCell } from "../ui/insert-buttons";
import { Buttons, Hint, Section } from "../ui/layout";
import { Notes } from "../ui/messages";
import { writeCopy } from "./next-list";
import { SaveListButton } from "./save-list-button";
import type { ChosenList } from "./list-choice";
import { usePane } from "../shell/pane-context";

const CUSTOMER_TYPES = { småhus: "småhus", övriga: "andra fastigheter än småhus", alla: "alla kunder" };

function priceRow(price: Price, list: PriceList): DataRow {
  return {
    name: seasonalName(price),
    detail: price.unit.symbol + (price.levelFrom ? `, ${levelLabel(list, price.levelFrom)}` : ""),
    values: (["exkl", "inkl"] as const).map((basis) => formatNumber(inBasis(price.value, list, basis), 4, 2)),
  };
}

export function ListDetails({ list, source }: ChosenList): ReactElement {
  const { choice, show } = usePane();
  const validity = [
    `gäller ${CUSTOMER_TYPES[list.customerType]}`,
    list.validFrom && `från ${isoDate(list.validFrom)}`,
    list.validTo && `till ${isoDate(list.validTo)}`,
  ];

  return (
    <>
      <Buttons>
        <Button appearance="primary" onClick={() => show("Beräkna")}>
          Räkna med den här listan
        </Button>
      </Buttons>
      <Section title={titleOf(list)}>
        <Hint>
          {capitalised(validity.filter(Boolean).join(" "))}. {list.source && `Källa: ${list.source}.`}
        </Hint>
        <DataTable
          label="Priser"
          headers={["Pris", "Exkl. moms", "Inkl. moms"]}
          rows={list.prices.map((price) => priceRow(price, list))}
        />
        <Notes notes={list.remarks.map(warning)} />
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
        {typeof source === "string" && list.id && (
          <InsertInCell label={`Infoga id: ${list.id}`} content={list.id} />
        )}
        {typeof source === "string" && (
          <SaveListButton
            label="Infoga som ändringsbar tabell"
            tables={() => [writeCopy(list)]}
            onSaved={choice.choose}
          />
        )}
      </Section>
    </>
  );
}
